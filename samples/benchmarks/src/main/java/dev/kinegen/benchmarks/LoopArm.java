package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Trig;

/**
 * The pose as a loop over the links, on the runtime's sines and cosines. It shows what the
 * derivation adds to those.
 */
final class LoopArm {
  private static final double[] IDENTITY = Pose.IDENTITY.toArray();

  private final double[][] links;
  private final double[] pose = new double[12];

  LoopArm(Arm arm) {
    links = arm.links().stream().map(Pose::toArray).toArray(double[][]::new);
  }

  double[] forward(double[] q) {
    System.arraycopy(IDENTITY, 0, pose, 0, 12);
    for (int joint = 0; joint < links.length; joint++) {
      double angle = Trig.reduce(q[joint]);
      double cos = Trig.cosReduced(angle);
      double sin = Trig.sinReduced(angle);
      double[] link = links[joint];
      for (int row = 0; row < 12; row += 4) {
        double x = cos * pose[row] + sin * pose[row + 1];
        double y = cos * pose[row + 1] - sin * pose[row];
        double z = pose[row + 2];
        pose[row] = x * link[0] + y * link[4] + z * link[8];
        pose[row + 1] = x * link[1] + y * link[5] + z * link[9];
        pose[row + 2] = x * link[2] + y * link[6] + z * link[10];
        pose[row + 3] += x * link[3] + y * link[7] + z * link[11];
      }
    }
    return pose;
  }
}
