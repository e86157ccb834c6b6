package dev.kinegen.runtime.math;

/** Arithmetic on vectors of three numbers, in arrays that the caller owns. */
public final class Vectors {
  private Vectors() {}

  public static void set(double[] v, double x, double y, double z) {
    v[0] = x;
    v[1] = y;
    v[2] = z;
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** The product may be written over either factor. */
  public static void cross(double[] a, double[] b, double[] product) {
    set(product, a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
  }

  public static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Gives a vector the length 1 unless it is zero, and returns the length that it had. */
  public static double normalise(double[] v) {
    double length = length(v[0], v[1], v[2]);
    if (length != 0) {
      set(v, v[0] / length, v[1] / length, v[2] / length);
    }
    return length;
  }

  /** Writes some unit vector that is at right angles to a unit vector. */
  public static void across(double[] unit, double[] across) {
    if (Math.abs(unit[2]) < 0.7) {
      set(across, unit[1], -unit[0], 0);
    } else {
      set(across, 0, unit[2], -unit[1]);
    }
    normalise(across);
  }

  /** Turns a vector by a pose's rotation. The result may be written over it. */
  public static void rotate(double[] pose, double[] v, double[] turned) {
    set(
        turned,
        pose[0] * v[0] + pose[1] * v[1] + pose[2] * v[2],
        pose[4] * v[0] + pose[5] * v[1] + pose[6] * v[2],
        pose[8] * v[0] + pose[9] * v[1] + pose[10] * v[2]);
  }

  /** Reads three rows of one joint's column of a Jacobian. */
  public static void column(double[] jacobian, int firstRow, int joint, double[] v) {
    int dof = jacobian.length / 6;
    int first = firstRow * dof + joint;
    set(v, jacobian[first], jacobian[first + dof], jacobian[first + 2 * dof]);
  }
}
