package com.example.cell;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.LoadedArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Statics;
import dev.kinegen.runtime.Target;
import dev.kinegen.runtime.TooledArm;
import java.util.Arrays;
import java.util.Optional;

/** A controller's model of the UR5e in src/main/kinematics, with its gripper and its part. */
public final class Cell {
  /** Where the gripper was, and in which configuration of shoulder, elbow and wrist. */
  public record TaughtPoint(Pose pose, int configuration) {}

  /** The first pose of a line that the arm cannot follow, and its share of the way. */
  public record Fault(double share, Pose pose, String reason) {}

  /** The control loop's period, in seconds. */
  private static final double PERIOD = 0.008;

  /** Below this singular value, {@link Statics} may leave out a part of the force. */
  private static final double NEAR_SINGULAR = 0.03;

  private final Ur5eKinematics flange = new Ur5eKinematics();
  private final TooledArm arm = new TooledArm(flange);
  private final LoadedArm load = new LoadedArm(flange);

  // These are made once, and follow each change of gripper.
  private final InverseSolver anywhere = new InverseSolver(arm);
  private final InverseSolver nextCycle = new InverseSolver(arm);
  private final Statics statics = new Statics(arm);

  private Gripper gripper;
  private double partKilograms;

  /** Creates the cell with an empty gripper. */
  public Cell(Gripper gripper) {
    nextCycle.setMaxStep(
        arm.joints().stream().mapToDouble(joint -> joint.maxVelocity() * PERIOD).toArray());
    mount(gripper);
  }

  /** Changes to another gripper, which is empty. */
  public void mount(Gripper gripper) {
    this.gripper = gripper;
    arm.setTool(gripper.tool);
    hold(0);
  }

  /** Takes a part, or with 0 puts it down. It and the gripper count as one point mass. */
  public void hold(double kilograms) {
    if (!(kilograms >= 0)) {
      throw new IllegalArgumentException("kilograms is " + kilograms + ", but must be 0 or more");
    }
    double total = gripper.kilograms + kilograms;
    Pose centre =
        Pose.translation(0, 0, gripper.centre).interpolate(gripper.tool, kilograms / total);
    load.setPayload(total, centre.transformPoint(0, 0, 0));
    partKilograms = kilograms;
  }

  /** Returns the point to store for a posture that the operator has jogged to. */
  public TaughtPoint teach(double[] q) {
    return new TaughtPoint(arm.pose(q), arm.configuration(q));
  }

  /**
   * Returns the posture that puts the present gripper at a point, in the point's configuration and
   * in the winding nearest {@code q}. It is empty if there is none.
   */
  public Optional<double[]> recall(TaughtPoint point, double[] q) {
    Target target = new Target().setPose(point.pose()).setConfiguration(point.configuration());
    double[] found = new double[arm.dof()];
    return anywhere.solve(target, q, found) == Result.SOLVED
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Plans a move within the joints' ratings, with the present load. */
  public JointMove move(double[] from, double[] to) {
    return JointMove.within(arm.joints(), load, from, to);
  }

  /** Returns the torques that a state of a move takes, with the present load. */
  public double[] feedForward(JointMove.State state) {
    double[] torques = new double[arm.dof()];
    load.inverseDynamics(state.q(), state.qd(), state.qdd(), torques);
    return torques;
  }

  /**
   * Follows a straight line at a steady speed, cycle by cycle, without moving the robot. Returns
   * nothing if every cycle is within the joints' limits and top speeds.
   */
  public Optional<Fault> checkLine(double[] from, Pose to, double seconds) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("seconds is " + seconds + ", but must be positive");
    }
    Pose start = arm.pose(from);
    Target target = new Target().setConfiguration(arm.configuration(from));
    double[] q = from.clone();
    int cycles = (int) Math.ceil(seconds / PERIOD);
    for (int cycle = 1; cycle <= cycles; cycle++) {
      double share = (double) cycle / cycles;
      Pose pose = start.interpolate(to, share);
      Result result = nextCycle.solve(target.setPose(pose), q, q);
      if (result != Result.SOLVED) {
        return Optional.of(new Fault(share, pose, reason(result)));
      }
    }
    return Optional.empty();
  }

  private String reason(Result result) {
    if (result != Result.OUTSIDE_LIMITS) {
      return result == Result.UNREACHABLE ? "out of reach" : "no posture was found";
    }
    return arm.joints().get(nextCycle.limitingJoint()).name()
        + (nextCycle.isStepTooLarge() ? " would pass its top speed" : " meets its limit");
  }

  /**
   * Returns the kilograms in the gripper, from the torques that are measured at rest.
   *
   * @throws IllegalArgumentException if the posture is too near a singularity to tell
   */
  public double weigh(double[] q, double[] measured) {
    double[] extra = new double[arm.dof()];
    load.gravityTorques(q, extra);
    Arrays.setAll(extra, i -> measured[i] - extra[i]);
    double[] wrench = new double[6];
    if (statics.wrench(q, extra, wrench) < NEAR_SINGULAR) {
      throw new IllegalArgumentException("q is too near a singularity; weigh in another posture");
    }
    // The gripper pushes against gravity, which is along -z, on whatever the model lacks.
    double[] gravity = new double[3];
    load.gravityVector(gravity);
    return partKilograms - wrench[2] / gravity[2];
  }
}
