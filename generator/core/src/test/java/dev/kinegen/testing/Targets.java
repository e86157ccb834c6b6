package dev.kinegen.testing;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Target;
import java.util.stream.IntStream;

/**
 * Targets that an arm meets in a posture. The tool's axis is x for a pitch, and z for a direction.
 */
public enum Targets {
  POSE,
  POINT,
  POINTING,
  PITCHED;

  public Target of(Kinematics arm, double... q) {
    double[] m = arm.pose(q).toArray();
    return switch (this) {
      case POSE -> new Target().setPose(m);
      case POINT -> new Target().setPoint(m[3], m[7], m[11]);
      case POINTING -> new Target().setPointing(m[3], m[7], m[11], m[2], m[6], m[10]);
      case PITCHED ->
          new Target()
              .setToolAxis(1, 0, 0)
              .setPitched(m[3], m[7], m[11], Math.atan2(m[8], Math.hypot(m[0], m[4])));
    };
  }

  /** Returns the largest difference between two postures' poses, in the entries that count. */
  public double miss(Kinematics arm, double[] q, double[] wanted) {
    double[] a = arm.pose(q).toArray();
    double[] b = arm.pose(wanted).toArray();
    IntStream entries =
        switch (this) {
          case POSE -> IntStream.range(0, 12);
          case POINT -> IntStream.of(3, 7, 11);
          case POINTING -> IntStream.of(3, 7, 11, 2, 6, 10);
          case PITCHED -> IntStream.of(3, 7, 11, 8);
        };
    return entries.mapToDouble(i -> Math.abs(a[i] - b[i])).reduce(0, Math::max);
  }
}
