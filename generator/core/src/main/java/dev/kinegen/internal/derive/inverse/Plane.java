package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Pivots and slides that all move in one plane, as they stand at zero.
 *
 * @param frame has the plane's normal as its z, in the frame that the first of them starts from
 * @param tip the frame that follows the last of them, in {@code frame}
 */
record Plane(Frame frame, List<Member> members, Frame tip) {
  /** One axis of the arm, seen along the normal. */
  sealed interface Member {
    int axis();
  }

  /** Turns about a centre; {@code sense} is -1 if its axis opposes the normal. */
  record Pivot(int axis, Vector centre, int sense) implements Member {}

  /** Slides along a unit vector. */
  record Slide(int axis, Vector direction) implements Member {}

  /**
   * Returns the plane of the axes {@code from} up to but excluding {@code to}, if they have one.
   */
  static Optional<Plane> of(Geometry arm, int from, int to) {
    return frameOf(arm, from, to)
        .flatMap(
            frame -> {
              List<Member> members = new ArrayList<>();
              for (int axis = from; axis < to; axis++) {
                Frame own = frame.locate(arm.links(from, axis));
                boolean turns = arm.movingAxis(axis).turns();
                if (turns ? arm.senseOf(own.z()) == 0 : !arm.vanishes(own.z().z())) {
                  return Optional.empty();
                }
                members.add(
                    turns
                        ? new Pivot(axis, own.origin().flat(), arm.senseOf(own.z()))
                        : new Slide(axis, own.z().flat()));
              }
              return Optional.of(
                  new Plane(frame, List.copyOf(members), frame.locate(arm.links(from, to))));
            });
  }

  List<Pivot> pivots() {
    return members.stream().filter(Pivot.class::isInstance).map(Pivot.class::cast).toList();
  }

  /** Returns whether the tip never tilts: it has no pivots, or their couplings cancel. */
  boolean staysLevel(Geometry arm) {
    return pivots().stream()
        .map(pivot -> arm.movingAxis(pivot.axis()).drive().times(pivot.sense()))
        .reduce(Amount.ZERO, Amount::plus)
        .isConstant();
  }

  /** A pivot gives the normal. Else two slides do, or one slide and the axis before it. */
  private static Optional<Frame> frameOf(Geometry arm, int from, int to) {
    OptionalInt pivot =
        IntStream.range(from, to).filter(axis -> arm.movingAxis(axis).turns()).findFirst();
    Frame first = arm.links(from, pivot.orElse(from));
    if (pivot.isPresent()) {
      return Optional.of(first);
    }
    Vector other =
        to - from > 1 ? arm.links(from, from + 1).z() : Frame.identity(first.builder()).z();
    Vector normal = first.z().cross(other);
    if (!arm.zeroTest().neverVanishes(normal.dot(normal))) {
      return Optional.of(first.withAxisAsZ(Axis.X))
          .filter(unused -> to - from == 1 && (from == 0 || arm.vanishes(normal.dot(normal))));
    }
    Vector unit = normal.times(normal.x().number(1).over(normal.length()));
    return Optional.of(new Frame(first.z(), unit.cross(first.z()), unit, first.origin()));
  }
}
