package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Configuration.Bit;
import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link Configuration} as it is being written. Each bit is the sign of a factor of the
 * Jacobian's determinant. Every axis points the way that its joint moves forwards, so that a label
 * does not depend on how the arm was described.
 */
final class ConfigurationBuilder {
  /** A point that is fixed in the frame after an axis's motion. */
  record Point(int axis, Vector place) {}

  private final Geometry arm;
  private final Builder builder;
  private final Draft draft;
  private final Frame identity;
  private final Map<Part, Bit> bits = new EnumMap<>(Part.class);
  private final Map<Part, Real> values = new EnumMap<>(Part.class);

  ConfigurationBuilder(Geometry arm) {
    this.arm = arm;
    builder = arm.link(0).builder();
    draft = new Draft(builder);
    identity = Frame.identity(builder);
  }

  /** Returns a point of a turning axis. */
  Point on(int axis) {
    return new Point(axis, identity.origin());
  }

  /** The side on which an axis bends the line between two points. */
  void elbow(Point before, int axis, Point after) {
    Real bend = seen(after, axis).flatCross(seen(before, axis)).times(sense(axis));
    add(Part.ELBOW, bend, "joint %s has turned backwards from where the arm is stretched", axis);
  }

  /** The side on which an axis bends the directions of its two neighbours. */
  void wrist(int axis) {
    Real bend = direction(axis - 1, axis).flatCross(direction(axis + 1, axis)).times(sense(axis));
    add(
        Part.WRIST,
        bend,
        "joint %s has turned backwards from where axes %s and %s are nearest to one direction",
        axis,
        axis - 1,
        axis + 1);
  }

  /** The way in which an axis moves a point along another axis. */
  void side(Part part, int axis, Point point, int other) {
    Real speed = seen(point, axis).flatCross(direction(other, axis)).times(sense(axis));
    add(
        part,
        arm.isReversed() ? speed.negate() : speed,
        "turning joint %s forwards moves " + centre() + " against the direction of axis %s",
        axis,
        other);
  }

  /** The way in which an axis moves a point towards where two others meet. */
  void sideOfCrossing(int axis, Point point, Point crossing) {
    add(
        Part.SHOULDER,
        seen(point, axis).flatCross(seen(crossing, axis)).times(sense(axis)),
        "turning joint %s forwards moves " + centre() + " away from where axes %s and %s meet",
        axis,
        crossing.axis() - 1,
        crossing.axis());
  }

  /** The side of a turning axis that a point is on, in the direction of a slide. */
  void boom(int slide, Point pivot, Point point) {
    Real reach = seen(point, slide).z().minus(seen(pivot, slide).z()).times(sense(slide));
    add(
        Part.ELBOW,
        arm.isReversed() ? reach.negate() : reach,
        centre() + " is behind axis %s, in the direction that joint %s slides",
        pivot.axis(),
        slide);
  }

  /** The way in which the first axis moves a point along the normal of two slides. */
  void sideOfSlides(Point point, int first, int second) {
    Vector normal = direction(first, 0).cross(direction(second, 0));
    add(
        Part.SHOULDER,
        seen(point, 0).flatCross(normal).times(sense(0)),
        "turning joint %s forwards moves the wrist against the cross product of axes %s and %s",
        0,
        first,
        second);
  }

  Configuration finish() {
    draft.add(new Step.Solution(values.values().stream().map(Real::value).toList()));
    return new Configuration(List.copyOf(bits.values()), draft.finish(node -> false));
  }

  /** An arm that is solved from the tool has its wrist at the base. */
  private void add(Part solved, Real value, String condition, int... axes) {
    Part part = arm.isReversed() ? Part.values()[2 - solved.ordinal()] : solved;
    bits.put(part, new Bit(part, arm.withAxisNames(condition, axes)));
    values.put(part, value);
  }

  private String centre() {
    return arm.isReversed() ? "the shoulder, as the tool sees it," : "the wrist";
  }

  private Vector seen(Point point, int from) {
    return carry(point.place(), true, point.axis(), from);
  }

  private Vector direction(int axis, int from) {
    return carry(identity.z().map(part -> part.times(sense(axis))), false, axis, from);
  }

  /**
   * Takes a point or a direction from the frame after one axis's motion to that after another's.
   */
  private Vector carry(Vector vector, boolean isPoint, int from, int to) {
    Vector carried = vector;
    for (int axis = from; axis > to; axis--) {
      carried =
          isPoint
              ? arm.link(axis).place(motion(axis).place(carried))
              : arm.link(axis).rotate(motion(axis).rotate(carried));
    }
    for (int axis = from + 1; axis <= to; axis++) {
      carried =
          isPoint
              ? motion(axis).locate(arm.link(axis).locate(carried))
              : motion(axis).unrotate(arm.link(axis).unrotate(carried));
    }
    return carried;
  }

  private Frame motion(int axis) {
    Geometry.MovingAxis moving = arm.movingAxis(axis);
    // Taken forwards, so that a joint's sine is called by its own name.
    Real amount =
        moving.drive().times(sense(axis)).joints().entrySet().stream()
            .map(term -> joint(term.getKey()).times(term.getValue()))
            .reduce(Real::plus)
            .orElseThrow();
    if (!moving.turns()) {
      return identity.at(Vector.onAxis(amount.times(sense(axis))));
    }
    Angle angle = Angle.of(amount);
    Amount drive = moving.drive();
    String suffix =
        drive.isPlainSum() && drive.joints().size() == 1
            ? Integer.toString(drive.joints().firstKey() + 1)
            : "Row" + moving.name();
    angle.x().named(draft, "c" + suffix);
    angle.y().named(draft, "s" + suffix);
    return identity.turned(Axis.Z, sense(axis) > 0 ? angle : angle.negate());
  }

  private Real joint(int index) {
    Real value = new Real(builder, builder.input("q", index));
    draft.name(value.value(), "q" + (index + 1), Name.Role.JOINTS);
    return value;
  }

  /** A coupled axis goes by the last of its joints, which is usually its own. */
  private int sense(int axis) {
    Amount drive = arm.movingAxis(axis).drive();
    return drive.factor(drive.joints().lastKey()).signum();
  }
}
