package dev.kinegen.runtime;

/** Descents from the seed, from round it, and from all over the joints' ranges. */
final class Search {
  /** No joint leaps if it moves less than this, in radians or arm sizes. */
  private static final double SMALL_MOVE = 0.1;

  /** With a larger squared error at the seed, no solution is near it. */
  private static final double NEAR_GOAL = 0.5;

  private static final int STARTS_IN_A_BOX = 3;

  /** Between close bounds every start leads to the same few places, so a long search is wasted. */
  private static final int JACOBIANS_IN_A_SMALL_SPACE = 300;

  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final Descent descent;
  private final double[] trial;

  Search(JointSpace space, Goal goal, Linearisation linear, Descent descent) {
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    this.descent = descent;
    trial = new double[space.dof];
  }

  /** Descends from the seed. It keeps to the bounds, so that no joint goes a whole turn back. */
  boolean fromSeed(double[] q) {
    space.start(q);
    return descent.reach(q, false);
  }

  /** Returns whether the tool is so near the goal that a solution may be near the seed. */
  boolean isGoalNear() {
    space.start(trial);
    return linear.miss(trial) <= NEAR_GOAL;
  }

  boolean isSmallMove(double[] q) {
    return largestMove(q) <= SMALL_MOVE;
  }

  /**
   * Near a singularity or a limit, a descent can stall or overshoot though a solution is close. So
   * this searches ever larger boxes round the seed, for a much nearer solution than the one in
   * {@code q}, if that has one. Returns whether it has one afterwards.
   */
  boolean roundSeed(double[] q, boolean hasSolution) {
    if (space.isSmall() || !isGoalNear()) {
      return hasSolution;
    }
    double widest = hasSolution ? Math.min(1, largestMove(q) / 2) : 1;
    for (double radius = SMALL_MOVE; radius <= widest; radius *= 2) {
      boolean isFound =
          space.narrow(radius * goal.size, radius)
              && (fromSeed(trial) || restart(trial, STARTS_IN_A_BOX));
      space.reset();
      if (isFound) {
        space.copy(trial, q);
        return true;
      }
    }
    return hasSolution;
  }

  /** Descends from scattered starts until one succeeds or the budget is spent. */
  boolean anywhere(double[] q) {
    if (space.isSmall()) {
      linear.budget = Math.min(linear.budget, JACOBIANS_IN_A_SMALL_SPACE);
    }
    return restart(q, Integer.MAX_VALUE);
  }

  private boolean restart(double[] q, int starts) {
    long random = 1;
    for (int start = 0; start < starts && linear.budget > 0; start++) {
      random = space.scatter(random, goal.size, q);
      if (descent.reach(q, true)) {
        return true;
      }
    }
    return false;
  }

  private double largestMove(double[] q) {
    double largest = 0;
    for (int i = 0; i < space.dof; i++) {
      largest = Math.max(largest, Math.abs(q[i] - space.seed[i]) / linear.unit(i));
    }
    return largest;
  }
}
