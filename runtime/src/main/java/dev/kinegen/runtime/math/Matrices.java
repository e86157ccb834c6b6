package dev.kinegen.runtime.math;

/** Linear algebra on matrices that are stored by rows, in arrays that the caller owns. */
public final class Matrices {
  /** A row that has less than this share of the longest left depends on the others. */
  private static final double DEPENDENT = 1e-10;

  private Matrices() {}

  /**
   * Replaces {@code b} by the x of {@code (A + damping I) x = b}, through the factors L D L', and
   * returns whether every pivot was positive. One that is not, as rounding can leave it, is taken
   * with the other sign.
   *
   * @param a n rows of n numbers, of which the lower triangle is read; all are overwritten
   */
  public static boolean solveSymmetric(double[] a, int n, double damping, double[] b) {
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

  /**
   * Takes from {@code x} its projection on the first rows of a matrix, which leaves its part in
   * their null space. The rows become an orthonormal basis, by Gram and Schmidt's method.
   */
  public static void removeRowSpace(double[] matrix, int rows, double[] x) {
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
