package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An arm's size and its joints' axes, read from its Jacobian, so that any {@link Kinematics} has
 * them. They describe the arm only if each joint moves one axis and no more, which is tested.
 */
public final class ArmGeometry {
  private static final int SAMPLES = 32;
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  final int dof;
  final boolean[] turns;
  final double[] lowerLimit;
  final double[] upperLimit;

  /** By joint, the move that turns its fastest row by a radian, or slides by the arm's size. */
  final double[] unit;

  /** A basis of the moves that bring the arm back to where it was. */
  final List<double[]> periods = new ArrayList<>();

  /** Whether the periods are all that there are. */
  final boolean hasAllPeriods;

  /** See {@link #sizeOf}. */
  final double size;

  /** Whether the tool's pose is {@code L0 Z0 L1 Z1 ... Ln}, each Z a joint's motion about z. */
  final boolean isPlain;

  /** The links, with lengths in arm sizes. */
  final double[][] links;

  /** The last joint's axis in the tool's frame, if it turns about the tool point; else zero. */
  final double[] roll = new double[3];

  private final Kinematics arm;

  // A ball that the tool point of a plain arm cannot leave.
  private final double[] centre = new double[3];
  private double radius;

  ArmGeometry(Kinematics arm) {
    this.arm = arm;
    List<Joint> joints = arm.joints();
    dof = joints.size();
    lowerLimit = joints.stream().mapToDouble(Joint::lower).toArray();
    upperLimit = joints.stream().mapToDouble(Joint::upper).toArray();
    size = sizeOf(arm);
    turns = new boolean[dof];
    unit = new double[dof];
    for (int i = 0; i < dof; i++) {
      turns[i] = joints.get(i).type() == Joint.Type.REVOLUTE;
      unit[i] = turns[i] ? 1 : size;
    }
    links = new double[dof + 1][12];
    readAxes();
    isPlain = IntStream.rangeClosed(1, 3).allMatch(sample -> agreesAt(posture(sample)));
    int[] turning = IntStream.range(0, dof).filter(i -> turns[i]).toArray();
    readPeriods(turning);
    hasAllPeriods = periods.size() == turning.length;
    readRoll();
  }

  /** Returns the longest lever or slide that is seen, in metres; 1 for an arm that has neither. */
  public static double sizeOf(Kinematics arm) {
    List<Joint> joints = arm.joints();
    int dof = joints.size();
    double[] q = new double[dof];
    double[] j = new double[6 * dof];
    double longest = 0;
    for (int sample = 1; sample <= SAMPLES; sample++) {
      for (int i = 0; i < dof; i++) {
        q[i] = across(joints.get(i), fraction(sample, i));
      }
      arm.jacobian(q, j);
      for (int i = 0; i < dof; i++) {
        double speed = Vectors.length(j[i], j[dof + i], j[2 * dof + i]);
        double spin = Vectors.length(j[3 * dof + i], j[4 * dof + i], j[5 * dof + i]);
        boolean turns = joints.get(i).type() == Joint.Type.REVOLUTE;
        longest = Math.max(longest, turns ? speed / Math.max(1, spin) : Math.abs(q[i]));
      }
    }
    return longest > 1e-12 ? longest : 1;
  }

  /** Returns whether the goal's point is surely out of reach, by more than its tolerance. */
  boolean excludes(Goal goal) {
    double[] point = goal.point;
    double offset = Vectors.length(goal.tool[3], goal.tool[7], goal.tool[11]);
    return isPlain
        && Vectors.length(point[0] - centre[0], point[1] - centre[1], point[2] - centre[2])
            > radius + offset + goal.positionTolerance() + 1e-12 * (radius + offset);
  }

  /** Writes a posture that has nothing special about it. */
  void posture(int sample, double[] q) {
    for (int i = 0; i < dof; i++) {
      q[i] = (2 * fraction(sample, i) - 1) * (turns[i] ? 3 : 1) * unit[i];
    }
  }

  private double[] posture(int sample) {
    double[] q = new double[dof];
    posture(sample, q);
    return q;
  }

