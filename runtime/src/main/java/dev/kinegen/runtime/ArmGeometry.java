package dev.kinegen.runtime;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An arm's size and its joints' axes, read from its Jacobian, so that any {@link Kinematics} has
 * them. They describe the arm only if each joint moves one axis and no more, which is tested.
 */
final class ArmGeometry {
  private static final int SAMPLES = 32;
  private static final double GOLDEN_RATIO = 0.6180339887498949;
  private static final int MOST_TURNS_IN_A_PERIOD = 24;

  /** The longest lever or slide that was seen, in metres; 1 for an arm that has neither. */
  final double size;

  /** Whether the tool's pose is {@code L0 Z0 L1 Z1 ... Ln}, each Z a joint's motion about z. */
  final boolean isPlain;

  /** The links, with lengths in arm sizes. */
  final double[][] links;

  /** The last joint's axis in the tool's frame, if it turns about the tool point; else zero. */
  final double[] roll = new double[3];

  private final Kinematics arm;
  private final JointSpace space;

  // A ball that the tool point of a plain arm cannot leave.
  private final double[] centre = new double[3];
  private double radius;

  /** Also tells the space the period of each joint. */
  ArmGeometry(Kinematics arm, JointSpace space) {
    this.arm = arm;
    this.space = space;
    size = measureSize();
    links = new double[space.dof + 1][12];
    readAxes();
    isPlain = IntStream.rangeClosed(1, 3).allMatch(sample -> agreesAt(posture(sample)));
    for (int i = 0; i < space.dof && !isPlain; i++) {
      space.period[i] = space.turns[i] ? periodOf(i) : space.period[i];
    }
    readRoll();
  }

  /** Returns whether the point is surely out of reach, by more than the margin. */
  boolean excludes(double[] point, double margin) {
    return isPlain
        && Vectors.length(point[0] - centre[0], point[1] - centre[1], point[2] - centre[2])
            > radius + margin + 1e-12 * radius;
  }

  /** Writes a posture that has nothing special about it. */
  void posture(int sample, double[] q) {
    for (int i = 0; i < space.dof; i++) {
      double fraction = (sample * (sample + i) * (i + 1) * GOLDEN_RATIO) % 1;
      q[i] = (2 * fraction - 1) * (space.turns[i] ? 3 : size);
    }
  }

  private double[] posture(int sample) {
    double[] q = new double[space.dof];
    posture(sample, q);
    return q;
  }

  /**
   * A point of an axis belongs to the links on both sides of it, so a string from the tool through
   * one point of each axis keeps its length, but for the slides. Those points are also the origins
   * of the joints' frames.
   */
  private void readAxes() {
    int dof = space.dof;
    double[] j = new double[6 * dof];
    double[] tool = new double[12];
    arm.forwardWithJacobian(new double[dof], tool, j);
    Vectors.set(centre, tool[3], tool[7], tool[11]);
    double[] after = scaled(tool.clone());
    double[] z = new double[3];
    double[] toAxis = new double[3];
    for (int i = dof - 1; i >= 0; i--) {
      Vectors.column(j, space.turns[i] ? 3 : 0, i, z);
      Vectors.normalise(z);
      if (space.turns[i]) {
        Vectors.column(j, 0, i, toAxis);
        Vectors.cross(z, toAxis, toAxis);
        Arrays.setAll(toAxis, k -> toAxis[k] + tool[4 * k + 3] - centre[k]);
        double along = Vectors.dot(toAxis, z);
        Arrays.setAll(toAxis, k -> toAxis[k] - along * z[k]);
        Arrays.setAll(centre, k -> centre[k] + toAxis[k]);
        radius += Vectors.normalise(toAxis);
      } else {
        radius += Math.max(Math.abs(space.lower[i]), Math.abs(space.upper[i]));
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
      Frames.move(product, space.turns[i], space.turns[i] ? q[i] : q[i] / size);
      Frames.multiply(product, links[i + 1], product);
    }
    return Frames.gap(product, scaled(arm.pose(q).toArray()), 1) < 1e-9;
  }

  /** Returns the fewest whole turns of a joint that bring the arm back; infinity if none do. */
  private double periodOf(int joint) {
    double[] q = posture(1);
    double[] start = arm.pose(q).toArray();
    for (int turns = 1; turns <= MOST_TURNS_IN_A_PERIOD; turns++) {
      q[joint] += JointSpace.TURN;
      if (Frames.gap(arm.pose(q).toArray(), start, size) < 1e-9) {
        return turns * JointSpace.TURN;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void readRoll() {
    double[] j = new double[6 * space.dof];
    double[] other = new double[3];
    arm.toolJacobian(posture(1), j);
    Vectors.column(j, 3, space.dof - 1, roll);
    Vectors.column(j, 0, space.dof - 1, other);
    boolean movesPoint = Vectors.normalise(other) > 1e-12 * size;
    arm.toolJacobian(posture(2), j);
    Vectors.column(j, 3, space.dof - 1, other);
    Vectors.cross(roll, other, other);
    if (movesPoint || Vectors.normalise(other) > 1e-12) {
      Vectors.set(roll, 0, 0, 0);
    }
  }

  private double measureSize() {
    int dof = space.dof;
    double[] q = new double[dof];
    double[] j = new double[6 * dof];
    double longest = 0;
    for (int sample = 1; sample <= SAMPLES; sample++) {
      for (int i = 0; i < dof; i++) {
        q[i] = space.across(i, (sample * (sample + i) * (i + 1) * GOLDEN_RATIO) % 1, 1);
      }
      arm.jacobian(q, j);
      for (int i = 0; i < dof; i++) {
        longest =
            Math.max(
                longest,
                space.turns[i] ? Vectors.length(j[i], j[dof + i], j[2 * dof + i]) : Math.abs(q[i]));
      }
    }
    return longest > 1e-12 ? longest : 1;
  }
}
