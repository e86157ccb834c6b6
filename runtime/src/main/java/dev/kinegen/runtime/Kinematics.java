package dev.kinegen.runtime;

import java.util.List;

/**
 * The forward kinematics of one serial arm.
 *
 * <p>{@code q} holds one value for each joint, from the base outwards: radians for a revolute
 * joint, metres for a prismatic one. Limits are not applied. A pose is 12 numbers, the rows of
 * {@code [R | p]}.
 *
 * <p>Generated implementations are immutable and thread-safe, and only {@link #pose} allocates. A
 * {@code q} of the wrong length, or an output that is too short, gets an {@link
 * IllegalArgumentException} before anything is written. An output must not be the same array as
 * another argument. A NaN joint value gives NaN in every result that depends on it.
 */
public interface Kinematics {
  /** Returns the name in the arm's description. */
  String name();

  /** Returns the number of moving joints. */
  int dof();

  /** Returns the moving joints in the order of {@code q}, as an unmodifiable list. */
  List<Joint> joints();

  /** Writes the tool's pose in the world frame to the first 12 places of {@code pose}. */
  void forward(double[] q, double[] pose);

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
    JacobianRate.replace(rate, qd);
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

  /** Returns the tool's pose in the world frame: the allocating form of {@link #forward}. */
  default Pose pose(double... q) {
    double[] pose = new double[12];
    forward(q, pose);
    return new Pose(pose);
  }
}
