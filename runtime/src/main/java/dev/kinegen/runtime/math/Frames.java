package dev.kinegen.runtime.math;

import dev.kinegen.runtime.Trig;

/** Arithmetic on poses of 12 numbers, in arrays that the caller owns. */
public final class Frames {
  private Frames() {}

  /** The product may be written over {@code a}, but not over {@code b}. */
  public static void multiply(double[] a, double[] b, double[] product) {
    for (int row = 0; row < 12; row += 4) {
      double x = a[row];
      double y = a[row + 1];
      double z = a[row + 2];
      product[row + 3] = x * b[3] + y * b[7] + z * b[11] + a[row + 3];
      for (int column = 0; column < 3; column++) {
        product[row + column] = x * b[column] + y * b[4 + column] + z * b[8 + column];
      }
    }
  }

  public static void invert(double[] pose, double[] inverse) {
    for (int row = 0; row < 3; row++) {
      inverse[4 * row + 3] = 0;
      for (int column = 0; column < 3; column++) {
        inverse[4 * row + column] = pose[4 * column + row];
        inverse[4 * row + 3] -= pose[4 * column + row] * pose[4 * column + 3];
      }
    }
  }

  /** Turns a frame about its own z axis, or slides it along it. */
  public static void move(double[] pose, boolean turns, double amount) {
    if (turns) {
      turn(pose, Trig.cos(amount), Trig.sin(amount));
    } else {
      for (int row = 0; row < 12; row += 4) {
        pose[row + 3] += amount * pose[row + 2];
      }
    }
  }

  public static void turn(double[] pose, double cos, double sin) {
    for (int row = 0; row < 12; row += 4) {
      double x = pose[row];
      pose[row] = cos * x + sin * pose[row + 1];
      pose[row + 1] = cos * pose[row + 1] - sin * x;
    }
  }

  /** Writes some rotation whose z axis is a unit vector; {@code spare} is overwritten. */
  public static void around(double[] z, double[] spare, double[] pose) {
    Vectors.across(z, spare);
    for (int column = 0; column < 2; column++) {
      for (int k = 0; k < 3; k++) {
        pose[4 * k + column] = spare[k];
        pose[4 * k + 2] = z[k];
      }
      Vectors.cross(z, spare, spare);
    }
  }

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, 12);
  }

  /** Returns the largest difference between the entries of two poses, lengths in {@code size}s. */
  public static double gap(double[] a, double[] b, double size) {
    double gap = 0;
    for (int at = 0; at < a.length; at++) {
      gap = Math.max(gap, Math.abs(a[at] - b[at]) / (at % 4 == 3 ? size : 1));
    }
    return gap;
  }
}
