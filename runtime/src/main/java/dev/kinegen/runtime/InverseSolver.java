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

  private final Kinematics arm;
  private final JointSpace space;
  private final Reach reach;
  private final Goal goal;
  private final Descent descent;
  private final double[] pose = new double[12];
  private final double[] candidate;
  private final double[] best;
  private final double[] solutions;
  private final double[] otherSolutions;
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
    int most =
        Math.max(
            arm instanceof PoseInverse ? ((PoseInverse) arm).maxSolutions() : 0,
            arm instanceof PositionInverse ? ((PositionInverse) arm).maxPositionSolutions() : 0);
    solutions = new double[most * space.dof];
    otherSolutions = new double[most * space.dof];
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
   * @param pose the goal in the world frame: the rows of {@code [R | p]}, in metres
   * @param seed the joint values to stay near, usually the present ones
   * @param q receives the answer; it may be the same array as {@code seed}
   */
  public Result solve(double[] pose, double[] seed, double[] q) {
    Checks.room("pose", pose, 12);
    goal.setPose(pose);
    return solveGoal(Checks.isPose(pose), seed, q);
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
    boolean closed =
        arm instanceof PositionInverse || (arm instanceof PoseInverse && goal.isPose());
    Result result = closed ? choose(seed) : search(seed);
    if (result == Result.SOLVED) {
      System.arraycopy(best, 0, q, 0, space.dof);
    }
    return result;
  }

  /** Takes the nearest of the closed form's solutions. */
  private Result choose(double[] seed) {
    int dof = space.dof;
    for (int i = 0; i < dof; i++) {
      candidate[i] = space.clamp(i, seed[i]);
    }
    int count = closedForm(candidate, solutions);
    double nearest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < count * dof; at += dof) {
      System.arraycopy(solutions, at, candidate, 0, dof);
      if (space.fit(candidate, seed) && distance(seed) < nearest && confirm(seed)) {
        nearest = distance(seed);
        System.arraycopy(candidate, 0, best, 0, dof);
      }
    }
    if (nearest < Double.POSITIVE_INFINITY) {
      return Result.SOLVED;
    }
    // The closed form is complete only for its own tolerance, and only where no joint is free.
    boolean isLoose =
        goal.positionTolerance > DEFAULT_TOLERANCE * reach.size
            || goal.angleTolerance > DEFAULT_TOLERANCE;
    boolean isOpen = isLoose || hasFreeJoint(count, seed);
    if (isOpen && search(seed) == Result.SOLVED) {
      return Result.SOLVED;
    }
    return explain(count, seed, isOpen);
  }

  /** Says why none of the closed form's solutions was taken. */
  private Result explain(int count, double[] seed, boolean isOpen) {
    Result result = isOpen && count > 0 ? Result.NOT_FOUND : Result.UNREACHABLE;
    for (int at = 0; at < count * space.dof; at += space.dof) {
      System.arraycopy(solutions, at, candidate, 0, space.dof);
      if (miss() < NEARLY) {
        if (space.fit(candidate, seed)) {
          return Result.NOT_FOUND;
        }
        result = Result.OUTSIDE_LIMITS;
      }
    }
    return result;
  }

  private int closedForm(double[] seed, double[] out) {
    return arm instanceof PoseInverse && goal.isPose()
        ? ((PoseInverse) arm).inverse(goal.pose, seed, out)
        : ((PositionInverse) arm).inversePosition(goal.point, seed, out);
  }

  /** A joint is free if other seeds give other solutions; these go once round the circle. */
  private boolean hasFreeJoint(int count, double[] seed) {
    for (int shift = 1; shift < 2 * Math.PI; shift++) {
      for (int i = 0; i < space.dof; i++) {
        candidate[i] = space.clamp(i, seed[i]) + shift;
      }
      if (closedForm(candidate, otherSolutions) != count) {
        return true;
      }
      for (int at = 0; at < count * space.dof; at++) {
        if (solutions[at] != otherSolutions[at]) {
          return true;
        }
      }
    }
    return false;
  }

  private Result search(double[] seed) {
    if (reach.excludes(goal.point[0], goal.point[1], goal.point[2], goal.positionTolerance)) {
      return Result.UNREACHABLE;
    }
    for (int i = 0; i < space.dof; i++) {
      candidate[i] = space.clamp(i, seed[i]);
    }
    long random = 1;
    while (descent.budget > 0) {
      if (descend(seed)) {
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
    return goal.isMet() || (miss < NEARLY && descend(seed));
  }

  private boolean descend(double[] seed) {
    if (!descent.run(candidate) || !space.fit(candidate, seed)) {
      return false;
    }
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
