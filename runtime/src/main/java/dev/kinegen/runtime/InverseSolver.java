package dev.kinegen.runtime;

import dev.kinegen.runtime.solver.Settings;
import dev.kinegen.runtime.solver.Solver;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds joint values, within the limits, that put an arm's tool at a goal. For every arm and goal:
 *
 * <ol>
 *   <li>A seed that is on the goal is the answer. Only a rest posture may move it.
 *   <li>No answer is further from the seed than the one that a descent from the seed finds, or than
 *       another winding of itself. Where all solutions can be listed, it is the nearest of them.
 *   <li>{@link Result#UNREACHABLE} and {@link Result#OUTSIDE_LIMITS} are said only with a proof.
 * </ol>
 *
 * <p><b>Even the nearest answer can be far</b>, as when a joint meets its limit, so in a control
 * loop call {@link #setMaxStep}. Every answer is verified with {@link Kinematics#forward}, and
 * equal calls give equal answers.
 *
 * <p>A solver is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class InverseSolver {
  /** How a call ended. The limits include the largest step, the held joints and what is allowed. */
  public enum Result {
    /** The answer is within the limits and the tolerances. */
    SOLVED,
    /** There are solutions, but none within the limits. {@link #limitingJoint} says more. */
    OUTSIDE_LIMITS,
    /** No joint values within the limits can reach the goal, or it is not a finite, rigid pose. */
    UNREACHABLE,
    /** The search ended without an answer, or the seed is not finite. One may exist. */
    NOT_FOUND
  }

  private final Kinematics arm;
  private final List<Joint> joints;
  private final int dof;
  private final boolean hasConfigurations;
  private final Solver solver;
  private final Settings settings;
  private final Target own = new Target();
  private final double[] toolAxis = new double[3];

  /**
   * Creates a solver with tolerances of 1e-9 rad and 1e-9 times the arm's size, and no largest
   * step.
   */
  public InverseSolver(Kinematics arm) {
    this.arm = arm;
    joints = arm.joints();
    dof = joints.size();
    solver = new Solver(arm, TooledArm.bare(arm));
    hasConfigurations = arm.configuration(new double[dof]) >= 0;
    settings = solver.settings;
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
    settings.positionTolerance = metres;
    settings.angleTolerance = radians;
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
    settings.maxIterations = iterations;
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
    for (int i = 0; i < dof; i++) {
      settings.maxStep[i] = joints.get(i).type() == Joint.Type.REVOLUTE ? radians : metres;
    }
  }

  /**
   * Gives each joint a largest step of its own, such as its top speed times the loop's period.
   *
   * @param perJoint radians or metres, which are copied; infinity for any
   * @throws IllegalArgumentException unless there is a positive value for each joint
   */
  public void setMaxStep(double[] perJoint) {
    Checks.copyPositive("perJoint", perJoint, settings.maxStep);
  }

  /**
   * Makes the nearest answer the one with the least sum of weight times step squared, so that a
   * heavy joint moves little. By default all are 1, and a metre counts as a radian.
   *
   * @throws IllegalArgumentException unless there is a positive, finite value for each joint
   */
  public void setWeights(double[] weights) {
    Checks.allFinite("weights", weights);
    Checks.copyPositive("weights", weights, settings.weights);
    settings.hasWeights = true;
  }

  /**
   * Keeps answers to the postures that a test accepts; the others count as outside the limits. Only
   * answers are tested, and not the way to them, so set a largest step too.
   *
   * @param test is given a solution in the winding that would be returned, in an array that is
   *     reused. It must not call this solver. Null, the default, allows any posture
   */
  public void setAllowed(Predicate<double[]> test) {
    settings.allowed = test;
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
    solver.setHeld(Checks.joint(joint, dof), held);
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
      Checks.length("q", q, dof);
      Checks.allFinite("q", q);
      System.arraycopy(q, 0, settings.restPosture, 0, dof);
    }
    settings.hasRestPosture = q != null;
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

  /**
   * As {@link #solve(double[], double[], double[])}, for any kind of goal.
   *
   * @throws IllegalArgumentException if the target has a configuration, and the arm has none
   */
  public Result solve(Target target, double[] seed, double[] q) {
    Checks.room("q", q, dof);
    return aimedAt(target, seed).solve(seed, q);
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
    Checks.room("q", q, dof);
    return aimedAt(target, seed).approach(seed, q);
  }

  /**
   * Writes the solutions that are within the limits, the nearest to the seed first, and returns how
   * many it wrote. Each comes once, in the winding nearest the seed. Where the solutions form a
   * continuum, there is at least one.
   *
   * @param solutions receives one value for each joint of each solution, as many as fit. Six joints
   *     have at most 16
   */
  public int solveAll(Target target, double[] seed, double[] solutions) {
    return aimedAt(target, seed).solveAll(seed, solutions);
  }

  /**
   * After {@link Result#OUTSIDE_LIMITS}, returns the joint, counted from 0, that most rules out the
   * solution nearest the seed: by its limits or being held, or else by its largest step. Returns -1
   * after any other result, and if only {@link #setAllowed} rules that solution out.
   */
  public int limitingJoint() {
    return solver.limitingJoint();
  }

  /**
   * After {@link Result#OUTSIDE_LIMITS}, returns whether only the largest step rules out the
   * solution nearest the seed. If so, the arm can get there more slowly; if not, it has met a stop.
   */
  public boolean isStepTooLarge() {
    return solver.isStepTooLarge();
  }

  private Solver aimedAt(Target target, double[] seed) {
    Checks.length("seed", seed, dof);
    if (target.configuration() >= 0 && !hasConfigurations) {
      throw new IllegalArgumentException(
          "target has a configuration, but "
              + arm.name()
              + " has none: its class needs a closed form for a pose. Generate it again if it is"
              + " old, or set -1");
    }
    if (arm instanceof TooledArm) {
      TooledArm.wholeTool(arm, solver.goal.tool);
      solver.goal.hasTool = true;
    }
    arm.toolAxis(toolAxis);
    target.copyTo(solver.goal, toolAxis);
    return solver;
  }
}
