package dev.kinegen.runtime.solver;

/** Proposes the ends of descents: from the seed, from round it, and from all over the ranges. */
final class Search {
  private static final int STARTS_IN_A_BOX = 3;

  /** How far from the closest miss the starts that follow it up are, in the joints' units. */
  private static final double[] RADII = {0.5, 0.1, 0.02};

  /** Between close bounds every start leads to the same few places, so a long search is wasted. */
  private static final int JACOBIANS_IN_A_SMALL_SPACE = 300;

  private final JointSpace space;
  private final Linearisation linear;
  private final Descent descent;
  private final Candidates pool;
  private final double[] trial;
  private final double[] closest;

  Search(JointSpace space, Linearisation linear, Descent descent, Candidates pool) {
    this.space = space;
    this.linear = linear;
    this.descent = descent;
    this.pool = pool;
    trial = new double[space.dof];
    closest = new double[space.dof];
  }

  /** Descends from the seed. It keeps to the bounds, so that no joint goes a whole turn back. */
  boolean fromSeed() {
    space.start(trial);
    return descent.reach(trial, false) && pool.offer(trial);
  }

  /**
   * Near a singularity or a limit, a descent can stall or overshoot though a solution is close. So
   * this searches ever larger boxes round the seed, for a much nearer answer than the pool has.
   */
  void roundSeed() {
    if (space.isSmall()) {
      return;
    }
    double widest = pool.count > 0 ? Math.min(1, space.largestMove(pool.get(0)) / 2) : 1;
    boolean isFound = false;
    for (double radius = JointSpace.SMALL_MOVE; radius <= widest && !isFound; radius *= 2) {
      isFound = space.narrow(radius) && (fromSeed() || restart(STARTS_IN_A_BOX, false));
    }
    space.reset();
  }

  /** Descends from scattered starts until the budget is spent, or if not for all, one succeeds. */
  void anywhere(boolean forAll) {
    if (space.isSmall()) {
      linear.budget = Math.min(linear.budget, JACOBIANS_IN_A_SMALL_SPACE);
    }
    restart(Integer.MAX_VALUE, forAll);
  }

  /**
   * On the edge of a redundant arm's reach, a descent ends in a long, flat valley that has one
   * solution. So after a close miss, every second start is near the closest so far.
   */
  private boolean restart(int starts, boolean forAll) {
    long random = 1;
    double least = Descent.CLOSE;
    for (int start = 0; start < starts && linear.budget > 0; start++) {
      random =
          start % 2 == 1 && least < Descent.CLOSE
              ? space.scatterRound(random, closest, RADII[start / 2 % RADII.length], trial)
              : space.scatter(random, trial);
      if (descent.reach(trial, true)) {
        if (pool.offer(trial) && (!forAll || pool.isFull())) {
          return true;
        }
        least = Descent.CLOSE;
      } else if (descent.best < least) {
        least = descent.best;
        space.copy(descent.closest, closest);
      }
    }
    return false;
  }
}
