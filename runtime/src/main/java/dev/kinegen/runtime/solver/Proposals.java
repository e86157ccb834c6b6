package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.InverseSolver.Result;

/**
 * Fills the pool: from the seed, a closed form, the elimination and searches. It goes on to the
 * next of them only while a nearer answer, or one that is still wanted, may be missing.
 */
final class Proposals {
  /** With a larger squared error at the seed, no solution is near it. */
  private static final double NEAR_GOAL = 0.5;

  /** The joints leap if they move this many times as far as the tool, and more than rounding. */
  private static final double LEAP = 5;

  private static final double ROUNDING_OF_A_GOAL = 1e-3;

  /** A wide tolerance may admit a posture on a bound that the exact solution is this far past. */
  private static final double WIDE_SLACK = 0.5;

  /** Seeds for a closed form whose free joint may bring more solutions within the bounds. */
  private static final int FURTHER_SEEDS = 16;

  /** A short search checks every proof, as degenerate parameters can defeat a closed form. */
  private static final int JACOBIANS_TO_MAKE_SURE = 100;

  private final ArmGeometry geometry;
  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final Branches branches;
  private final Candidates pool;
  private final Search search;
  private final Verdict verdict;
  private final double[] trial;
  private double seedMiss;
  private boolean hasDescended;

  Proposals(
      ArmGeometry geometry,
      JointSpace space,
      Goal goal,
      Linearisation linear,
      Branches branches,
      Candidates pool,
      Search search,
      Verdict verdict) {
    this.geometry = geometry;
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    this.branches = branches;
    this.pool = pool;
    this.search = search;
    this.verdict = verdict;
    trial = new double[space.dof];
  }

  /** Fills the empty pool, and returns {@link Result#SOLVED} unless it stays empty. */
  Result gather() {
    space.start(trial);
    seedMiss = linear.miss(trial);
    hasDescended = goal.isMetExactly() && pool.admit(trial);
    if (pool.isFull()) {
      return Result.SOLVED;
    }
    boolean isClosed = branches.solveClosed();
    if (geometry.excludes(goal)) {
      // The reach counts the slides' travel, so a solution may only be past a slide's end.
      boolean isOutside = branches.found.count > 0 && verdict.explain() == Result.OUTSIDE_LIMITS;
      return isOutside ? Result.OUTSIDE_LIMITS : Result.UNREACHABLE;
    }
    if (!isClosed) {
      // Along a path, a descent is many times faster than the elimination.
      if (seedMiss <= NEAR_GOAL) {
        descend();
      }
      if (pool.isFull() && hasSmallMove()) {
        return Result.SOLVED;
      }
      branches.solveOtherwise();
    }
    int listed = branches.found.count;
    int taken = offerBranches(Integer.MAX_VALUE);
    boolean isNearestKnown = hasNearest();
    if (!isNearestKnown || (pool.keepsAll() && taken < listed)) {
      offerNeighbours(listed);
    }
    // Solutions that are isolated, and that no list has given, are worth a search for all.
    boolean wantsMore = pool.keepsAll() && taken == 0 && space.activeJoints() <= goal.rows;
    return isNearestKnown && !wantsMore ? Result.SOLVED : search(wantsMore);
  }

  /** Returns whether no search can find a nearer answer than the pool's. */
  private boolean hasNearest() {
    if (pool.count == 0) {
      return false;
    }
    // At a limit or a singularity, rounding can take the seed's own branch from a complete list.
    double move = space.largestMove(pool.get(0));
    if (move > LEAP * Math.sqrt(seedMiss) + ROUNDING_OF_A_GOAL) {
      descend();
    }
    return hasSmallMove() || (!goal.hasWideTolerance() && branches.areAll());
  }

  /** Offers the branches until the pool has so many answers, and returns how many it took. */
  private int offerBranches(int most) {
    int taken = 0;
    for (int branch = 0; branch < branches.found.count && pool.count < most; branch++) {
      taken += pool.offer(branches.found.get(branch)) ? 1 : 0;
    }
    return taken;
  }

  /**
   * A branch that was not taken may have a neighbour within the bounds: one that a wide tolerance
   * admits, or another value of a free joint.
   */
  private void offerNeighbours(int listed) {
    descend();
    for (int branch = 0; goal.hasWideTolerance() && branch < listed; branch++) {
      pool.offer(branches.found.get(branch), WIDE_SLACK);
    }
    long random = 1;
    for (int seed = 0;
        seed < FURTHER_SEEDS && pool.count < listed && branches.haveFreeJoint();
        seed++) {
      random = space.scatter(random, trial);
      branches.solveAgain(trial);
      offerBranches(listed);
    }
  }

  private Result search(boolean forAll) {
    Result failure = pool.count > 0 ? Result.NOT_FOUND : verdict.explain();
    int budget = linear.budget;
    if (failure != Result.NOT_FOUND && !goal.hasWideTolerance()) {
      linear.budget = Math.min(budget, JACOBIANS_TO_MAKE_SURE);
    }
    int spared = budget - linear.budget;
    if (seedMiss <= NEAR_GOAL) {
      search.roundSeed();
    }
    if (forAll || pool.count == 0) {
      search.anywhere(forAll);
    }
    if (pool.count == 0 && pool.hasRefused && space.isLastIdle) {
      // The goal ignores the last joint, but the user's test may not.
      failure = Result.NOT_FOUND;
      space.isLastIdle = false;
      space.reset();
      linear.budget += spared;
      search.anywhere(false);
    }
    return pool.count > 0 ? Result.SOLVED : failure;
  }

  private void descend() {
    if (!hasDescended) {
      hasDescended = true;
      search.fromSeed();
    }
  }

  private boolean hasSmallMove() {
    return space.largestMove(pool.get(0)) <= JointSpace.SMALL_MOVE;
  }
}
