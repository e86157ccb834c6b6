package dev.kinegen.runtime.math;

/** The rate of a serial arm's Jacobian, from that Jacobian alone. */
public final class JacobianRate {
  private JacobianRate() {}

  /**
   * The joints before a column turn it, at their spin w. It and those after it move the tool, at
   * the velocity v, which changes its lever.
   */
  public static void replace(double[] j, double[] qd) {
    int dof = qd.length;
    double vx = row(j, 0, qd);
    double vy = row(j, 1, qd);
    double vz = row(j, 2, qd);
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

  private static double row(double[] j, int row, double[] qd) {
    double sum = 0;
    for (int i = 0; i < qd.length; i++) {
      sum += j[row * qd.length + i] * qd[i];
    }
    return sum;
  }
}
