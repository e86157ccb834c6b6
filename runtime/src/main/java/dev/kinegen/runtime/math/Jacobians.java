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
}
