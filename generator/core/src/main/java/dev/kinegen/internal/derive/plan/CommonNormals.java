package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.model.Motion.Shift;
import dev.kinegen.internal.derive.model.Motion.Turn;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Rewrites the motions from one turning axis to the next in DH form, where that is cheaper: as one
 * length and one twist, with the rest left to the two axes. The axes and the tool stay where they
 * are, but the frames between them do not.
 */
public final class CommonNormals {
  /**
   * Between axes that are more nearly parallel, the common normal is too far away to be accurate.
   */
  private static final BigDecimal LEAST_SINE = new BigDecimal("0.05");

  private CommonNormals() {}

  public static Chain of(Chain chain) {
    List<Chain.Section> sections = new ArrayList<>();
    List<Motion> between = new ArrayList<>();
    Motion last = null;
    for (Motion motion : chain.motions()) {
      if (motion.amount().isConstant()) {
        between.add(motion);
        continue;
      }
      boolean pays =
          last instanceof Turn && motion instanceof Turn && isCostly(last, between, motion);
      List<Motion> motions =
          new ArrayList<>(
              last != null && pays
                  ? rewritten(last.axis(), between, motion.axis(), sections.size())
                  : between);
      motions.add(motion);
      sections.add(new Chain.Section("", List.copyOf(motions), true));
      between.clear();
      last = motion;
    }
    sections.add(new Chain.Section("tool", List.copyOf(between), false));
    return new Chain(List.copyOf(sections), chain.dof());
  }

  /** DH form is cheaper for more than one twist, or for none and a shift along two axes. */
  private static boolean isCostly(Motion from, List<Motion> between, Motion to) {
    if (!between.stream().allMatch(motion -> motion.amount().constant().isKnown())) {
      return false;
    }
    List<Motion> motions =
        Stream.of(List.of(from), between, List.of(to)).flatMap(List::stream).toList();
    List<Factor.Run> runs =
        new Runs(
                Straightened.of(new Chain(List.of(new Chain.Section("", motions, true)), 0))
                    .get(0)
                    .motions())
            .list();
    return runs.size() > 3
        || (runs.size() == 1
            && runs.get(0).legs().stream().mapToInt(leg -> leg.slides().size()).sum() > 1);
  }

  private static List<Motion> rewritten(Axis from, List<Motion> between, Axis to, int number) {
    Builder builder = new Builder();
    Frame link = Frame.identity(builder).withAxisAsZ(from).inverse();
    for (Motion motion : between) {
      link =
          link.moved(
              motion.axis(),
              motion instanceof Turn,
              new Real(builder, builder.of(motion.amount().constant())));
    }
    link = link.withAxisAsZ(to);
    Real sine = link.z().flatLength();
    Vector normal = sine.isZero() ? link.origin() : Frame.identity(builder).z().cross(link.z());
    Angle turn =
        normal.flatLength().isZero() ? Angle.of(sine) : Angle.towards(normal.x(), normal.y());
    Frame turned = link.undo(turn);
    Angle twist = Angle.unit(turned.z().z(), turned.z().y().negate());
    Real beyond =
        sine.value().constant().compareTo(LEAST_SINE) < 0
            ? sine.number(0)
            : turned.origin().y().over(turned.z().y());
    Vector foot = turned.origin().minus(turned.z().times(beyond));
    Angle rest = Frame.identity(builder).turned(Axis.X, twist).locate(turned).heading();
    List<Motion> motions = new ArrayList<>(toZ(from));
    motions.addAll(
        List.of(
            new Turn(Axis.Z, angle(turn, "turn" + number)),
            new Shift(Axis.Z, named(foot.z(), "rise" + number)),
            new Shift(Axis.X, named(foot.x(), "length" + number)),
            new Shift(Axis.Y, named(foot.y(), "aside" + number)),
            new Turn(Axis.X, angle(twist, "twist" + number)),
            new Shift(Axis.Z, named(beyond, "beyond" + number)),
            new Turn(Axis.Z, angle(rest, "rest" + number))));
    motions.addAll(toZ(to == Axis.Z ? to : to == Axis.X ? Axis.Y : Axis.X));
    return motions.stream().filter(motion -> !motion.amount().isBlank()).toList();
  }

  /** Returns the quarter turns that make an axis z. Those for x and for y undo each other. */
  private static List<Motion> toZ(Axis axis) {
    Amount quarter = Amount.of(Angles.quarterTurns(1));
    return switch (axis) {
      case X -> List.of(new Turn(Axis.Z, quarter), new Turn(Axis.X, quarter));
      case Y -> List.of(new Turn(Axis.X, quarter.times(-1)), new Turn(Axis.Z, quarter.times(-1)));
      case Z -> List.of();
    };
  }

  private static Amount angle(Angle angle, String name) {
    OptionalInt quarters = Reals.quarterTurns(angle.radians().value().constant());
    return quarters.isPresent()
        ? Amount.of(Angles.quarterTurns(quarters.getAsInt()))
        : named(angle.radians(), name);
  }

  private static Amount named(Real value, String name) {
    return value.isZero() ? Amount.ZERO : Amount.of(Exact.of(value.value().constant()).named(name));
  }
}
