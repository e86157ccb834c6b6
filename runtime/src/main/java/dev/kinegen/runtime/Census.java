package dev.kinegen.runtime;

/** Gathers every solution within the bounds. */
final class Census {
  /**
   * Seeds from which a closed form is run again, for solutions that a free joint can bring within
   * the bounds.
   */
  private static final int FURTHER_SEEDS = 16;

  /** A search ends within its tolerances of a solution, not on it. */
  private static final double RESOLUTION_OF_A_SEARCH = 1e-3;

  private static final double RESOLUTION = 1e-7;

  private final JointSpace space;
  private final ArmGeometry geometry;
  private final Goal goal;
  private final Linearisation linear;
  private final Descent descent;
  private final Branches branches;
  private final Choice choice;
  private final Postures within;
  private final double[] candidate;

  Census(
      Kinematics arm,
      JointSpace space,
      ArmGeometry geometry,
      Goal goal,
      Linearisation linear,
      Descent descent,
      Branches branches,
      Choice choice) {
    this.space = space;
    this.geometry = geometry;
    this.goal = goal;
    this.linear = linear;
    this.descent = descent;
    this.branches = branches;
    this.choice = choice;
    within = new Postures(arm, space, geometry);
    candidate = new double[space.dof];
  }

  /** Writes as many solutions as fit, the nearest first, and returns how many those are. */
  int take(double[] solutions) {
    within.count = 0;
    within.resolution = goal.hasWideTolerance() ? RESOLUTION_OF_A_SEARCH : RESOLUTION;
    if (geometry.excludes(goal.point, goal.positionTolerance)) {
      return 0;
    }
    boolean isPinned =
        space.freeJoints() - (space.isLastIdle && !space.held[space.dof - 1] ? 1 : 0) <= goal.rows;
    boolean isListed = branches.solveClosed() || (!isPinned && branches.solveSome());
    if (!isListed && branches.hasGeneral()) {
      branches.solveGeneral();
      isListed = true;
    }
    if (isListed) {
      gatherBranches();
    }
    if (within.count == 0 && isPinned && (!isListed || goal.hasWideTolerance())) {
      searchForAll();
    } else if (within.count == 0 && choice.nearest(candidate) == InverseSolver.Result.SOLVED) {
      within.add(candidate);
    }
    return within.writeSorted(solutions);
  }

  private void gatherBranches() {
    int most = branches.found.count;
    gather(Integer.MAX_VALUE);
    if (within.count < most && branches.isClosedForm() && branches.haveFreeJoint(1)) {
      long random = 1;
      for (int seed = 0; seed < FURTHER_SEEDS && within.count < most; seed++) {
        random = space.scatter(random, goal.size, candidate);
        branches.solveAgain(candidate);
        gather(most);
      }
    }
  }

  private void gather(int most) {
    for (int branch = 0; branch < branches.found.count && within.count < most; branch++) {
      space.copy(branches.found.get(branch), candidate);
      // A wide tolerance can admit a posture on a limit that the exact solution is past.
      if (space.fit(candidate)
          ? descent.confirm(candidate)
          : goal.hasWideTolerance() && descent.reach(candidate, false)) {
        within.add(candidate);
      }
    }
  }

  private void searchForAll() {
    within.resolution = RESOLUTION_OF_A_SEARCH;
    space.start(candidate);
    for (long random = 1;
        linear.budget > 0 && !within.isFull();
        random = space.scatter(random, goal.size, candidate)) {
      if (descent.reach(candidate, true)) {
        within.add(candidate);
      }
    }
  }
}
