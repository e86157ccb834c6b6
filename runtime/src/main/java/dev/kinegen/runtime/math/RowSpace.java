package dev.kinegen.runtime.math;

/** Splits a move of the joints into what a Jacobian sees, and what leaves the tool where it is. */
public final class RowSpace {
  /** A row that has less than this share of the longest left depends on the others. */
  private static final double DEPENDENT = 1e-10;

  private RowSpace() {}

  /**
   * Takes from {@code x} its projection on the first rows of a matrix, which leaves its part in
   * their null space. The rows become an orthonormal basis, by Gram and Schmidt's method.
   */
  public static void remove(double[] matrix, int rows, double[] x) {
    int n = x.length;
    double longest = 0;
    for (int row = 0; row < rows * n; row += n) {
      longest = Math.max(longest, dot(matrix, row, matrix, row, n));
    }
    for (int row = 0; row < rows * n; row += n) {
      double squares = dot(matrix, row, matrix, row, n);
      double scale = squares > DEPENDENT * DEPENDENT * longest ? 1 / Math.sqrt(squares) : 0;
      for (int i = 0; i < n; i++) {
        matrix[row + i] *= scale;
      }
      for (int later = row + n; later < rows * n; later += n) {
        subtract(matrix, row, matrix, later, n);
      }
      subtract(matrix, row, x, 0, n);
    }
  }

  /** Returns the product of n numbers of one array with n of another. */
  public static double dot(double[] a, int startA, double[] b, int startB, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[startA + i] * b[startB + i];
    }
    return sum;
  }

  private static void subtract(double[] matrix, int row, double[] from, int start, int n) {
    double along = dot(matrix, row, from, start, n);
    for (int i = 0; i < n; i++) {
      from[start + i] -= along * matrix[row + i];
    }
  }
}
