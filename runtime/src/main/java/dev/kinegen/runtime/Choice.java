package dev.kinegen.runtime;

import dev.kinegen.runtime.InverseSolver.Result;

/**
 * Chooses the answer: among all solutions where they can be listed, or by a search where they
 * cannot.
 */
final class Choice {

  /** A short search checks a closed form's "no", which degenerate arms and goals can make wrong. */
  private static final int JACOBIANS_TO_MAKE_SURE = 100;

  /** The joints leap if their squared move is this many times the tool's, and not a small step. */
  private static final double LEAP = 25;

  private static final double SMALL_STEP = 1e-6;
  private static final int ONCE_ROUND = 6;

  private final JointSpace space;
  private final ArmGeometry geometry;
  private final Goal goal;
  private final Linearisation linear;
  private final Descent descent;
  private final Search search;
  private final Branches branches;
  private final double[] candidate;

  Choice(
      JointSpace space,
      ArmGeometry geometry,
      Goal goal,
      Linearisation linear,
      Descent descent,
      Branches branches) {
    this.space = space;
    this.geometry = geometry;
    this.goal = goal;
    this.linear = linear;
    this.descent = descent;
    search = new Search(space, goal, linear, descent);
    this.branches = branches;
    candidate = new double[space.dof];
  }

  /** Leaves the answer in {@code best} if there is one. */
  Result nearest(double[] best) {
    if (branches.solveClosed()) {
      return choose(best);
    }
    if (!branches.hasGeneral() || geometry.excludes(goal.point, goal.positionTolerance)) {
      return search(best);
    }
    // Along a path, a descent is many times faster than the general method.
    if (search.isGoalNear() && search.fromSeed(best) && search.isSmallMove(best)) {
      return Result.SOLVED;
    }
    branches.solveGeneral();
    return choose(best);
  }

  private Result choose(double[] best) {

    double nearest = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < branches.found.count; branch++) {
      space.copy(branches.found.get(branch), candidate);
      if (space.fit(candidate)
          && space.distance(candidate) < nearest
          && descent.confirm(candidate)
          && space.distance(candidate) < nearest) {
        nearest = space.distance(candidate);
        space.copy(candidate, best);
      }
    }
    if (nearest < Double.POSITIVE_INFINITY) {
      avoidLeap(best, nearest);
      return Result.SOLVED;
    }
    // The closed form is complete only for its own tolerance, and only where no joint is free.
    boolean isOpen = goal.hasWideTolerance() || branches.haveFreeJoint(ONCE_ROUND);
    Result verdict = explain(isOpen);
    if (!isOpen && verdict != Result.NOT_FOUND) {
      if (branches.areProven()) {
        return verdict;
      }
      linear.budget = Math.min(linear.budget, JACOBIANS_TO_MAKE_SURE);
    }
    return search(best) == Result.SOLVED ? Result.SOLVED : verdict;
  }

  /**
   * At a limit or a singularity, rounding in the goal can take the seed's own branch from the
   * closed form. So if the best solution is far while the goal is near, a descent from the seed
   * competes.
   */
  private void avoidLeap(double[] best, double nearest) {
    space.start(candidate);
    if (nearest <= LEAP * linear.miss(candidate) + SMALL_STEP
        || !search.fromSeed(candidate)
        || 4 * space.distance(candidate) > nearest) {
      return;
    }
    boolean limitsIntervene = branches.nearestWithoutLimits() < nearest - SMALL_STEP;
    if (limitsIntervene
        || goal.hasWideTolerance()
        || !branches.isClosedForm()
        || !branches.haveFreeJoint(ONCE_ROUND)) {
      space.copy(candidate, best);
    }
  }

  /** Says why none of the closed form's solutions was taken. */
  private Result explain(boolean isOpen) {
    Result result = isOpen && branches.found.count > 0 ? Result.NOT_FOUND : Result.UNREACHABLE;
    for (int branch = 0; branch < branches.found.count; branch++) {
      space.copy(branches.found.get(branch), candidate);
      if (linear.miss(candidate) < Descent.NEARLY) {
        if (space.fit(candidate)) {
          return Result.NOT_FOUND;
        }
        result = Result.OUTSIDE_LIMITS;
      }
    }
    return result;
  }

  private Result search(double[] best) {
    if (geometry.excludes(goal.point, goal.positionTolerance)) {
      return Result.UNREACHABLE;
    }
    boolean isFound = search.fromSeed(best);
    return (isFound && search.isSmallMove(best))
            || search.roundSeed(best, isFound)
            || search.anywhere(best)
        ? Result.SOLVED
        : Result.NOT_FOUND;
  }
}
