package dev.kinegen.internal.derive.batch;

import dev.kinegen.runtime.Batches;

/**
 * A call of {@link Batches#halve}, which gives a loop its angle as a point in the direction of half
 * of it. Every angle of every arm goes through that one method, so the JIT compiles it once.
 */
public record Halving(BatchRow angles, BatchRow xs, BatchRow ys) {}
