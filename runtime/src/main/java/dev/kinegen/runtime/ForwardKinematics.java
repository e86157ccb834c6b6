package dev.kinegen.runtime;

import java.util.List;

/**
 * One serial arm's joints, and where they put its tool.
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
public interface ForwardKinematics {
  /** Returns the name in the arm's description. */
  String name();

  /** Returns the number of moving joints. */
  int dof();

  /** Returns the moving joints in the order of {@code q}, as an unmodifiable list. */
  List<Joint> joints();

  /** Writes the tool's pose in the world frame to the first 12 places of {@code pose}. */
  void forward(double[] q, double[] pose);

  /** Returns the tool's pose in the world frame: the allocating form of {@link #forward}. */
  default Pose pose(double... q) {
    double[] pose = new double[12];
    forward(q, pose);
    return new Pose(pose);
  }
}
