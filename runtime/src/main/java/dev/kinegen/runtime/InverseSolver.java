package dev.kinegen.runtime;

/**
 * Finds joint values, within the limits, that put an arm's tool at a goal.
 *
 * <p>With a closed form ({@link PoseInverse}, {@link PositionInverse}) the answer is the solution
 * nearest the seed, and a joint that a singularity leaves free stays at its seed. Without one, it
 * is the solution that damped least squares reaches from the seed or, failing that, from restarts.
 * Either way, angles are shifted by whole turns to be as near the seed as their limits allow, the
 * answer is verified with {@link Kinematics#forward}, and equal calls give equal answers.
 *
 * <p>A solver is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class InverseSolver {
  /** How a call ended. Only {@link #SOLVED} writes to {@code q}. */
  public enum Result {
    /** The answer is within the limits and the tolerances. */
    SOLVED,
    /** The closed form has solutions, but none within the limits. */
    OUTSIDE_LIMITS,
    /** No joint values within the limits can reach the goal, or it is not a finite, rigid pose. */
    UNREACHABLE,
    /** The search ended without an answer, or the seed is not finite. One may exist. */
    NOT_FOUND
  }

  private static final double DEFAULT_TOLERANCE = 1e-9;
  private static final int DEFAULT_ITERATIONS = 5000;

  /** A closed-form solution that misses by less than this squared error is worth refining. */
  private static final double NEARLY = 1e-11;

  /** A short search checks a closed form's "no", which degenerate arms and goals can make wrong. */
  private static final int ITERATIONS_TO_MAKE_SURE = 100;

  /** The joints leap if their squared move is this many times the tool's, and not a small step. */
  private static final double LEAP = 25;

  private static final double SMALL_STEP = 1e-6;

  private final Kinematics arm;
  private final JointSpace space;
  private final Reach reach;
  private final Goal goal;
  private final Descent descent;
  private final Branches branches;
  private final double[] pose = new double[12];
  private final double[] candidate;
  private final double[] best;
  private final double[] unfitted;
  private int maxIterations = DEFAULT_ITERATIONS;

  /** Creates a solver with tolerances of 1e-9 rad and 1e-9 times the arm's longest lever. */
  public InverseSolver(Kinematics arm) {
    this.arm = arm;
    space = new JointSpace(arm.joints());
    reach = new Reach(arm, space);
    goal = new Goal(reach.size);
    goal.positionTolerance = DEFAULT_TOLERANCE * reach.size;
    goal.angleTolerance = DEFAULT_TOLERANCE;
    descent = new Descent(arm, space, goal);
    candidate = new double[space.dof];
    best = new double[space.dof];
    unfitted = new double[space.dof];
    branches = new Branches(arm, space, goal);
  }

  /**
   * Sets how far the tool may be from the goal: a distance, and the angle of the rotation between
   * them.
   *
   * @throws IllegalArgumentException unless both are positive and finite
   */
  public void setTolerances(double metres, double radians) {
    if (Checks.finite("metres", metres) <= 0 || Checks.finite("radians", radians) <= 0) {
      throw new IllegalArgumentException(
          "tolerances must be positive, not " + metres + " and " + radians);
    }
    goal.positionTolerance = metres;
    goal.angleTolerance = radians;
  }

  /**
   * Sets the most Jacobians that one call evaluates, over all its restarts. The default is 5,000.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public void setMaxIterations(int iterations) {
    if (iterations <= 0) {
      throw new IllegalArgumentException("iterations must be positive, not " + iterations);
    }
    maxIterations = iterations;
  }

  /**
   * Solves for the tool's pose.
   *
   * @param pose the goal in the world frame: the rows of {@code [R | p]}, in metres. A rotation
   *     that is not quite rigid, within 1e-5 or the angle tolerance, is made so
   * @param seed the joint values to stay near, usually the present ones
   * @param q receives the answer; it may be the same array as {@code seed}
   */
  public Result solve(double[] pose, double[] seed, double[] q) {
    Checks.room("pose", pose, 12);
    return solveGoal(goal.setPose(pose), seed, q);
  }

  /** As {@link #solve(double[], double[], double[])}, for a goal that is a {@link Pose}. */
  public Result solve(Pose pose, double[] seed, double[] q) {
    return solve(pose.rows(), seed, q);
  }

  /**
   * Solves for the tool point, with any orientation.
   *
   * @param xyz the goal in the world frame, in metres
   * @param seed the joint values to stay near, usually the present ones
   * @param q receives the answer; it may be the same array as {@code seed}
   */
  public Result solvePosition(double[] xyz, double[] seed, double[] q) {
    Checks.room("xyz", xyz, 3);
    goal.setPoint(xyz);
    return solveGoal(Checks.isPoint(xyz), seed, q);
  }

  private Result solveGoal(boolean isValid, double[] seed, double[] q) {
    Checks.length("seed", seed, space.dof);
    Checks.room("q", q, space.dof);
    if (!isValid) {
      return Result.UNREACHABLE;
    }
    if (!Checks.isFinite(seed)) {
      return Result.NOT_FOUND;
    }
    descent.budget = maxIterations;
    Result result = branches.exist() ? choose(seed) : search(seed);
    if (result == Result.SOLVED) {
      System.arraycopy(best, 0, q, 0, space.dof);
    }
    return result;
  }

  /** Takes the nearest of the closed form's solutions, and searches where they may not be all. */
  private Result choose(double[] seed) {
    branches.solve(seed);
    double nearest = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < branches.count; branch++) {
      branches.copy(branch, candidate);
      if (space.fit(candidate, seed)
          && distance(seed) < nearest
          && confirm(seed)
          && distance(seed) < nearest) {
        nearest = distance(seed);
        System.arraycopy(candidate, 0, best, 0, space.dof);
      }
    }
    if (nearest < Double.POSITIVE_INFINITY) {
      avoidLeap(seed, nearest);
      return Result.SOLVED;
    }
    // The closed form is complete only for its own tolerance, and only where no joint is free.
    boolean isOpen =
        goal.positionTolerance > DEFAULT_TOLERANCE * reach.size
            || goal.angleTolerance > DEFAULT_TOLERANCE
            || branches.haveFreeJoint();
    Result verdict = explain(seed, isOpen);
    if (!isOpen && verdict != Result.NOT_FOUND) {
      descent.budget = Math.min(descent.budget, ITERATIONS_TO_MAKE_SURE);
    }
    return search(seed) == Result.SOLVED ? Result.SOLVED : verdict;
  }

  /**
   * At a limit or a singularity, rounding in the goal can take the seed's own branch from the
   * closed form. So if the best solution is far while the goal is near, a descent from the seed
   * competes.
   */
  private void avoidLeap(double[] seed, double nearest) {
    space.clamp(seed, candidate);
    if (nearest <= LEAP * miss() + SMALL_STEP
        || !descend(seed, false)
        || 4 * distance(seed) > nearest) {
      return;
    }
    boolean limitsIntervene = branches.nearestWithoutLimits() < nearest - SMALL_STEP;
    if (limitsIntervene || !branches.haveFreeJoint()) {
      System.arraycopy(candidate, 0, best, 0, space.dof);
    }
  }

  /** Says why none of the closed form's solutions was taken. */
  private Result explain(double[] seed, boolean isOpen) {
    Result result = isOpen && branches.count > 0 ? Result.NOT_FOUND : Result.UNREACHABLE;
    for (int branch = 0; branch < branches.count; branch++) {
      branches.copy(branch, candidate);
      if (miss() < NEARLY) {
        if (space.fit(candidate, seed)) {
          return Result.NOT_FOUND;
        }
        result = Result.OUTSIDE_LIMITS;
      }
    }
    return result;
  }

  private Result search(double[] seed) {
    if (reach.excludes(goal.point[0], goal.point[1], goal.point[2], goal.positionTolerance)) {
      return Result.UNREACHABLE;
    }
    space.clamp(seed, candidate);
    long random = 1;
    // The first descent keeps to the limits, so that no joint needlessly goes a whole turn back.
    for (boolean wraps = false; descent.budget > 0; wraps = true) {
      if (descend(seed, wraps)) {
        System.arraycopy(candidate, 0, best, 0, space.dof);
        return Result.SOLVED;
      }
      for (int i = 0; i < space.dof; i++) {
        random = random * 6364136223846793005L + 1442695040888963407L; // Knuth's MMIX generator
        candidate[i] = space.across(i, (double) (random >>> 11) * 0x1p-53, seed[i], reach.size);
      }
    }
    return Result.NOT_FOUND;
  }

  /** Verifies the candidate, refining it if it only just misses. */
  private boolean confirm(double[] seed) {
    double miss = miss();
    return goal.isMet() || (miss < NEARLY && descend(seed, true));
  }

  private boolean descend(double[] seed, boolean wraps) {
    if (!descent.run(candidate, wraps)) {
      return false;
    }
    // An angle just past its limit stays on the limit if that will do, and else goes a turn back.
    System.arraycopy(candidate, 0, unfitted, 0, space.dof);
    if (space.fit(candidate, seed) && meetsGoal()) {
      return true;
    }
    System.arraycopy(unfitted, 0, candidate, 0, space.dof);
    return space.fit(candidate, seed, 0) && meetsGoal();
  }

  private boolean meetsGoal() {
    miss();
    return goal.isMet();
  }

  /** Measures the candidate against the goal, and returns the squared error. */
  private double miss() {
    arm.forward(candidate, pose);
    return goal.measure(pose);
  }

  /** Returns the candidate's squared distance from the seed, in radians and metres alike. */
  private double distance(double[] seed) {
    double sum = 0;
    for (int i = 0; i < space.dof; i++) {
      sum += (candidate[i] - seed[i]) * (candidate[i] - seed[i]);
    }
    return sum;
  }
}
