package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An arm as {@code L0 A0 L1 A1 ... Ln}: links between axes that turn about, or slide along, their
 * own z. Questions about it are answered exactly, never within a tolerance.
 *
 * @param held the joint whose axis has become part of a link
 * @param isReversed whether it runs from the tool to the world
 */
record Geometry(
    List<Frame> links,
    List<MovingAxis> movingAxes,
    ZeroTest zeroTest,
    OptionalInt held,
    boolean isReversed) {
  /**
   * One row's motion.
   *
   * @param drive the multiples of the joints that it moves by
   * @param name its number in comments and messages
   */
  record MovingAxis(boolean turns, Amount drive, String name) {}

  static Geometry of(Chain chain, Builder builder, ZeroTest zeroTest) {
    List<Frame> links = new ArrayList<>();
    List<MovingAxis> movingAxes = new ArrayList<>();
    Frame link = Frame.identity(builder);
    for (Motion motion : chain.motions()) {
      boolean turns = motion instanceof Motion.Turn;
      if (!motion.amount().isConstant()) {
        Frame toAxis = Frame.identity(builder).withAxisAsZ(motion.axis());
        links.add(link.times(toAxis));
        movingAxes.add(
            new MovingAxis(
                turns,
                motion.amount().withConstant(Exact.ZERO),
                Integer.toString(movingAxes.size() + 1)));
        link = toAxis.inverse();
      }
      link =
          link.moved(
              motion.axis(), turns, new Real(builder, builder.of(motion.amount().constant())));
    }
    links.add(link);
    return new Geometry(
            List.copyOf(links), List.copyOf(movingAxes), zeroTest, OptionalInt.empty(), false)
        .withStagesMerged();
  }

  /** Returns the arm with one joint at its seed, unless that joint shares an axis with another. */
  Optional<Geometry> holding(int joint) {
    Geometry arm = this;
    for (int axis = axes() - 1; axis >= 0; axis--) {
      Amount drive = movingAxis(axis).drive();
      if (drive.joints().containsKey(joint)) {
        if (drive.joints().size() > 1) {
          return Optional.empty();
        }
        Builder builder = link(0).builder();
        Real motion = new Real(builder, builder.input("seed", joint)).times(drive.factor(joint));
        arm = arm.without(axis, arm.link(axis).moved(Axis.Z, movingAxis(axis).turns(), motion));
      }
    }
    return Optional.of(
        new Geometry(arm.links, arm.movingAxes, zeroTest, OptionalInt.of(joint), isReversed));
  }

  /** Returns the same loop seen from the tool, whose goal is the inverse of the pose. */
  Geometry reversed() {
    List<Frame> back = new ArrayList<>(links.stream().map(Frame::inverse).toList());
    List<MovingAxis> undoing =
        new ArrayList<>(
            movingAxes.stream()
                .map(m -> new MovingAxis(m.turns(), m.drive().times(-1), m.name()))
                .toList());
    Collections.reverse(back);
    Collections.reverse(undoing);
    return new Geometry(List.copyOf(back), List.copyOf(undoing), zeroTest, held, !isReversed);
  }

  /** Swaps a first slide with a turn about a parallel axis after it, as the two commute. */
  Geometry withTurretFirst() {
    if (!types().startsWith("PR") || senseOf(link(1).z()) == 0) {
      return this;
    }
    List<Frame> otherLinks = new ArrayList<>(links);
    otherLinks.set(0, links(0, 1));
    otherLinks.set(1, Frame.identity(link(0).builder()));
    List<MovingAxis> otherAxes = new ArrayList<>(movingAxes);
    otherAxes.set(0, movingAxis(1));
    otherAxes.set(
        1,
        new MovingAxis(
            false, movingAxis(0).drive().times(senseOf(link(1).z())), movingAxis(0).name()));
    return new Geometry(
        List.copyOf(otherLinks), List.copyOf(otherAxes), zeroTest, held, isReversed);
  }

  int axes() {
    return movingAxes.size();
  }

  MovingAxis movingAxis(int axis) {
    return movingAxes.get(axis);
  }

  /** Returns the axes' types as letters, such as RRPR. */
  String types() {
    return movingAxes.stream()
        .map(movingAxis -> movingAxis.turns() ? "R" : "P")
        .collect(Collectors.joining());
  }

  /** Fills a text's {@code %s} with the names of some axes. */
  String withAxisNames(String text, int... axes) {
    return String.format(
        Locale.ROOT, text, IntStream.of(axes).mapToObj(axis -> movingAxis(axis).name()).toArray());
  }

  /** Returns the link that leads to an axis; the one after the last leads to the tool. */
  Frame link(int axis) {
    return links.get(axis);
  }

  /** Returns the product of the links {@code from} to {@code to}, with the axes between at 0. */
  Frame links(int from, int to) {
    return links.subList(from, to + 1).stream().reduce(Frame::times).orElseThrow();
  }

  /** Returns whether an axis is parallel or opposed to the one before. */
  boolean isParallel(int axis) {
    return isAlongZ(link(axis).z());
  }

  /** Returns 1 for a direction along z, -1 for one against it, and otherwise 0. */
  int senseOf(Vector direction) {
    return isAlongZ(direction) ? zeroTest.signOf(direction.z()) : 0;
  }

  /** Returns whether a direction is off the z axis, whatever the parameters. */
  boolean isOffZ(Vector direction) {
    return zeroTest.neverVanishes(direction.flatDot(direction));
  }

  private boolean isAlongZ(Vector direction) {
    return vanishes(direction.x()) && vanishes(direction.y());
  }

  /**
   * Returns the point, in an axis's frame, where it crosses the one before. It is empty if the
   * angle between the axes depends on a held joint, since they may then be parallel.
   */
  Optional<Vector> crossing(int axis) {
    Frame link = link(axis);
    Real lean = link.z().flatDot(link.z());
    if (isParallel(axis)
        || lean.value().node().isPerCall()
        || !vanishes(link.origin().flatCross(link.z()))) {
      return Optional.empty();
    }
    return Optional.of(Vector.onAxis(link.origin().flatDot(link.z()).over(lean).negate()));
  }

  /**
   * Returns the sum of all constant offsets, which sets the scale of rounding errors; 1 if that is
   * 0.
   */
  Real size() {
    Real size =
        links.stream()
            .map(Frame::origin)
            .flatMap(origin -> Stream.of(origin.x(), origin.y(), origin.z()))
            .map(Real::abs)
            .reduce(Real::plus)
            .orElseThrow();
    return vanishes(size) ? size.number(1) : size;
  }

  boolean vanishes(Real real) {
    return zeroTest.vanishes(real);
  }

  /** Merges neighbouring parallel slides that the same joints drive, as in a cascade elevator. */
  private Geometry withStagesMerged() {
    for (int axis = 1; axis < axes(); axis++) {
      MovingAxis lower = movingAxis(axis - 1);
      MovingAxis upper = movingAxis(axis);
      if (!lower.turns()
          && !upper.turns()
          && lower.drive().joints().keySet().equals(upper.drive().joints().keySet())
          && senseOf(link(axis).z()) != 0) {
        Amount both = upper.drive().plus(lower.drive().times(senseOf(link(axis).z())));
        Geometry merged = without(axis - 1, link(axis - 1));
        List<MovingAxis> others = new ArrayList<>(merged.movingAxes);
        others.set(axis - 1, new MovingAxis(false, both, upper.name()));
        return new Geometry(merged.links, List.copyOf(others), zeroTest, held, isReversed)
            .withStagesMerged();
      }
    }
    return this;
  }

  /** Drops an axis, given the link up to and through it. */
  private Geometry without(int axis, Frame through) {
    List<Frame> fewerLinks = new ArrayList<>(links);
    List<MovingAxis> fewerAxes = new ArrayList<>(movingAxes);
    fewerLinks.set(axis, through.times(fewerLinks.remove(axis + 1)));
    fewerAxes.remove(axis);
    return new Geometry(
        List.copyOf(fewerLinks), List.copyOf(fewerAxes), zeroTest, held, isReversed);
  }
}
