package dev.kinegen.runtime;

import dev.kinegen.runtime.math.Jacobians;
import dev.kinegen.runtime.math.Vectors;

/**
 * The kinematics of one serial arm: its pose, the frames of its links, and its Jacobians. The
 * solvers need no more. Arguments and results are as {@link ForwardKinematics} describes them.
 */
public interface Kinematics extends ForwardKinematics {
  /** Writes the tool point in the world frame to the first 3 places of {@code xyz}. */
  void position(double[] q, double[] xyz);

  /**
   * Writes 12 numbers for each joint to {@code poses}: the world pose of the frame that the joint's
   * row of the table ends in. The tool is not included.
   */
  void frames(double[] q, double[] poses);

  /**
   * Writes the geometric Jacobian to {@code j}: 6 rows of {@link #dof()} numbers, row after row.
   * The rows are vx, vy, vz of the tool point and wx, wy, wz, all in world axes.
   */
  void jacobian(double[] q, double[] j);

  /** Writes the Jacobian of {@link #jacobian}, for the same point, but in the tool's axes. */
  void toolJacobian(double[] q, double[] j);

  /**
   * Writes how fast each entry of {@link #jacobian} changes, each second, at the joint rates {@code
   * qd}. The tool's acceleration is {@code J qdd + rate qd}.
   *
   * <p>Generated classes override this. The default is right where each joint moves one axis, in
   * the order of the chain.
   */
  default void jacobianRate(double[] q, double[] qd, double[] rate) {
    Checks.length("qd", qd, dof());
    Checks.room("rate", rate, 6 * dof());
    jacobian(q, rate);
    Jacobians.replaceByRate(rate, qd);
  }

  /**
   * Does the work of {@link #forward} and {@link #jacobian}, sharing what they have in common. The
   * pose can differ from that of {@code forward} by rounding.
   */
  void forwardWithJacobian(double[] q, double[] pose, double[] j);

  /**
   * Computes the pose {@code poses[entry][i]} from the joint values {@code q[joint][i]}, for each
   * {@code i} from {@code from} up to but excluding {@code to}. No other index is touched, so
   * threads can work on separate ranges of the same arrays.
   */
  void forwardBatch(double[][] q, double[][] poses, int from, int to);

  /**
   * Returns a label that tells the solutions of one pose apart: the sum of 1 for the shoulder, 2
   * for the elbow and 4 for the wrist, each if it is on its negative side. The label ignores whole
   * turns and the tool, and changes only at a singularity. It is -1 if the arm has no closed form
   * for a pose, or a value is not finite.
   */
  default int configuration(double[] q) {
    Checks.length("q", q, dof());
    return -1;
  }

  /**
   * Writes the tool's axis to the first 3 places of {@code xyz}: a unit vector in the tool's frame,
   * which pitches and directions aim. It is z unless the description gives another.
   */
  default void toolAxis(double[] xyz) {
    Checks.room("xyz", xyz, 3);
    Vectors.set(xyz, 0, 0, 1);
  }
}
