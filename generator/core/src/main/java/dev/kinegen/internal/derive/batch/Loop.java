package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.program.Routine;
import java.util.List;

/**
 * One pass over the poses of a batch. Its body reads all that it needs before it writes.
 *
 * @param summary what it does, as a sentence
 * @param reads the rows that its body reads
 * @param writes the rows that its body writes
 */
public record Loop(String summary, List<BatchRow> reads, List<BatchRow> writes, Routine body) {}
