package dev.kinegen.runtime.solver;

/**
 * The real x for which 12 equations {@code C u = 0} and 16 equations {@code (B x + A) u = 0} have a
 * solution u, and those solutions.
 *
 * <p>The first remove 12 of the unknowns. What is left is an eigenvalue problem, and its Hessenberg
 * form gives both the characteristic polynomial and each eigenvector cheaply.
 */
final class Pencil {
  static final int N = 16;
  static final int FIXED = 12;
  static final int UNKNOWNS = N + FIXED;

  /** The entries are of the order of 1, so a smaller pivot is a zero with rounding on it. */
  private static final double LEAST_PIVOT = 1e-12;

  private static final double SMALL_PIVOT = 1e-7;

  final double[][] a = new double[N][UNKNOWNS];
  final double[][] b = new double[N][UNKNOWNS];
  final double[][] c = new double[FIXED][UNKNOWNS];
  final Roots roots = new Roots();

  /** Whether the last reduction lost so many digits that it may have lost roots. */
  boolean isNearlyDegenerate;

  private final Bisection bisection = new Bisection(roots);
  private final Eigenvalues eigenvalues = new Eigenvalues(roots);

  // The steps of the reduction, which a solution must go back through.
  private final int[] swaps = new int[UNKNOWNS];
  private final double[][] multipliers = new double[N][N];

  private final double[][] minors = new double[N + 1][N + 1];
  private final double[][] sizes = new double[N + 1][N + 1];
  private final double[][] upper = new double[N][N];
  private final double[] u = new double[UNKNOWNS];

  /**
   * Reduces them to a Hessenberg matrix, overwriting the equations. Returns false if they are
   * degenerate.
   */
  boolean reduce() {
    isNearlyDegenerate = false;
    if (!removeFixed() || !divideByB()) {
      return false;
    }
    toHessenberg();
    return true;
  }

  /** Finds the roots in the quick way, and returns false if that leaves them in doubt. */
  boolean findRootsQuickly() {
    expandMinors();
    bisection.find(minors[N], sizes[N]);
    return !roots.areInDoubt;
  }

  /** Finds the roots, and the complex ones that are within an angle of being real. */
  void findRoots(double nearlyReal) {
    eigenvalues.find(a, nearlyReal);
  }

  /** Returns a solution at a root, in an array that is reused. */
  double[] solutionAt(double x) {
    invertOnce(x);
    for (int k = N - 2; k > 0; k--) {
      subtract(u, -u[k], multipliers[k], k + 1, N);
      swap(u, k, swaps[k]);
    }
    for (int last = N; last < UNKNOWNS; last++) {
      double[] row = c[UNKNOWNS - 1 - last];
      u[last] = -dot(row, u, 0, last) * row[last];
      swap(u, last, swaps[last]);
    }
    return u;
  }

  /** Each fixed equation removes its largest unknown, which moves to the end. */
  private boolean removeFixed() {
    for (int k = 0; k < FIXED; k++) {
      double[] pivot = c[k];
      int last = UNKNOWNS - 1 - k;
      int best = last;
      for (int i = 0; i < last; i++) {
        best = Math.abs(pivot[i]) > Math.abs(pivot[best]) ? i : best;
      }
      if (!isUsable(pivot[best])) {
        return false;
      }
      swaps[last] = best;
      swap(pivot, best, last);
      pivot[last] = 1 / pivot[last];
      remove(c, k + 1, pivot, last);
      remove(a, 0, pivot, last);
      remove(b, 0, pivot, last);
    }
    return true;
  }

  private boolean isUsable(double pivot) {
    isNearlyDegenerate |= Math.abs(pivot) < SMALL_PIVOT;
    return Math.abs(pivot) > LEAST_PIVOT;
  }

  private void remove(double[][] rows, int first, double[] pivot, int last) {
    for (int k = first; k < rows.length; k++) {
      double[] row = rows[k];
      double share = row[swaps[last]];
      row[swaps[last]] = row[last];
      if (share != 0) {
        subtract(row, share * pivot[last], pivot, 0, last);
      }
    }
  }

