package dev.kinegen.runtime.solver;

/** The real roots of a {@link Pencil}, each the tangent of half an angle. */
final class Roots {
  final double[] values = new double[Pencil.N];
  int count;

  /** Whether some are so close that rounding may have cost or mixed them. */
  boolean areInDoubt;

  void clear() {
    count = 0;
    areInDoubt = false;
  }

  void add(double root) {
    if (count < values.length) {
      values[count++] = root;
    }
  }
}
