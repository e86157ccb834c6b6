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
   * <p>This is {@link #replaceByRate}'s rule times {@code qd}, summed in one pass: each joint's
   * share of the velocity is turned by the spin of the link before that joint, and by that of the
   * link after it.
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
          Matrices.dot(j, row * dof, qdd, 0, dof) + Matrices.dot(rate, row * dof, qd, 0, dof);
    }
    for (int k = 0; k < 3; k++) {
      motion[6 + k] = Matrices.dot(j, (3 + k) * dof, qd, 0, dof);
    }
  }

  /**
   * Replaces a serial arm's Jacobian by its rate.
   *
   * <p>The joints before a column turn it, at their spin w. It and those after it move the tool, at
   * the velocity v, which changes its lever.
   */
  public static void replaceByRate(double[] j, double[] qd) {
    int dof = qd.length;
    double vx = Matrices.dot(j, 0, qd, 0, dof);
    double vy = Matrices.dot(j, dof, qd, 0, dof);
    double vz = Matrices.dot(j, 2 * dof, qd, 0, dof);
    double wx = 0;
    double wy = 0;
    double wz = 0;
    for (int i = 0; i < dof; i++) {
      double x = j[i];
      double y = j[dof + i];
      double z = j[2 * dof + i];
      double axisX = j[3 * dof + i];
      double axisY = j[4 * dof + i];
      double axisZ = j[5 * dof + i];
      j[i] = wy * z - wz * y + (axisY * vz - axisZ * vy);
      j[dof + i] = wz * x - wx * z + (axisZ * vx - axisX * vz);
      j[2 * dof + i] = wx * y - wy * x + (axisX * vy - axisY * vx);
      j[3 * dof + i] = wy * axisZ - wz * axisY;
      j[4 * dof + i] = wz * axisX - wx * axisZ;
      j[5 * dof + i] = wx * axisY - wy * axisX;
      vx -= x * qd[i];
      vy -= y * qd[i];
      vz -= z * qd[i];
      wx += axisX * qd[i];
      wy += axisY * qd[i];
      wz += axisZ * qd[i];
    }
  }
}
