package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.InverseSolver.Result;

/** Says why a goal has no answer, as far as that can be proved. */
final class Verdict {
  /** What rules out the solution nearest the seed, if the result is {@code OUTSIDE_LIMITS}. */
  int limitingJoint;

  boolean isStepTooLarge;

  private final ArmGeometry geometry;
  private final Settings settings;
  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final PostureFilter filter;
  private final Branches branches;
  private final double[] solution;

  Verdict(
      ArmGeometry geometry,
      Settings settings,
      JointSpace space,
      Goal goal,
      Linearisation linear,
      Branches branches,
      PostureFilter filter) {
    this.filter = filter;
    this.geometry = geometry;
    this.settings = settings;
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    this.branches = branches;
    solution = new double[space.dof];
  }

  /** Judges a goal none of whose branches the pool took. */
  Result explain() {
    if (!branches.areProven()) {
      return Result.NOT_FOUND;
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < branches.found.count; branch++) {
      double[] exact = branches.found.get(branch);
      if (linear.miss(exact) < Candidates.NEARLY && filter.hasConfiguration(exact)) {
        space.copy(exact, solution);
        double excess = space.fit(solution, JointSpace.ROUNDING);
        boolean fits = excess <= JointSpace.ROUNDING;
        // Only a descent that came to its end shows that the goal cannot be met on the bound.
        boolean needsDescent = excess <= Candidates.NEAR_BOUND || goal.hasWideTolerance();
        if ((fits && filter.accepts(solution)) || (needsDescent && linear.budget <= 0)) {
          return Result.NOT_FOUND;
        }
        if (!fits) {
          space.copy(exact, solution);
          space.unwind(solution);
        }
        if (space.distance(solution) < nearest) {
          nearest = space.distance(solution);
          blame(solution);
        }
      }
    }
    if (nearest < Double.POSITIVE_INFINITY) {
      return Result.OUTSIDE_LIMITS;
    }
    return goal.hasWideTolerance() ? Result.NOT_FOUND : Result.UNREACHABLE;
  }

  /**
   * Names the joint that is furthest past its limits or its held value; if none is, the one that
   * passes its largest step by the largest factor.
   */
  void blame(double[] q) {
    int pastLimit = -1;
    int pastStep = -1;
    double mostExcess = JointSpace.ROUNDING;
    double mostSteps = 1;
    for (int i = 0; i < space.dof; i++) {
      double step = Math.abs(q[i] - space.seed[i]);
      double outside = Math.max(geometry.lowerLimit[i] - q[i], q[i] - geometry.upperLimit[i]);
      double excess = Math.max(outside, space.held[i] ? step : 0) / space.unit[i];
      if (excess > mostExcess) {
        mostExcess = excess;
        pastLimit = i;
      }
      if (step / settings.maxStep[i] > mostSteps) {
        mostSteps = step / settings.maxStep[i];
        pastStep = i;
      }
    }
    limitingJoint = pastLimit >= 0 ? pastLimit : pastStep;
    isStepTooLarge = pastLimit < 0 && pastStep >= 0 && filter.accepts(q);
  }
}
