package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.print.urdf.Cylinder.Material;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceArm.Segment;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Draws an arm as rods between its frames, hubs on its joints, and rails along its slides. */
final class Visuals {
  private static final double RADII_IN_A_LENGTH = 60;

  private final ReferenceArm arm;
  private final double radius;
  private final List<Cylinder> cylinders = new ArrayList<>();

  Visuals(ReferenceArm arm) {
    this.arm = arm;
    double length =
        arm.segments().stream()
            .skip(1) // Where the base stands says nothing of the arm's size.
            .mapToDouble(row -> point(row.before().times(row.after())).getNorm() + stroke(row))
            .sum();
    radius = (length > 0 ? length : 1) / RADII_IN_A_LENGTH;
  }

  List<Cylinder> cylinders() {
    return cylinders;
  }

  void addRod(String link, Pose from, Pose to) {
    add(link, Material.LINK, point(from), point(to));
  }

  /** Draws a row's joint at the origin of the link that it moves. */
  void addHub(String link, Segment row) {
    if (row.row().moves()) {
      RealVector half = row.axis().mapMultiply(2 * radius);
      add(link, Material.JOINT, half.mapMultiply(-1), half);
    }
  }

  /** Draws a slide's travel on the link that it slides on. */
  void addRail(String link, Pose origin, Segment row) {
    double[] axis = row.axis().toArray();
    RealVector along = new ArrayRealVector(origin.transformDirection(axis[0], axis[1], axis[2]));
    add(
        link,
        Material.RAIL,
        point(origin).combine(1, -travel(row, -1), along),
        point(origin).combine(1, travel(row, 1), along));
  }

  private void add(String link, Material material, RealVector from, RealVector to) {
    Cylinder.between(link, material, from, to, radius).ifPresent(cylinders::add);
  }

  private double stroke(Segment row) {
    return travel(row, -1) + travel(row, 1);
  }

  /** Returns how far a row slides forwards (1) or backwards (-1); 0 if that has no end. */
  private double travel(Segment row, int way) {
    double most =
        row.row().drive().factors().keySet().stream()
            .map(j -> Limit.of(arm.joints().get(j)).times(way * row.factors().getEntry(j)))
            .mapToDouble(Limit::upper)
            .sum();
    return row.row().type() == RowType.PRISMATIC && Double.isFinite(most) ? Math.max(0, most) : 0;
  }

  private static RealVector point(Pose pose) {
    return new ArrayRealVector(pose.transformPoint(0, 0, 0));
  }
}
