package dev.kinegen.runtime.math;

/** Products with a Jacobian of 6 rows, in arrays that the caller owns. */
public final class Jacobians {
  private Jacobians() {}

  /** Adds J transposed times a wrench to the torques. */
  public static void addTorques(double[] j, int dof, double[] wrench, double[] torques) {
    double fx = wrench[0];
    double fy = wrench[1];
    double fz = wrench[2];
    double mx = wrench[3];
    double my = wrench[4];
    double mz = wrench[5];
    for (int i = 0; i < dof; i++) {
      torques[i] +=
          (j[i] * fx + j[dof + i] * fy + j[2 * dof + i] * fz)
              + (j[3 * dof + i] * mx + j[4 * dof + i] * my + j[5 * dof + i] * mz);
    }
  }

  /**
   * Writes 9 numbers: the tool point's acceleration, the angular acceleration, and the spin. They
   * are right where each joint moves one axis, in the order of the chain.
   *
   * <p>This is {@link JacobianRate}'s rule times {@code qd}, summed in one pass: each joint's share
   * of the velocity is turned by the spin of the link before that joint, and by that of the link
   * after it.
   */
  public static void motion(double[] j, double[] qd, double[] qdd, double[] motion) {
    int dof = qd.length;
    double ax = 0;
    double ay = 0;
    double az = 0;
    double alphaX = 0;
    double alphaY = 0;
    double alphaZ = 0;
    double wx = 0;
    double wy = 0;
    double wz = 0;
    for (int i = 0; i < dof; i++) {
      double rate = qd[i];
      double acceleration = qdd[i];
      double axisX = j[3 * dof + i];
      double axisY = j[4 * dof + i];
      double axisZ = j[5 * dof + i];
      double ownX = axisX * rate;
      double ownY = axisY * rate;
      double ownZ = axisZ * rate;
      alphaX += axisX * acceleration + (wy * ownZ - wz * ownY);
      alphaY += axisY * acceleration + (wz * ownX - wx * ownZ);
      alphaZ += axisZ * acceleration + (wx * ownY - wy * ownX);
      double bothX = (wx + wx + ownX) * rate;
      double bothY = (wy + wy + ownY) * rate;
      double bothZ = (wz + wz + ownZ) * rate;
      wx += ownX;
      wy += ownY;
      wz += ownZ;
      double x = j[i];
      double y = j[dof + i];
      double z = j[2 * dof + i];
      ax += x * acceleration + (bothY * z - bothZ * y);
      ay += y * acceleration + (bothZ * x - bothX * z);
      az += z * acceleration + (bothX * y - bothY * x);
    }
    motion[0] = ax;
    motion[1] = ay;
    motion[2] = az;
    motion[3] = alphaX;
    motion[4] = alphaY;
    motion[5] = alphaZ;
    motion[6] = wx;
    motion[7] = wy;
    motion[8] = wz;
  }

  /** As {@link #motion(double[], double[], double[], double[])} for any arm, given J's rate. */
  public static void motion(double[] j, double[] rate, double[] qd, double[] qdd, double[] motion) {
    int dof = qd.length;
    for (int row = 0; row < 6; row++) {
      motion[row] =
          RowSpace.dot(j, row * dof, qdd, 0, dof) + RowSpace.dot(rate, row * dof, qd, 0, dof);
    }
    for (int k = 0; k < 3; k++) {
      motion[6 + k] = RowSpace.dot(j, (3 + k) * dof, qd, 0, dof);
    }
  }
}
