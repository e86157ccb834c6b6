package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Precision;
import dev.kinegen.internal.program.algebra.Real;

/**
 * The tolerances for lengths or for directions.
 *
 * @param size the scale that the other two are relative to
 * @param rounding a goal this far inside the edge of reach is on it, and has one solution there
 * @param slack a goal this far outside still counts, and a lever this short leaves its joint free
 */
record Tolerance(Real size, Real rounding, Real slack) {
  /** Keeps a large arm's solutions within 1e-9 m. */
  private static final double LARGEST_SIZE_FOR_SLACK = 3;

  static Tolerance ofLengths(Real size) {
    Precision precision = size.builder().precision();
    Real rounding = size.times(precision.rounding());
    Real slack =
        size.min(size.number(LARGEST_SIZE_FOR_SLACK))
            .times(precision.slack())
            .max(rounding.times(10));
    return new Tolerance(
        size, rounding.labelled("length_rounding"), slack.labelled("length_slack"));
  }

  static Tolerance ofDirections(Real any) {
    Precision precision = any.builder().precision();
    return new Tolerance(
        any.number(1),
        any.number(precision.rounding()).labelled("angle_rounding"),
        any.number(precision.slack()).labelled("angle_slack"));
  }
}
