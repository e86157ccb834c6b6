package dev.kinegen.internal.importing.urdf;

import static dev.kinegen.internal.importing.draft.Rounding.SAME;

import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fits standard DH rows to a sequence of joint axes. Each row is fitted to the frame that the rows
 * before it give once they are rounded, so rounding does not add up.
 */
final class DhFit {
  /**
   * Axes within this sine of parallel, about 6°, have a common normal that is far away or shaky.
   */
  private static final double NEARLY_PARALLEL = 0.1;

  /** A joint's DH values, and a fixed row to follow if they cannot reach the next axis. */
  record Fit(double theta, double d, double a, double alpha, Optional<Pose> bridge) {
    Pose withoutBridge() {
      return Pose.rotationZ(theta)
          .withTranslation(0, 0, d)
          .times(Pose.rotationX(alpha).withTranslation(a, 0, 0));
    }

    Pose pose() {
      return withoutBridge().times(bridge.orElse(Pose.IDENTITY));
    }
  }

  /** The whole table. */
  record Table(Pose base, List<Fit> rows, Pose tool) {}

  private DhFit() {}

  /** Takes a frame on each joint's axis and the tip's frame, all in the base's frame. */
  static Table fit(List<Pose> axes, Pose tip) {
    Pose base = base(axes.get(0));
    Pose frame = base;
    List<Fit> rows = new ArrayList<>();
    for (Pose next : axes.subList(1, axes.size())) {
      Fit row = row(frame.inverse().times(next));
      rows.add(row);
      frame = frame.times(row.pose());
    }
    Pose end = frame.inverse().times(tip);
    double reach = Math.hypot(end.x(), end.y());
    boolean isRadial = reach > SAME && Math.abs(end.y()) < SAME;
    Fit last =
        new Fit(
            0,
            Rounding.length(end.z()),
            isRadial ? Rounding.length(end.x()) : 0,
            0,
            Optional.empty());
    rows.add(last);
    return new Table(base, rows, Rounding.pose(last.pose().inverse().times(end)));
  }

  /** Returns the frame on the first axis that is nearest the base's own. */
  private static Pose base(Pose axis) {
    double[] origin = axis.inverse().transformPoint(0, 0, 0);
    double[] x = axis.inverse().transformDirection(1, 0, 0);
    double heading = Math.hypot(x[0], x[1]) < NEARLY_PARALLEL ? 0 : StrictMath.atan2(x[1], x[0]);
    return Rounding.pose(axis.times(Pose.rotationZ(heading).withTranslation(0, 0, origin[2])));
  }

  /** Takes a frame on the next axis, seen from the frame whose z axis is this joint's. */
  private static Fit row(Pose next) {
    double[] z = next.transformDirection(0, 0, 1);
    double sin = Math.hypot(z[0], z[1]);
    boolean isParallel = sin < SAME;
    if (!isParallel && sin < NEARLY_PARALLEL) {
      Pose onAxis = Rounding.pose(base(next));
      return new Fit(0, 0, 0, 0, Optional.of(onAxis));
    }
    double heading =
        isParallel
            ? Math.hypot(next.x(), next.y()) < SAME ? 0 : StrictMath.atan2(next.y(), next.x())
            : StrictMath.atan2(z[0], -z[1]);
    // Of the normal's two directions, the one nearer the x axis before keeps offsets small.
    double theta =
        Rounding.angle(
            Math.abs(heading) > Math.PI / 2 + SAME
                ? heading - Math.copySign(Math.PI, heading)
                : heading);
    Pose turned = Pose.rotationZ(-theta).times(next);
    double[] tilted = turned.transformDirection(0, 0, 1);
    double alpha = isParallel ? z[2] > 0 ? 0 : Math.PI : StrictMath.atan2(-tilted[1], tilted[2]);
    double d = isParallel ? 0 : turned.z() - turned.y() * tilted[2] / tilted[1];
    return new Fit(
        theta,
        Rounding.length(d),
        Rounding.length(turned.x()),
        Rounding.angle(alpha),
        Optional.empty());
  }
}