  /**
   * Takes one point of each axis as the origin of its joint's frame. The reach is at most the sum
   * of the distances between those points, plus the slides' travel.
   */
  private void readAxes() {
    double[] j = new double[6 * dof];
    double[] tool = new double[12];
    arm.forwardWithJacobian(new double[dof], tool, j);
    Vectors.set(centre, tool[3], tool[7], tool[11]);
    double[] after = scaled(tool.clone());
    double[] z = new double[3];
    double[] toAxis = new double[3];
    for (int i = dof - 1; i >= 0; i--) {
      Vectors.column(j, turns[i] ? 3 : 0, i, z);
      Vectors.normalise(z);
      if (turns[i]) {
        Vectors.column(j, 0, i, toAxis);
        Vectors.cross(z, toAxis, toAxis);
        Arrays.setAll(toAxis, k -> toAxis[k] + tool[4 * k + 3] - centre[k]);
        double along = Vectors.dot(toAxis, z);
        Arrays.setAll(toAxis, k -> toAxis[k] - along * z[k]);
        Arrays.setAll(centre, k -> centre[k] + toAxis[k]);
        radius += Vectors.normalise(toAxis);
      } else {
        radius += Math.max(Math.abs(lowerLimit[i]), Math.abs(upperLimit[i]));
      }
      double[] frame = Pose.translation(centre[0], centre[1], centre[2]).toArray();
      Frames.around(z, toAxis, scaled(frame));
      Frames.invert(frame, links[i + 1]);
      Frames.multiply(links[i + 1], after, links[i + 1]);
      after = frame;
    }
    links[0] = after;
  }

  private double[] scaled(double[] pose) {
    for (int at = 3; at < 12; at += 4) {
      pose[at] /= size;
    }
    return pose;
  }

  private boolean agreesAt(double[] q) {
    double[] product = links[0].clone();
    for (int i = 0; i < q.length; i++) {
      Frames.move(product, turns[i], turns[i] ? q[i] : q[i] / size);
      Frames.multiply(product, links[i + 1], product);
    }
    return Frames.gap(product, scaled(arm.pose(q).toArray()), 1) < 1e-9;
  }

  private void readPeriods(int[] turning) {
    if (isPlain) {
      for (int joint : turning) {
        periods.add(new double[dof]);
        periods.get(periods.size() - 1)[joint] = Periods.TURN;
      }
      return;
    }
    Periods coupled = new Periods(arm, turning, size, posture(1));
    periods.addAll(coupled.basis());
    for (int k = 0; k < turning.length; k++) {
      unit[turning[k]] = 1 / coupled.gearing(k);
    }
  }

  private void readRoll() {
    double[] j = new double[6 * dof];
    double[] other = new double[3];
    arm.toolJacobian(posture(1), j);
    Vectors.column(j, 3, dof - 1, roll);
    Vectors.column(j, 0, dof - 1, other);
    boolean movesPoint = Vectors.normalise(other) > 1e-12 * size;
    arm.toolJacobian(posture(2), j);
    Vectors.column(j, 3, dof - 1, other);
    Vectors.cross(roll, other, other);
    if (movesPoint || Vectors.normalise(other) > 1e-12) {
      Vectors.set(roll, 0, 0, 0);
    }
  }

  private static double fraction(int sample, int joint) {
    return (sample * (sample + joint) * (joint + 1) * GOLDEN_RATIO) % 1;
  }

  /** Returns a value within a joint's limits. An open range is a whole turn, or two metres. */
  private static double across(Joint joint, double fraction) {
    boolean turns = joint.type() == Joint.Type.REVOLUTE;
    boolean isEndless = turns && joint.upper() - joint.lower() >= Periods.TURN;
    double centre = Windings.clamp(0, joint.lower(), joint.upper());
    double half = turns ? Math.PI : 1;
    double from = isEndless || Double.isInfinite(joint.lower()) ? centre - half : joint.lower();
    double to = isEndless || Double.isInfinite(joint.upper()) ? centre + half : joint.upper();
    return from + fraction * (to - from);
  }
}
