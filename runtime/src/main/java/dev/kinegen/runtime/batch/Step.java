package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.BatchTable;

/** A turn about one of the axes, or a shift along it, by a constant plus multiples of joints. */
final class Step {
  final boolean turns;
  final int axis;

  /** The other two axes: a turn takes u towards v. */
  final int u;

  final int v;
  final double constant;
  final int[] joints;
  final double[] factors;

  /** Of the constant. */
  final double cos;

  final double sin;

  /** The constant shift that the origin is still owed when this step is taken. */
  final double[] owed;

  /** Reads one row of a {@link BatchTable}. */
  Step(double[] row, double[] owed) {
    if (row.length < 2 || row.length % 2 != 0 || !(row[0] >= 0 && row[0] <= BatchTable.SHIFT_Z)) {
      throw new IllegalArgumentException("a step is a kind, a constant, and pairs of numbers");
    }
    this.owed = owed.clone();
    turns = row[0] < BatchTable.SHIFT_X;
    axis = (int) row[0] % 3;
    u = (axis + 1) % 3;
    v = (axis + 2) % 3;
    cos = withoutRounding(StrictMath.cos(row[1]));
    sin = withoutRounding(StrictMath.sin(row[1]));
    constant = turns ? StrictMath.atan2(sin, cos) : row[1];
    joints = new int[row.length / 2 - 1];
    factors = new double[joints.length];
    for (int k = 0; k < joints.length; k++) {
      joints[k] = (int) row[2 * k + 2];
      factors[k] = row[2 * k + 3];
    }
  }

  /** Returns whether this is one joint's value, forwards or backwards. */
  boolean isPlain() {
    return joints.length == 1 && constant == 0 && Math.abs(factors[0]) == 1;
  }

  /** Turns a vector by the constant. */
  void turn(double[] vector) {
    double before = vector[u];
    vector[u] = cos * before - sin * vector[v];
    vector[v] = sin * before + cos * vector[v];
  }

  /** Keeps the zeros of quarter turns. */
  private static double withoutRounding(double value) {
    return Math.abs(value) < 2e-16 ? 0 : value;
  }
}
