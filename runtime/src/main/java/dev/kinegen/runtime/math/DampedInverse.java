package dev.kinegen.runtime.math;

import java.util.Arrays;

/**
 * The pseudo-inverse of a matrix of up to six rows, in which only the directions that are being
 * lost are damped, smoothly, down to nothing.
 */
public final class DampedInverse {
  /** Singular values below this are damped. No gain is then more than 1.09 times its inverse. */
  private static final double DAMPED = 0.03;

  private static final int MOST_SWEEPS = 30;

  /** The rows, one after another. {@link #solve} leaves other rows that span the same space. */
  public final double[] matrix;

  private final int columns;
  private final double[] spare = new double[6];
  private final double[] squares = new double[36];

  public DampedInverse(int columns) {
    this.columns = columns;
    matrix = new double[6 * columns];
  }

  /** Writes the least x for which the first rows times x come nearest b, which is overwritten. */
  public void solve(int rows, double[] b, double[] x) {
    // No singular value is damped if J J' is still positive with that much taken away.
    if (columns >= rows
        && Matrices.solveSymmetric(squares(rows, DAMPED * DAMPED), rows, 0, spare)) {
      Matrices.solveSymmetric(squares(rows, 0), rows, 0, b);
    } else {
      orthogonalise(rows, b, 1);
      for (int row = 0; row < rows; row++) {
        b[row] *= dampedReciprocal(dot(row, row));
      }
    }
    for (int i = 0; i < columns; i++) {
      double sum = 0;
      for (int row = 0; row < rows; row++) {
        sum += matrix[row * columns + i] * b[row];
      }
      x[i] = sum;
    }
  }

  /**
   * Writes the least x for which the transpose of all six rows times x comes nearest b. Returns the
   * least singular value, of as many as there are rows or columns, whichever are fewer.
   */
  public double solveTransposed(double[] b, double[] x) {
    double[] basis = squares;
    for (int at = 0; at < 36; at++) {
      basis[at] = at % 7 == 0 ? 1 : 0;
    }
    orthogonalise(6, basis, 6);
    Arrays.fill(x, 0, 6, 0);
    for (int row = 0; row < 6; row++) {
      spare[row] = dot(row, row);
      double along =
          dampedReciprocal(spare[row]) * Matrices.dot(matrix, row * columns, b, 0, columns);
      for (int k = 0; k < 6; k++) {
        x[k] += along * basis[6 * row + k];
      }
    }
    Arrays.sort(spare); // any NaN comes last
    return Double.isNaN(spare[5]) ? Double.NaN : Math.sqrt(spare[Math.max(0, 6 - columns)]);
  }

  /** Takes the square of a singular value. */
  private static double dampedReciprocal(double square) {
    // Below 1, this is the tangent of 1 / s at 1, so the result has no kink.
    double s = square / (DAMPED * DAMPED);
    return (s < 1 ? 2 - s : 1 / s) / (DAMPED * DAMPED);
  }

  private double[] squares(int rows, double less) {
    for (int row = 0; row < rows; row++) {
      for (int other = 0; other <= row; other++) {
        squares[rows * row + other] = dot(row, other);
      }
      squares[rows * row + row] -= less;
    }
    return squares;
  }

  /**
   * Jacobi's one-sided method. Each row's length is then a singular value. The rows of b, which
   * have {@code width} numbers, are rotated alike.
   */
  private void orthogonalise(int rows, double[] b, int width) {
    double total = 0;
    for (int row = 0; row < rows; row++) {
      total += dot(row, row);
    }
    boolean hasRotated = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && hasRotated; sweep++) {
      hasRotated = false;
      for (int row = 1; row < rows; row++) {
        for (int other = 0; other < row; other++) {
          hasRotated |= rotate(row, other, 1e-15 * total, b, width);
        }
      }
    }
  }

  /** Puts two rows at right angles. Returns false if they overlap too little to need it. */
  private boolean rotate(int row, int other, double negligible, double[] b, int width) {
    double overlap = dot(row, other);
    if (!(Math.abs(overlap) > negligible)) {
      return false;
    }
    double cot = (dot(other, other) - dot(row, row)) / (2 * overlap);
    double tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.sqrt(1 + cot * cot));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    rotate(b, width, row, other, cos, cos * tan);
    rotate(matrix, columns, row, other, cos, cos * tan);
    return true;
  }

  private static void rotate(
      double[] values, int width, int row, int other, double cos, double sin) {
    for (int i = 0, a = row * width, b = other * width; i < width; i++, a++, b++) {
      double first = values[a];
      values[a] = cos * first - sin * values[b];
      values[b] = sin * first + cos * values[b];
    }
  }

  private double dot(int row, int other) {
    return Matrices.dot(matrix, row * columns, matrix, other * columns, columns);
  }
}
