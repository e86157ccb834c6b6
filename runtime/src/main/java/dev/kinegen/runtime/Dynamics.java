package dev.kinegen.runtime;

/**
 * The rigid-body dynamics of one serial arm, whose description has masses.
 *
 * <p>Every array but the matrix has one value for each joint, in SI units: {@code q} as for {@link
 * Kinematics}, its rates {@code qd} and their rates {@code qdd}. A torque is in N m, and that of a
 * slide is a force, in N. Friction is left out.
 *
 * <p>Generated implementations are immutable and thread-safe, and do not allocate. An input of the
 * wrong length, or an output that is too short, gets an {@link IllegalArgumentException} before
 * anything is written. An output must not be the same array as another argument.
 */
public interface Dynamics {
  /** Writes the torques that hold the arm still against gravity. */
  void gravityTorques(double[] q, double[] torques);

  /** Writes the torques that give a motion, those against gravity included. */
  void inverseDynamics(double[] q, double[] qd, double[] qdd, double[] torques);

  /** Writes the symmetric matrix that takes accelerations to torques, row after row. */
  void massMatrix(double[] q, double[] matrix);

  /**
   * Writes the accelerations that torques give. All are NaN where the mass matrix is singular, as
   * it is when some motion moves no mass.
   */
  void forwardDynamics(double[] q, double[] qd, double[] torques, double[] qdd);

  /**
   * Writes the acceleration of gravity to the first 3 places of {@code xyz}, in world axes and
   * m/s². Generated classes override this.
   *
   * @throws UnsupportedOperationException if the class does not state it, as one that an earlier
   *     release generated does not
   */
  default void gravityVector(double[] xyz) {
    throw new UnsupportedOperationException(
        getClass().getName()
            + " does not state its gravity; generate it again with this release of kinegen, or"
            + " override gravityVector");
  }
}
