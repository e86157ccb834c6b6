package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.math.Vectors;
import java.util.Arrays;

/**
 * The real eigenvalues of a Hessenberg matrix, by Francis's QR steps with two shifts. It is slower
 * than the characteristic polynomial, but tells apart eigenvalues that agree to many digits.
 */
final class Eigenvalues {
  private static final int N = Pencil.N;
  private static final int MOST_STEPS = 40 * N;

  /** Eigenvalues that are nearer than this, as angles, have mixed eigenvectors. */
  private static final double SAME = 1e-9;

  private final double[][] h = new double[N][N];
  private final Roots roots;

  Eigenvalues(Roots roots) {
    this.roots = roots;
  }

  /**
   * Puts them in the roots, which are in doubt if two are the same.
   *
   * @param nearlyReal a complex pair this near the axis, as an angle, may stand for a real one
   */
  void find(double[][] hessenberg, double nearlyReal) {
    for (int row = 0; row < N; row++) {
      System.arraycopy(hessenberg[row], 0, h[row], 0, N);
      Arrays.fill(h[row], 0, Math.max(0, row - 1), 0);
    }
    roots.clear();
    int last = N - 1;
    for (int step = 0, idle = 0; last >= 0 && step < MOST_STEPS; step++) {
      int first = blockStart(last, idle);
      if (first < last - 1) {
        sweep(first, last, ++idle % 10 == 0);
        continue;
      }
      if (first == last) {
        roots.add(h[last][last]);
      } else {
        addPair(first, nearlyReal);
      }
      last = first - 1;
      idle = 0;
    }
    roots.areInDoubt |= last >= 0;
    for (int i = 0; i < roots.count; i++) {
      for (int k = 0; k < i; k++) {
        double x = roots.values[i];
        roots.areInDoubt |= Math.abs(x - roots.values[k]) < SAME * (1 + x * x);
      }
    }
  }

  /** A cluster that special geometry leaves at ±i converges slowly, and need not be exact. */
  private int blockStart(int last, int idle) {
    double negligible = idle < 20 ? 2e-16 : 1e-12;
    int first = last;
    while (first > 0
        && Math.abs(h[first][first - 1])
            > negligible * (1 + Math.abs(h[first][first]) + Math.abs(h[first - 1][first - 1]))) {
      first--;
    }
    return first;
  }

  private void addPair(int first, double nearlyReal) {
    double half = (h[first][first] - h[first + 1][first + 1]) / 2;
    double mean = h[first][first] - half;
    double discriminant = half * half + h[first][first + 1] * h[first + 1][first];
    double spread = Math.sqrt(Math.abs(discriminant));
    if (discriminant >= 0 || spread < nearlyReal * (1 + mean * mean)) {
      roots.add(mean - spread);
      roots.add(mean + spread);
    }
  }

  /** Shifts by the eigenvalues of the last corner, or by others if those make no headway. */
  private void sweep(int first, int last, boolean isStuck) {
    double kick = isStuck ? Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]) : 0;
    double one = h[last][last] + kick - h[first][first];
    double other = h[last - 1][last - 1] - h[first][first];
    double below = h[first + 1][first];
    double x = (one * other - h[last][last - 1] * h[last - 1][last]) / below + h[first][first + 1];
    double y = h[first + 1][first + 1] - h[first][first] - one - other;
    double z = h[first + 2][first + 1];
    for (int k = first; k < last; k++) {
      double length = Math.copySign(Vectors.length(x, y, z), x);
      if (length != 0) {
        reflect(k, first, last, (x + length) / length, y / (x + length), z / (x + length));
      }
      if (k > first) {
        h[k][k - 1] = -length;
        h[k + 1][k - 1] = 0;
        h[Math.min(k + 2, last)][k - 1] = 0;
      }
      x = h[k + 1][k];
      y = k + 2 <= last ? h[k + 2][k] : 0;
      z = k + 3 <= last ? h[k + 3][k] : 0;
    }
  }

  /** Applies {@code I - scale v v'} on both sides, where v is (1, y, z) from place k on. */
  private void reflect(int k, int first, int last, double scale, double y, double z) {
    // At the block's end z is 0, and the third row or column is any one.
    int third = Math.min(k + 2, last);
    double[] top = h[k];
    double[] middle = h[k + 1];
    double[] bottom = h[third];
    for (int i = k; i <= last; i++) {
      double sum = scale * (top[i] + y * middle[i] + z * bottom[i]);
      top[i] -= sum;
      middle[i] -= sum * y;
      bottom[i] -= sum * z;
    }
    for (int i = first; i <= Math.min(k + 3, last); i++) {
      double[] row = h[i];
      double sum = scale * (row[k] + y * row[k + 1] + z * row[third]);
      row[k] -= sum;
      row[k + 1] -= sum * y;
      row[third] -= sum * z;
    }
  }
}
