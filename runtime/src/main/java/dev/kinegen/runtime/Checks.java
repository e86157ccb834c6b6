package dev.kinegen.runtime;

/** The argument checks of generated classes. Robot code has no need to call them. */
public final class Checks {
  /** Admits a rotation that was stored in floats. */
  private static final double ORTHONORMAL = 1e-6;

  private Checks() {}

  /** Throws {@link IllegalArgumentException} unless the array has exactly this length. */
  public static void length(String name, double[] array, int length) {
    if (array.length != length) {
      throw wrongLength(name, array.length, "", length);
    }
  }

  /** Throws {@link IllegalArgumentException} unless the array has at least this length. */
  public static void room(String name, double[] array, int length) {
    if (array.length < length) {
      throw wrongLength(name, array.length, "at least ", length);
    }
  }

  /** Throws {@link IllegalArgumentException} unless these suit {@link Kinematics#forwardBatch}. */
  public static void batch(double[][] q, int dof, double[][] poses, int from, int to) {
    if (q.length != dof) {
      throw wrongLength("q", q.length, "", dof);
    }
    if (poses.length < 12) {
      throw wrongLength("poses", poses.length, "at least ", 12);
    }
    if (from < 0 || from > to) {
      throw new IllegalArgumentException("from " + from + " to " + to + " is not a range");
    }
    rows("q", q, dof, to);
    rows("poses", poses, 12, to);
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is NaN or infinite. */
  public static double finite(String name, double value) {
    if (!(Math.abs(value) <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be finite");
    }
    return value;
  }

  /** Returns whether every value is finite. */
  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the first 3 values are finite. */
  public static boolean isPoint(double[] xyz) {
    return Math.abs(xyz[0]) + Math.abs(xyz[1]) + Math.abs(xyz[2]) <= Double.MAX_VALUE;
  }

  /** Returns whether the first 12 values are a finite translation and a rotation within 1e-6. */
  public static boolean isPose(double[] m) {
    double flaw =
        Math.abs(m[0] * m[0] + m[1] * m[1] + m[2] * m[2] - 1)
            + Math.abs(m[4] * m[4] + m[5] * m[5] + m[6] * m[6] - 1)
            + Math.abs(m[0] * m[4] + m[1] * m[5] + m[2] * m[6])
            + Math.abs(m[1] * m[6] - m[2] * m[5] - m[8])
            + Math.abs(m[2] * m[4] - m[0] * m[6] - m[9])
            + Math.abs(m[0] * m[5] - m[1] * m[4] - m[10]);
    return flaw <= ORTHONORMAL
        && Math.abs(m[3]) + Math.abs(m[7]) + Math.abs(m[11]) <= Double.MAX_VALUE;
  }

  private static void rows(String name, double[][] rows, int count, int length) {
    for (int i = 0; i < count; i++) {
      if (rows[i].length < length) {
        throw wrongLength(name + "[" + i + "]", rows[i].length, "at least ", length);
      }
    }
  }

  private static IllegalArgumentException wrongLength(
      String name, int actual, String bound, int wanted) {
    return new IllegalArgumentException(
        name + " has length " + actual + ", but must have length " + bound + wanted);
  }
}
