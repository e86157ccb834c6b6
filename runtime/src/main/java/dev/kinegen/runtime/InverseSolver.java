package dev.kinegen.runtime;

/**
 * Finds joint values, within the limits, that put an arm's tool at a goal.
 *
 * <p>The answer is the solution nearest the seed, as far as the solver can know them all. <b>Even
 * the nearest can be far</b>, as when a joint meets its limit, so in a control loop call {@link
 * #setMaxStep}. Angles are shifted by whole turns to be as near the seed as their limits allow,
 * every answer is verified with {@link Kinematics#forward}, and equal calls give equal answers.
 *
 * <p>A solver is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class InverseSolver {
  /** How a call ended. The limits include the largest step and the held joints. */
  public enum Result {
    /** The answer is within the limits and the tolerances. */
    SOLVED,
    /** There are solutions, but none within the limits. */
    OUTSIDE_LIMITS,
    /** No joint values within the limits can reach the goal, or it is not a finite, rigid pose. */
    UNREACHABLE,
    /** The search ended without an answer, or the seed is not finite. One may exist. */
    NOT_FOUND
  }

  private static final int DEFAULT_ITERATIONS = 5000;

  private final JointSpace space;
  private final ArmGeometry geometry;
  private final Goal goal;
  private final Linearisation linear;
  private final Branches branches;
  private final Choice choice;
  private final Census census;
  private final Approach approach;
  private final RestPosture rest;
  private final Target own = new Target();
  private final double[] best;
  private int maxIterations = DEFAULT_ITERATIONS;

  /**
   * Creates a solver with tolerances of 1e-9 rad and 1e-9 times the arm's size, and no largest
   * step.
   */
  public InverseSolver(Kinematics arm) {
    space = new JointSpace(arm.joints());
    geometry = new ArmGeometry(arm, space);
    goal = new Goal(geometry.size);
    linear = new Linearisation(arm, space, goal);
    Descent descent = new Descent(space, goal, linear);
    branches = new Branches(arm, space, geometry, goal, linear);
    choice = new Choice(space, geometry, goal, linear, descent, branches);
    census = new Census(arm, space, geometry, goal, linear, descent, branches, choice);
    approach = new Approach(space, goal, linear);
    rest = new RestPosture(space, linear, descent);
    best = new double[space.dof];
    branches.prepare();
  }

  /**
   * Sets how far the tool may be from the goal: a distance, and the angle between the orientations,
   * directions or pitches. The solver still comes closer where that is cheap.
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
   * Sets the most Jacobians that a search evaluates, over all its restarts. The default is 5,000.
   * {@link #approach} may take as many again.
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
   * Keeps every joint of an answer within a step of its seed, as tighter limits would.
   *
   * @param metres the largest step of a slide; infinity, the default, for any
   * @param radians the largest step of a turning joint; infinity, the default, for any
   * @throws IllegalArgumentException unless both are positive
   */
  public void setMaxStep(double metres, double radians) {
    if (!(metres > 0 && radians > 0)) {
      throw new IllegalArgumentException(
          "the largest steps must be positive, not " + metres + " and " + radians);
    }
    space.maxMetres = metres;
    space.maxRadians = radians;
  }

  /**
   * Makes a joint keep its seed's value, or frees it again. If that value is outside its limits,
   * nothing is solved. The first time that a joint of a seven-joint arm is held can take some
   * milliseconds.
   *
   * @param joint its place in {@code q}, counted from 0
   * @throws IllegalArgumentException if there is no such joint
   */
  public void setHeld(int joint, boolean held) {
    if (joint < 0 || joint >= space.dof) {
      throw new IllegalArgumentException(
          "joint is " + joint + ", but must be from 0 to " + (space.dof - 1));
    }
    space.held[joint] = held;
    branches.prepare();
  }

  /**
   * Uses the freedom that a goal leaves to stay near a posture, so that a closed path repeats. One
   * call moves the joints for this as far as the goal moved them, or 0.005 rad if that is more.
   *
   * @param q one value for each joint, which are copied; null for none
   * @throws IllegalArgumentException if it has another length, or a value is not finite
   */
  @SuppressWarnings("NullAway") // the runtime has no dependencies, and so no @Nullable
  public void setRestPosture(double[] q) {
    if (q != null) {
      Checks.length("q", q, space.dof);
      for (double value : q) {
        Checks.finite("a value of q", value);
      }
      space.copy(q, rest.posture);
    }
    rest.isSet = q != null;
  }

  /**
   * Solves for the tool's pose.
   *
   * @param pose the goal in the world frame: the rows of {@code [R | p]}, in metres. A rotation
   *     that is not quite rigid, within 1e-5 or the angle tolerance, is made so
   * @param seed the joint values to stay near, usually the present ones
   * @param q receives the answer if it is {@link Result#SOLVED}; it may be {@code seed} itself
   */
  public Result solve(double[] pose, double[] seed, double[] q) {
    return solve(own.setPose(pose), seed, q);
  }

  /** As {@link #solve(double[], double[], double[])}, for a goal that is a {@link Pose}. */
  public Result solve(Pose pose, double[] seed, double[] q) {
    return solve(own.setPose(pose), seed, q);
  }

  /** As {@link #solve(double[], double[], double[])}, for any kind of goal. */
  public Result solve(Target target, double[] seed, double[] q) {
    Checks.room("q", q, space.dof);
    Result result = find(goal.set(target), seed);
    if (result == Result.SOLVED) {
      space.copy(best, q);
    }
    return result;
  }

  /**
   * Solves for the tool point, with any orientation.
   *
   * @param xyz the goal in the world frame, in metres
   * @param seed the joint values to stay near, usually the present ones
   * @param q receives the answer if it is {@link Result#SOLVED}; it may be {@code seed} itself
   */
  public Result solvePosition(double[] xyz, double[] seed, double[] q) {
    Checks.room("xyz", xyz, 3);
    return solve(own.setPoint(xyz[0], xyz[1], xyz[2]), seed, q);
  }

  /**
   * Comes as near the target as the limits allow, weighing distance against angle as the tolerances
   * do. Returns {@link Result#SOLVED} if it got there, and otherwise what {@link #solve(Target,
   * double[], double[])} says.
   *
   * @param q receives the answer, whatever the result, unless the seed is not finite. For a target
   *     that is not finite, the arm stays at its seed. It may be {@code seed} itself
   */
  public Result approach(Target target, double[] seed, double[] q) {
    Checks.room("q", q, space.dof);
    boolean isValid = goal.set(target);
    Result result = find(isValid, seed);
    if (!Checks.isFinite(seed)) {
      return result;
    }
    if (!isValid) {
      space.copy(seed, best);
    } else if (result != Result.SOLVED) {
      boolean hasRoom = space.reset();
      linear.budget = maxIterations;
      approach.run(best);
      result = hasRoom && linear.meetsGoal(best) ? Result.SOLVED : result;
    }
    space.copy(best, q);
    return result;
  }

  /**
   * Writes the solutions that are within the limits, the nearest to the seed first, and returns how
   * many it wrote. Each configuration comes once, in the winding nearest the seed. Where the
   * solutions form a continuum, there is at least one.
   *
   * @param solutions receives one value for each joint of each solution, as many as fit. Six joints
   *     have at most 16
   */
  public int solveAll(Target target, double[] seed, double[] solutions) {
    Checks.length("seed", seed, space.dof);
    return goal.set(target) && Checks.isFinite(seed) && begin(seed) ? census.take(solutions) : 0;
  }

  /** Returns whether the bounds round this seed leave every joint a value. */
  private boolean begin(double[] seed) {
    space.copy(seed, space.seed);
    space.isLastIdle = goal.ignoresTurnAbout(geometry.roll);
    linear.budget = maxIterations;
    return space.reset();
  }

  private Result find(boolean isValid, double[] seed) {
    Checks.length("seed", seed, space.dof);
    if (!isValid) {
      return Result.UNREACHABLE;
    }
    if (!Checks.isFinite(seed)) {
      return Result.NOT_FOUND;
    }
    if (!begin(seed)) {
      return geometry.excludes(goal.point, goal.positionTolerance)
          ? Result.UNREACHABLE
          : Result.OUTSIDE_LIMITS;
    }
    Result result = choice.nearest(best);
    if (result == Result.SOLVED && rest.isSet) {
      space.isLastIdle = false;
      space.reset();
      rest.relax(best);
    }
    return result;
  }
}
