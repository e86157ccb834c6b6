package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.ihmc.euclid.matrix.Matrix3D;

/** The published masses, typed here again for Mecano. */
final class Masses {
  /**
   * A body on a link.
   *
   * @param frame at its centre of mass, in the frame that the link's joint turns
   */
  record Body(int link, double mass, Pose frame, Matrix3D inertia) {}

  // The mass, its centre, and xx, yy, zz, xy, xz, yz, in the frame that each row of the table ends
  // in.
  private static final double[][] PUMA = {
    {0, 0, 0, 0, 0, 0.35, 0, 0, 0, 0},
    {17.4, -0.3638, 0.006, 0.2275, 0.13, 0.524, 0.539, 0, 0, 0},
    {4.8, -0.0203, -0.0141, 0.07, 0.066, 0.086, 0.0125, 0, 0, 0},
    {0.82, 0, 0.019, 0, 0.0018, 0.0013, 0.0018, 0, 0, 0},
    {0.34, 0, 0, 0, 0.0003, 0.0004, 0.0003, 0, 0, 0},
    {0.09, 0, 0, 0.032, 0.00015, 0.00015, 0.00004, 0, 0, 0}
  };

  private static final double[][] PANDA = {
    {
      4.970684, 0.003875, 0.002081, -0.04762, 0.70337, 0.70661, 0.009117, -0.000139, 0.006772,
      0.019169
    },
    {
      0.646926, -0.003141, -0.02872, 0.003495, 0.007962, 0.02811, 0.025995, -0.003925, 0.010254,
      0.000704
    },
    {
      3.228604, 0.027518, 0.039252, -0.066502, 0.037242, 0.036155, 0.01083, -0.004761, -0.011396,
      -0.012805
    },
    {
      3.587895, -0.05317, 0.104419, 0.027454, 0.025853, 0.019552, 0.028323, 0.007796, -0.001332,
      0.008641
    },
    {
      1.225946, -0.011953, 0.041065, -0.038437, 0.035549, 0.029474, 0.008627, -0.002117, -0.004037,
      0.000229
    },
    {
      1.666555, 0.060149, -0.014117, -0.010517, 0.001964, 0.004354, 0.005433, 0.000109, -0.001158,
      0.000341
    },
    {
      0.735522, 0.010517, -0.004252, 0.061597, 0.012516, 0.010027, 0.004815, -0.000428, -0.001196,
      -0.000741
    }
  };

  private static final double[] PANDA_RISES = {0.333, 0, 0.316, 0, 0.384, 0, 0};
  private static final double[] PANDA_HAND = {0.73, -0.01, 0, 0.03, 0.001, 0.0025, 0.0017, 0, 0, 0};

  private Masses() {}

  static List<Body> bodies(Arm arm) {
    if (arm == Arm.PUMA560) {
      return IntStream.range(0, 6).mapToObj(i -> body(i, arm.links().get(i), PUMA[i])).toList();
    }
    Body hand = body(6, Pose.rotationZ(-Math.PI / 4).withTranslation(0, 0, 0.107), PANDA_HAND);
    return Stream.concat(
            IntStream.range(0, 7)
                .mapToObj(i -> body(i, Pose.translation(0, 0, PANDA_RISES[i]), PANDA[i])),
            Stream.of(hand))
        .toList();
  }

  /** Returns the rotors' inertias, which Mecano does not model. */
  static double[] rotors(Arm arm) {
    return arm == Arm.PUMA560
        ? new double[] {0.78403, 2.3248148, 0.5768733, 0.1907906, 0.1707063, 0.1940645}
        : new double[7];
  }

  private static Body body(int link, Pose frame, double[] v) {
    return new Body(
        link,
        v[0],
        frame.times(Pose.translation(v[1], v[2], v[3])),
        new Matrix3D(v[4], v[7], v[8], v[7], v[5], v[9], v[8], v[9], v[6]));
  }
}
