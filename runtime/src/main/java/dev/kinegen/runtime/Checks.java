package dev.kinegen.runtime;

import dev.kinegen.runtime.math.Rotations;

/** The argument checks of generated classes. Robot code has no need to call them. */
public final class Checks {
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

  /** Throws {@link IllegalArgumentException} if a mass is negative, NaN or infinite. */
  public static void mass(String name, double kilograms) {
    if (finite(name, kilograms) < 0) {
      throw new IllegalArgumentException(
          name + " is " + kilograms + " kg, but must not be negative");
    }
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

  /** Returns whether the first 12 values are a finite translation and a rotation within 1e-5. */
  public static boolean isPose(double[] m) {
    return Rotations.flaw(m) <= Rotations.RIGID
        && Math.abs(m[3]) + Math.abs(m[7]) + Math.abs(m[11]) <= Double.MAX_VALUE;
  }

  /** Returns the joint's index, or throws {@link IllegalArgumentException} if there is none. */
  static int joint(int joint, int dof) {
    if (joint < 0 || joint >= dof) {
      throw new IllegalArgumentException(
          "joint is " + joint + ", but must be from 0 to " + (dof - 1));
    }
    return joint;
  }

  static void allFinite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        finite(name + "[" + i + "]", values[i]);
      }
    }
  }

  /** Copies the values, unless one is not positive or they do not fill the copy exactly. */
  static void copyPositive(String name, double[] values, double[] copy) {
    length(name, values, copy.length);
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > 0)) {
        throw new IllegalArgumentException(
            name + "[" + i + "] is " + values[i] + ", but must be positive");
      }
    }
    System.arraycopy(values, 0, copy, 0, copy.length);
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
