package dev.kinegen.internal.calibrate;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The weighted products of some columns, summed six rows at a time. No row is kept. */
final class Gram {
  private final double[][] sums;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;

  Gram(int columns) {
    sums = new double[columns][columns];
    xs = new double[columns];
    ys = new double[columns];
    zs = new double[columns];
  }

  /** Adds one twist to each column, with a weight for its linear and one for its angular part. */
  void add(double[][] twists, double linear, double angular) {
    add(twists, 0, linear);
    if (angular != 0) {
      add(twists, 3, angular);
    }
  }

  private void add(double[][] twists, int from, double weight) {
    for (int i = 0; i < twists.length; i++) {
      xs[i] = twists[i][from];
      ys[i] = twists[i][from + 1];
      zs[i] = twists[i][from + 2];
      double x = weight * xs[i];
      double y = weight * ys[i];
      double z = weight * zs[i];
      double[] row = sums[i];
      for (int j = 0; j <= i; j++) {
        row[j] += x * xs[j] + y * ys[j] + z * zs[j];
      }
    }
  }

  RealMatrix matrix() {
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < i; j++) {
        sums[j][i] = sums[i][j];
      }
    }
    return MatrixUtils.createRealMatrix(sums);
  }
}
