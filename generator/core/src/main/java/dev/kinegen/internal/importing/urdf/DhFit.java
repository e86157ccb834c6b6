package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * Fits standard DH rows to a sequence of joint axes. Each row is fitted to the frame that the rows
 * before it give once they are rounded, so rounding does not add up.
 */
final class DhFit {
  /** Two axes, or a length and zero, that differ by less are the same. */
  private static final double SAME = 1e-10;

  private static final int DECIMALS = 12;

  /**
   * Axes within this sine of parallel, about 6°, have a common normal that is far away or shaky.
   */
  private static final double NEARLY_PARALLEL = 0.1;

  /** A joint's DH values, and a fixed row to follow if they cannot reach the next axis. */
  record Fit(double theta, double d, double a, double alpha, Optional<Pose> bridge) {
    Pose pose() {
      return Pose.rotationZ(theta)
          .withTranslation(0, 0, d)
          .times(Pose.rotationX(alpha).withTranslation(a, 0, 0))
          .times(bridge.orElse(Pose.IDENTITY));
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
    Fit last = new Fit(0, length(end.z()), isRadial ? length(end.x()) : 0, 0, Optional.empty());
    rows.add(last);
    return new Table(base, rows, rounded(last.pose().inverse().times(end)));
  }

  /** Returns the frame on the first axis that is nearest the base's own. */
  private static Pose base(Pose axis) {
    double[] origin = axis.inverse().transformPoint(0, 0, 0);
    double[] x = axis.inverse().transformDirection(1, 0, 0);
    double heading = Math.hypot(x[0], x[1]) < NEARLY_PARALLEL ? 0 : StrictMath.atan2(x[1], x[0]);
    return rounded(axis.times(Pose.rotationZ(heading).withTranslation(0, 0, origin[2])));
  }

  /** Takes a frame on the next axis, seen from the frame whose z axis is this joint's. */
  private static Fit row(Pose next) {
    double[] z = next.transformDirection(0, 0, 1);
    double sin = Math.hypot(z[0], z[1]);
    boolean isParallel = sin < SAME;
    if (!isParallel && sin < NEARLY_PARALLEL) {
      Pose onAxis = rounded(base(next));
      return new Fit(0, 0, 0, 0, Optional.of(onAxis));
    }
    double heading =
        isParallel
            ? Math.hypot(next.x(), next.y()) < SAME ? 0 : StrictMath.atan2(next.y(), next.x())
            : StrictMath.atan2(z[0], -z[1]);
    // Of the normal's two directions, the one nearer the x axis before keeps offsets small.
    double theta =
        angle(
            Math.abs(heading) > Math.PI / 2 + SAME
                ? heading - Math.copySign(Math.PI, heading)
                : heading);
    Pose turned = Pose.rotationZ(-theta).times(next);
    double[] tilted = turned.transformDirection(0, 0, 1);
    double alpha = isParallel ? z[2] > 0 ? 0 : Math.PI : StrictMath.atan2(-tilted[1], tilted[2]);
    double d = isParallel ? 0 : turned.z() - turned.y() * tilted[2] / tilted[1];
    return new Fit(theta, length(d), length(turned.x()), angle(alpha), Optional.empty());
  }

  private static Pose rounded(Pose pose) {
    double[] rpy = pose.toRpy();
    boolean isLocked = Math.abs(Math.abs(rpy[1]) - Math.PI / 2) < SAME;
    double roll =
        isLocked ? Math.IEEEremainder(rpy[0] - Math.signum(rpy[1]) * rpy[2], 2 * Math.PI) : rpy[0];
    return Pose.fromRpy(angle(roll), angle(rpy[1]), isLocked ? 0 : angle(rpy[2]))
        .withTranslation(length(pose.x()), length(pose.y()), length(pose.z()));
  }

  static String lengthText(double metres) {
    return Decimals.text(decimal(metres));
  }

  /** Writes a multiple of 15° with pi. */
  static String angleText(double radians) {
    int steps = (int) Math.rint(radians / (Math.PI / 12));
    return steps != 0 && angle(radians) == steps * (Math.PI / 12)
        ? Snapping.multipleOfPi(new BigFraction(steps == -12 ? 12 : steps, 12))
        : Decimals.text(decimal(radians));
  }

  private static double length(double metres) {
    return decimal(metres).doubleValue();
  }

  private static double angle(double radians) {
    double round = Math.rint(radians / (Math.PI / 12)) * (Math.PI / 12);
    return Math.abs(radians - round) < SAME ? round : length(radians);
  }

  /** Rounds to the shortest decimal that is within the rounding of the steps before. */
  private static BigDecimal decimal(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal coarse = exact.setScale(DECIMALS - 3, RoundingMode.HALF_EVEN);
    return Math.abs(coarse.doubleValue() - value) < SAME / 10
        ? coarse
        : exact.setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }
}
