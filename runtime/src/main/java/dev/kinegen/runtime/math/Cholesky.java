package dev.kinegen.runtime.math;

/** Solves symmetric, positive definite systems through the factors L D L'. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Replaces {@code b} by the x of {@code (A + damping I) x = b}, and returns whether every pivot
   * was positive. One that is not, as rounding can leave it, is taken with the other sign.
   *
   * @param a n rows of n numbers, of which the lower triangle is read; all are overwritten
   */
  public static boolean solve(double[] a, int n, double damping, double[] b) {
    boolean isPositive = true;
    // Below the diagonal is L, above it D L', and on it 1 / D.
    for (int row = 0; row < n; row++) {
      double rest = b[row];
      for (int column = 0; column <= row; column++) {
        double sum = a[n * row + column];
        for (int k = 0; k < column; k++) {
          sum -= a[n * k + row] * a[n * column + k];
        }
        if (column == row) {
          isPositive &= sum + damping > 0;
          a[n * row + row] = 1 / (sum > -damping / 2 ? sum + damping : damping - sum);
        } else {
          a[n * column + row] = sum;
          a[n * row + column] = sum * a[n * column + column];
          rest -= a[n * row + column] * b[column];
        }
      }
      b[row] = rest;
    }
    for (int row = n - 1; row >= 0; row--) {
      double x = b[row] * a[n * row + row];
      for (int k = row + 1; k < n; k++) {
        x -= a[n * k + row] * b[k];
      }
      b[row] = x;
    }
    return isPositive;
  }
}