  /** Replaces A by {@code -B^-1 A}. */
  private boolean divideByB() {
    for (int k = 0; k < N; k++) {
      int best = largestBelow(b, k, k);
      swapRows(a, k, best);
      swapRows(b, k, best);
      double[] pivot = b[k];
      if (!isUsable(pivot[k])) {
        return false;
      }
      pivot[k] = 1 / pivot[k];
      for (int row = k + 1; row < N; row++) {
        double factor = b[row][k] * pivot[k];
        if (factor != 0) {
          subtract(b[row], factor, pivot, k + 1, N);
          subtract(a[row], factor, a[k], 0, N);
        }
      }
    }
    for (int k = N - 1; k >= 0; k--) {
      double[] row = a[k];
      for (int later = k + 1; later < N; later++) {
        subtract(row, -b[k][later], a[later], 0, N);
      }
      double scale = -b[k][k];
      for (int i = 0; i < N; i++) {
        row[i] *= scale;
      }
    }
    return true;
  }

  /** Clears each column below its subdiagonal by similarity, with pivoting. */
  private void toHessenberg() {
    for (int k = 1; k < N - 1; k++) {
      swaps[k] = largestBelow(a, k, k - 1);
      swapRows(a, k, swaps[k]);
      for (double[] row : a) {
        swap(row, k, swaps[k]);
      }
      double[] factors = multipliers[k];
      double scale = a[k][k - 1] == 0 ? 0 : 1 / a[k][k - 1];
      for (int row = k + 1; row < N; row++) {
        factors[row] = a[row][k - 1] * scale;
        subtract(a[row], factors[row], a[k], k, N);
      }
      for (double[] row : a) {
        row[k] += dot(factors, row, k + 1, N);
      }
    }
  }

  /**
   * Expands each leading minor of {@code x I - A} along its last column. The same sums without
   * signs bound what rounding does to them.
   */
  private void expandMinors() {
    minors[0][0] = 1;
    sizes[0][0] = 1;
    for (int k = 0; k < N; k++) {
      double[] next = minors[k + 1];
      next[0] = 0;
      System.arraycopy(minors[k], 0, next, 1, k + 1);
      sizes[k + 1][0] = 0;
      System.arraycopy(sizes[k], 0, sizes[k + 1], 1, k + 1);
      double subdiagonals = 1;
      for (int row = k; row >= 0; row--) {
        subtract(next, subdiagonals * a[row][k], minors[row], 0, row + 1);
        subtract(sizes[k + 1], -Math.abs(subdiagonals * a[row][k]), sizes[row], 0, row + 1);
        subdiagonals *= row > 0 ? a[row][row - 1] : 0;
      }
    }
  }

  /** One step of inverse iteration, which is enough at a root. */
  private void invertOnce(double x) {
    System.arraycopy(a[0], 0, upper[0], 0, N);
    upper[0][0] -= x;
    for (int k = 0; k + 1 < N; k++) {
      System.arraycopy(a[k + 1], 0, upper[k + 1], 0, N);
      upper[k + 1][k + 1] -= x;
      swapRows(upper, k, Math.abs(upper[k + 1][k]) > Math.abs(upper[k][k]) ? k + 1 : k);
      subtract(
          upper[k + 1], upper[k][k] == 0 ? 0 : upper[k + 1][k] / upper[k][k], upper[k], k + 1, N);
    }
    for (int k = N - 1; k >= 0; k--) {
      double[] row = upper[k];
      u[k] = (1 - dot(row, u, k + 1, N)) / (row[k] == 0 ? 1e-20 : row[k]);
    }
  }

  private static void subtract(double[] row, double factor, double[] other, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] -= factor * other[i];
    }
  }

  private static double dot(double[] x, double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  private static int largestBelow(double[][] rows, int first, int column) {
    int best = first;
    for (int row = first + 1; row < N; row++) {
      best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
    }
    return best;
  }

  private static void swap(double[] values, int i, int k) {
    double value = values[i];
    values[i] = values[k];
    values[k] = value;
  }

  private static void swapRows(double[][] rows, int i, int k) {
    double[] row = rows[i];
    rows[i] = rows[k];
    rows[k] = row;
  }
}
