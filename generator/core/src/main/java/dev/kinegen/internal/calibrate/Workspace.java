package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Joint;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** Postures all over the joints' ranges: what a calibration should be good for. */
final class Workspace {
  static final double LEAST_SIZE = 1e-4;

  /** A gimbal's tool point hardly moves, so with orientations this is the least size. */
  private static final double GIMBAL_SIZE = 0.1;

  private Workspace() {}

  /** Returns seeded postures. A slide without limits keeps to the range that was measured. */
  static List<double[]> postures(Chain chain, Measurements data) {
    List<Joint> joints = new ReferenceArm(chain.arm()).joints();
    List<double[]> ranges =
        IntStream.range(0, joints.size()).mapToObj(i -> range(joints.get(i), i, data)).toList();
    Random random = new Random(1);
    return Stream.generate(
            () ->
                ranges.stream()
                    .mapToDouble(ends -> ends[0] + random.nextDouble() * (ends[1] - ends[0]))
                    .toArray())
        .limit(100 + 10L * joints.size())
        .toList();
  }

  /** Returns where the chain puts the tool point. */
  static List<double[]> points(Chain chain, double[] values, List<double[]> postures) {
    return postures.stream()
        .map(chain.model(values))
        .map(pose -> pose.transformPoint(0, 0, 0))
        .toList();
  }

  /** Returns the length that errors are judged against: about the workspace's radius. */
  static double size(Chain chain, Measurements data) {
    double nominal = radius(points(chain, chain.nominal(), postures(chain, data)));
    return Math.max(nominal, spread(data));
  }

  /** Returns about the radius of the measured points. */
  static double spread(Measurements data) {
    return Math.max(data.hasOrientation() ? GIMBAL_SIZE : LEAST_SIZE, radius(data.points()));
  }

  /** Returns the median distance of points from their middle, which no wrong one disturbs. */
  static double radius(List<double[]> points) {
    double[] middle =
        IntStream.range(0, 3)
            .mapToDouble(axis -> Errors.median(points.stream().mapToDouble(p -> p[axis]).toArray()))
            .toArray();
    return Errors.median(
        points.stream().mapToDouble(p -> MathArrays.distance(p, middle)).toArray());
  }

  private static double[] range(Joint joint, int index, Measurements data) {
    double span = joint.upper() - joint.lower();
    if (joint.type() == Joint.Type.REVOLUTE) {
      return span < 100
          ? new double[] {joint.lower(), joint.upper()}
          : new double[] {-2 * Math.PI, 2 * Math.PI};
    }
    if (span < 100) {
      return new double[] {joint.lower(), joint.upper()};
    }
    double[] seen = data.rows().stream().mapToDouble(row -> row.q()[index]).sorted().toArray();
    int trimmed = seen.length / 10;
    return new double[] {seen[trimmed], seen[seen.length - 1 - trimmed]};
  }
}
