package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Real;

/**
 * The tolerances for lengths or for directions.
 *
 * @param size the scale that the other two are relative to
 * @param rounding a goal this far inside the edge of reach is on it, and has one solution there
 * @param slack a goal this far outside still counts, and a lever this short leaves its joint free
 */
record Tolerance(Real size, Real rounding, Real slack) {
  private static final double ROUNDING = 4e-15;
  private static final double SLACK = 1e-10;

  /** Keeps a large arm's solutions within 1e-9 m. */
  private static final double LARGEST_SIZE_FOR_SLACK = 3;

  static Tolerance ofLengths(Real size) {
    Real rounding = size.times(ROUNDING);
    Real slack = size.min(size.number(LARGEST_SIZE_FOR_SLACK)).times(SLACK).max(rounding.times(10));
    return new Tolerance(
        size, rounding.labelled("length_rounding"), slack.labelled("length_slack"));
  }

  static Tolerance ofDirections(Real any) {
    return new Tolerance(
        any.number(1),
        any.number(ROUNDING).labelled("angle_rounding"),
        any.number(SLACK).labelled("angle_slack"));
  }
}
