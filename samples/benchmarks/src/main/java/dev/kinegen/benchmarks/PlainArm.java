package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;

/** The pose as a product of 4×4 arrays, the way it is first written. It does not allocate. */
final class PlainArm {
  private static final double[] IDENTITY = Pose.IDENTITY.toArray4x4();

  private final double[][] links;
  private final double[] a = IDENTITY.clone();
  private double[] pose = new double[16];
  private double[] spare = new double[16];

  PlainArm(Arm arm) {
    links = arm.links().stream().map(Pose::toArray4x4).toArray(double[][]::new);
  }

  double[] forward(double[] q) {
    System.arraycopy(IDENTITY, 0, pose, 0, 16);
    for (int joint = 0; joint < links.length; joint++) {
      double cos = Math.cos(q[joint]);
      double sin = Math.sin(q[joint]);
      double[] link = links[joint];
      for (int column = 0; column < 4; column++) {
        a[column] = cos * link[column] - sin * link[4 + column];
        a[4 + column] = sin * link[column] + cos * link[4 + column];
        a[8 + column] = link[8 + column];
      }
      multiply();
    }
    return pose;
  }

  private void multiply() {
    for (int row = 0; row < 16; row += 4) {
      for (int column = 0; column < 4; column++) {
        double sum = 0;
        for (int k = 0; k < 4; k++) {
          sum += pose[row + k] * a[4 * k + column];
        }
        spare[row + column] = sum;
      }
    }
    double[] product = spare;
    spare = pose;
    pose = product;
  }
}
