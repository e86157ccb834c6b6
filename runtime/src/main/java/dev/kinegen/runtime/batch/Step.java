package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.BatchTable;
import java.util.Arrays;

/** A turn about one of the axes, or a shift along it, by a constant plus multiples of joints. */
final class Step {
  final boolean turns;
  final int axis;

  /** The other two axes: a turn takes u towards v. */
  final int u;

  final int v;

  /** For a turn, within half a turn of 0. */
  final double constant;

  /** Of the constant. */
  final double cos;

  final double sin;
  final int terms;
  private final double[] row;

  /** Reads one row of a {@link BatchTable}. */
  Step(double[] row) {
    if (row.length < 2 || row.length % 2 != 0 || !(row[0] >= 0 && row[0] <= BatchTable.SHIFT_Z)) {
      throw new IllegalArgumentException("a step is a kind, a constant, and pairs of numbers");
    }
    this.row = row.clone();
    turns = row[0] < BatchTable.SHIFT_X;
    axis = (int) row[0] % 3;
    u = (axis + 1) % 3;
    v = (axis + 2) % 3;
    cos = withoutRounding(StrictMath.cos(row[1]));
    sin = withoutRounding(StrictMath.sin(row[1]));
    constant = turns ? StrictMath.atan2(sin, cos) : row[1];
    terms = row.length / 2 - 1;
  }

  int joint(int term) {
    return (int) row[2 * term + 2];
  }

  double factor(int term) {
    return row[2 * term + 3];
  }

  /** Returns whether this is one joint's value, forwards or backwards. */
  boolean isPlain() {
    return terms == 1 && constant == 0 && Math.abs(factor(0)) == 1;
  }

  /** Returns the sum with a later step of the same kind, whose terms come last. */
  Step plus(Step later) {
    double[] sum = Arrays.copyOf(row, row.length + 2 * later.terms);
    System.arraycopy(later.row, 2, sum, row.length, 2 * later.terms);
    sum[1] = constant + later.constant;
    return new Step(sum);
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
