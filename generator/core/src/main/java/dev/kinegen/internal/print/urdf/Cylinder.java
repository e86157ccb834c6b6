package dev.kinegen.internal.print.urdf;

import dev.kinegen.runtime.Pose;
import java.util.Optional;
import org.hipparchus.linear.RealVector;

/** A visual of a link. As in URDF, it is centred on its origin, and lies along that frame's z. */
record Cylinder(String link, Material material, Origin origin, double radius, double length) {
  enum Material {
    LINK("0.7 0.7 0.7 1", 1),
    JOINT("0.2 0.4 0.8 1", 1.5),
    RAIL("0.3 0.3 0.3 1", 0.7);

    final String rgba;
    private final double thickness;

    Material(String rgba, double thickness) {
      this.rgba = rgba;
      this.thickness = thickness;
    }
  }

  /** Returns the cylinder between two points, unless it is too short to be seen or overflows. */
  static Optional<Cylinder> between(
      String link, Material material, RealVector from, RealVector to, double linkRadius) {
    double length = from.getDistance(to);
    if (!Double.isFinite(length) || length < linkRadius / 10) {
      return Optional.empty();
    }
    double[] along = to.subtract(from).toArray();
    double[] middle = from.combine(0.5, 0.5, to).toArray();
    double across = StrictMath.hypot(along[0], along[1]);
    double yaw = across == 0 ? 0 : StrictMath.atan2(along[1], along[0]);
    Pose pose =
        Pose.fromRpy(0, StrictMath.atan2(across, along[2]), yaw)
            .withTranslation(middle[0], middle[1], middle[2]);
    return Optional.of(
        new Cylinder(link, material, Origin.of(pose), material.thickness * linkRadius, length));
  }
}
