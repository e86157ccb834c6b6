package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.urdf.Urdf.Connection;
import dev.kinegen.internal.importing.urdf.Urdf.Crossing;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The joints from a URDF's base to its tip, as written or with the noise of CAD exports removed.
 */
final class UrdfChain {
  /** Doubles that should be zero come out below this. */
  private static final double LEAST_NOISE = 1e-12;

  private static final double MOST_NOISE = 1e-6;

  /** A joint's frame in its parent's, and a frame in that whose z axis is the joint's. */
  record Hinge(Connection joint, Pose origin, Pose onAxis) {}

  private final List<Hinge> hinges = new ArrayList<>();
  private final boolean cleans;
  private final double noise;
  private int snapped;
  private int zeroed;

  UrdfChain(List<Crossing> path, boolean cleans) {
    this.cleans = cleans;
    // A file that has 1.5708 for pi/2 means nothing by 1e-8.
    this.noise =
        path.stream()
            .flatMap(crossing -> crossing.joint().numbers("origin.rpy", "0 0 0").stream())
            .mapToDouble(angle -> Math.min(MOST_NOISE, Math.abs(snap(angle) - angle.doubleValue())))
            .reduce(LEAST_NOISE, Math::max);
    for (Crossing crossing : path) {
      Connection joint = crossing.joint();
      double[] xyz = read(joint.numbers("origin.xyz", "0 0 0"), false);
      double[] rpy = read(joint.numbers("origin.rpy", "0 0 0"), true);
      Pose origin = Pose.fromRpy(rpy[0], rpy[1], rpy[2]).withTranslation(xyz[0], xyz[1], xyz[2]);
      hinges.add(
          new Hinge(
              joint,
              crossing.isBackwards() ? origin.inverse() : origin,
              joint.moves() ? onAxis(joint) : Pose.IDENTITY));
    }
  }

  List<Hinge> hinges() {
    return hinges;
  }

  /** Says what was cleaned, if anything was. */
  Optional<String> cleaning() {
    List<String> changes = new ArrayList<>();
    if (snapped > 0) {
      changes.add("angles set to multiples of pi/2: " + snapped);
    }
    if (zeroed > 0) {
      changes.add("values under " + Decimals.rounded(noise, 1) + " set to 0: " + zeroed);
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of("cleaned CAD noise (" + String.join("; ", changes) + ")");
  }

  /** Returns the tip's pose in the base's frame. */
  Pose pose(double[] q) {
    Pose pose = Pose.IDENTITY;
    int next = 0;
    for (Hinge hinge : hinges) {
      pose = pose.times(hinge.origin());
      if (hinge.joint().moves()) {
        double value = q[next++];
        Pose motion =
            hinge.joint().type().equals("prismatic")
                ? Pose.translation(0, 0, value)
                : Pose.rotationZ(value);
        pose = pose.times(hinge.onAxis()).times(motion).times(hinge.onAxis().inverse());
      }
    }
    return pose;
  }

  private Pose onAxis(Connection joint) {
    double[] axis = read(joint.numbers("axis.xyz", "1 0 0"), false);
    double across = Math.hypot(axis[0], axis[1]);
    if (across == 0 && axis[2] == 0) {
      throw new Problem(
          joint.at(),
          "the axis of joint " + Source.quote(joint.name()) + " is zero; give it a direction");
    }
    double tilt = StrictMath.atan2(across, axis[2]);
    return across == 0 ? Pose.rotationX(tilt) : Pose.fromAxisAngle(-axis[1], axis[0], 0, tilt);
  }

  private double[] read(List<BigDecimal> numbers, boolean areAngles) {
    double[] values = new double[numbers.size()];
    for (int i = 0; i < values.length; i++) {
      double written = numbers.get(i).doubleValue();
      values[i] =
          !cleans
              ? written
              : Math.abs(written) < noise ? 0 : areAngles ? snap(numbers.get(i)) : written;
      zeroed += values[i] == 0 && written != 0 ? 1 : 0;
      snapped += values[i] != 0 && values[i] != written ? 1 : 0;
    }
    return values;
  }

  private static double snap(BigDecimal angle) {
    OptionalInt quarters =
        Math.abs(angle.doubleValue()) < 100 ? Snapping.snap(angle) : OptionalInt.empty();
    return quarters.isPresent() ? quarters.getAsInt() * Math.PI / 2 : angle.doubleValue();
  }
}
