package dev.kinegen.runtime;

import dev.kinegen.runtime.InverseSolver.Result;

/**
 * Chooses the answer: among the closed form's solutions, or by a search where they may not be all.
 */
final class Choice {
  /** A closed-form solution that misses by less than this squared error is worth refining. */
  private static final double NEARLY = 1e-11;

  /** A short search checks a closed form's "no", which degenerate arms and goals can make wrong. */
  private static final int JACOBIANS_TO_MAKE_SURE = 100;

  /** The joints leap if their squared move is this many times the tool's, and not a small step. */
  private static final double LEAP = 25;

  private static final double SMALL_STEP = 1e-6;

  private final JointSpace space;
  private final Reach reach;
  private final Goal goal;
  private final Slope slope;
  private final Descent descent;
  private final Search search;
  private final Branches branches;
  private final double[] candidate;

  Choice(Kinematics arm, JointSpace space, Reach reach, Goal goal, Slope slope, Descent descent) {
    this.space = space;
    this.reach = reach;
    this.goal = goal;
    this.slope = slope;
    this.descent = descent;
    search = new Search(space, goal, slope, descent);
    branches = new Branches(arm, space, goal);
    candidate = new double[space.dof];
  }

  /** Leaves the answer in {@code best} if there is one. */
  Result nearest(double[] best) {
    return branches.exist() ? choose(best) : search(best);
  }

  private Result choose(double[] best) {
    branches.solve();
    double nearest = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < branches.count; branch++) {
      branches.copy(branch, candidate);
      if (space.fit(candidate)
          && space.distance(candidate) < nearest
          && confirm()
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
    boolean isOpen = goal.hasWideTolerance() || branches.haveFreeJoint();
    Result verdict = explain(isOpen);
    if (!isOpen && verdict != Result.NOT_FOUND) {
      slope.budget = Math.min(slope.budget, JACOBIANS_TO_MAKE_SURE);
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
    if (nearest <= LEAP * slope.miss(candidate) + SMALL_STEP
        || !search.fromSeed(candidate)
        || 4 * space.distance(candidate) > nearest) {
      return;
    }
    boolean limitsIntervene = branches.nearestWithoutLimits() < nearest - SMALL_STEP;
    if (limitsIntervene || goal.hasWideTolerance() || !branches.haveFreeJoint()) {
      space.copy(candidate, best);
    }
  }

  /** Says why none of the closed form's solutions was taken. */
  private Result explain(boolean isOpen) {
    Result result = isOpen && branches.count > 0 ? Result.NOT_FOUND : Result.UNREACHABLE;
    for (int branch = 0; branch < branches.count; branch++) {
      branches.copy(branch, candidate);
      if (slope.miss(candidate) < NEARLY) {
        if (space.fit(candidate)) {
          return Result.NOT_FOUND;
        }
        result = Result.OUTSIDE_LIMITS;
      }
    }
    return result;
  }

  private Result search(double[] best) {
    if (reach.excludes(goal.point, goal.positionTolerance)) {
      return Result.UNREACHABLE;
    }
    boolean isFound = search.fromSeed(best);
    return (isFound && search.isSmallMove(best))
            || search.roundSeed(best, isFound)
            || search.anywhere(best)
        ? Result.SOLVED
        : Result.NOT_FOUND;
  }

  /** Verifies the candidate, refining it if it only just misses. */
  private boolean confirm() {
    double miss = slope.miss(candidate);
    return goal.isMet() || (miss < NEARLY && descent.reach(candidate, true));
  }
}
