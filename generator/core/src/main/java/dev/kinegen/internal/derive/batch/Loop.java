package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.program.Routine;
import java.util.List;
import java.util.Optional;

/**
 * One pass over the poses of a batch. Its body reads all that it needs before it writes.
 *
 * @param summary what it does, as a sentence
 * @param halving what runs before it, if it needs an angle
 * @param reads the rows that its body reads
 * @param writes the rows that its body writes
 */
public record Loop(
    String summary,
    Optional<Halving> halving,
    List<BatchRow> reads,
    List<BatchRow> writes,
    Routine body) {}
