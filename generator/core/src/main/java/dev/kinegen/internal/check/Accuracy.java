package dev.kinegen.internal.check;

import dev.kinegen.internal.program.Precision;

/**
 * How near the reference a listing must come.
 *
 * @param results the error of an output, relative to the arm's size
 * @param goals how far a solution may miss its goal
 * @param sizeForGoals beyond this size of arm, that grows in proportion
 * @param seedOffset how far a round trip's seed is from its posture
 * @param sameSolution the part of that offset within which a solution is the posture
 * @param misses how many round trips may fail: near a singularity, floats cannot find the posture
 */
record Accuracy(
    double results,
    double goals,
    double sizeForGoals,
    double seedOffset,
    double sameSolution,
    int misses) {
  static Accuracy of(Precision precision) {
    return switch (precision) {
      case DOUBLE -> new Accuracy(1e-11, 1e-9, 1000, 1e-3, 0.01, 0);
      case FLOAT -> new Accuracy(1e-5, 1e-4, 1, 0.1, 0.1, 2);
    };
  }
}
