package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.derive.model.Chain.Section;
import dev.kinegen.internal.derive.model.Motion.Shift;
import dev.kinegen.internal.derive.model.Motion.Turn;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout.Dh;
import dev.kinegen.internal.input.description.Layout.OnAxis;
import dev.kinegen.internal.input.description.Layout.Placement;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.program.algebra.Axis;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** Turns a description into a {@link Chain}, naming each constant after its place in the table. */
public final class Chains {
  private static final MathContext SHORT = new MathContext(70);
  private static final int DIGITS_OF_A_TYPED_NUMBER = 40;

  private final Description arm;
  private final boolean numeric;

  private Chains(Description arm, boolean numeric) {
    this.arm = arm;
    this.numeric = numeric;
  }

  public static Chain of(Description arm) {
    return new Chains(arm, false).chain();
  }

  /** Returns the chain with numbers in place of the names that have them. */
  public static Chain numeric(Description arm) {
    return new Chains(arm, true).chain();
  }

  /** Returns the chain from the world to a named frame, which is its last section. */
  public static Chain to(NamedFrame frame, Description arm) {
    Chains chains = new Chains(arm, false);
    List<Section> sections =
        new ArrayList<>(chains.chain().sections().subList(0, arm.partOf(frame) + 1));
    sections.add(
        new Section(
            frame.identifier(),
            withoutBlanks(chains.placement(frame.placement(), frame.identifier())),
            false));
    return new Chain(List.copyOf(sections), arm.dof());
  }

  private Chain chain() {
    List<Section> sections = new ArrayList<>();
    sections.add(section(arm.base(), "base", 0));
    for (int i = 1; i <= arm.rows().size(); i++) {
      sections.add(section(arm.rows().get(i - 1), Integer.toString(i), i));
    }
    sections.add(section(arm.tool(), "tool", 0));
    return new Chain(List.copyOf(sections), arm.dof());
  }

  private Section section(Row row, String label, int number) {
    List<Motion> motions =
        row.layout() instanceof Dh dh
            ? link(row, dh, number)
            : row.layout() instanceof OnAxis joint
                ? onAxis(row, joint, number)
                : placement((Placement) row.layout(), number == 0 ? label : "row" + number);
    return new Section(label, withoutBlanks(motions), row.isJoint());
  }

  private static List<Motion> withoutBlanks(List<Motion> motions) {
    return motions.stream().filter(motion -> !motion.amount().isBlank()).toList();
  }

  /** An oblique axis is z after two turns, which are undone afterwards. */
  private List<Motion> onAxis(Row row, OnAxis joint, int number) {
    List<Motion> motions = new ArrayList<>(placement(joint.origin(), "row" + number));
    boolean turns = row.type() == RowType.REVOLUTE;
    Amount amount =
        drive(row)
            .plus(
                turns
                    ? offset(joint.offset().amount(), "offset" + number)
                    : length(joint.offset(), "offset" + number));
    BiFunction<Axis, Amount, Motion> motion = turns ? Turn::new : Shift::new;
    List<Exact> axis = joint.axis();
    if (joint.coordinate().isPresent()) {
      int index = joint.coordinate().getAsInt();
      motions.add(
          motion.apply(Axis.ALL.get(index), amount.times(axis.get(index).value().signum())));
      return motions;
    }
    Exact across =
        Exact.call(
            Atom.Operation.SQRT,
            axis.get(0).times(axis.get(0)).plus(axis.get(1).times(axis.get(1))));
    Amount heading =
        offset(Exact.call(Atom.Operation.ATAN2, axis.get(1), axis.get(0)), "heading" + number);
    Amount tilt = offset(Exact.call(Atom.Operation.ATAN2, across, axis.get(2)), "tilt" + number);
    motions.addAll(
        List.of(
            new Turn(Axis.Z, heading),
            new Turn(Axis.Y, tilt),
            motion.apply(Axis.Z, amount),
            new Turn(Axis.Y, tilt.times(-1)),
            new Turn(Axis.Z, heading.times(-1))));
    return motions;
  }

  private static Amount drive(Row row) {
    return new Amount(row.drive().factors(), Exact.ZERO);
  }

  private List<Motion> link(Row row, Dh dh, int number) {
    boolean standard = arm.convention() == Convention.STANDARD;
    int linkNumber = standard ? number : number - 1;
    Amount joint = drive(row);
    Amount theta =
        row.type() == RowType.REVOLUTE
            ? joint.plus(offset(dh.theta().amount(), "offset" + number))
            : angle(dh.theta(), "theta" + number);
    Amount d = length(dh.d(), "d" + number);
    Motion aboutZ = new Turn(Axis.Z, theta);
    Motion alongZ = new Shift(Axis.Z, row.type() == RowType.PRISMATIC ? d.plus(joint) : d);
    Motion alongX = new Shift(Axis.X, length(dh.a(), "a" + linkNumber));
    Motion aboutX = new Turn(Axis.X, angle(dh.alpha(), "alpha" + linkNumber));
    return standard
        ? List.of(aboutZ, alongZ, alongX, aboutX)
        : List.of(aboutX, alongX, aboutZ, alongZ);
  }

  private List<Motion> placement(Placement placement, String name) {
    return List.of(
        new Shift(Axis.X, length(placement.xyz().get(0), name + "_x")),
        new Shift(Axis.Y, length(placement.xyz().get(1), name + "_y")),
        new Shift(Axis.Z, length(placement.xyz().get(2), name + "_z")),
        new Turn(Axis.Z, angle(placement.rpy().get(2), name + "_yaw")),
        new Turn(Axis.Y, angle(placement.rpy().get(1), name + "_pitch")),
        new Turn(Axis.X, angle(placement.rpy().get(0), name + "_roll")));
  }

  private Amount length(Reading length, String name) {
    Exact value = length.amount();
    Optional<Exact> number = numeric ? multipleOf(Exact.ONE, value) : Optional.empty();
    return Amount.of(number.orElseGet(() -> named(value, name)));
  }

  /** An angle such as 30° or 45° needs no name: its sine and cosine are exact. */
  private Amount angle(Reading angle, String name) {
    return Angles.hasExactSine(angle.amount())
        ? Amount.of(angle.amount())
        : offset(angle.amount(), name);
  }

  private Amount offset(Exact value, String name) {
    OptionalInt quarters = value.quarterTurns();
    if (quarters.isPresent()) {
      return Amount.of(Angles.quarterTurns(quarters.getAsInt()));
    }
    Optional<Exact> number =
        numeric
            ? multipleOf(Exact.ONE, value).or(() -> multipleOf(Unit.DEG.size(), value))
            : Optional.empty();
    return Amount.of(number.orElseGet(() -> named(value, name)));
  }

  private Exact named(Exact value, String name) {
    if (value.terms().isEmpty() || value.isSymbol()) {
      return value;
    }
    return arm.parameters().contains(name) ? named(value, name + "_") : value.named(name);
  }

  /** Returns the value as a decimal number of units, if it is one. */
  private static Optional<Exact> multipleOf(Exact unit, Exact value) {
    if (!value.isKnown()) {
      return Optional.empty();
    }
    BigDecimal count = Reals.divide(value.value(), unit.value()).round(SHORT).stripTrailingZeros();
    return count.precision() <= DIGITS_OF_A_TYPED_NUMBER
        ? Optional.of(unit.times(Reals.fraction(count)))
        : Optional.empty();
  }
}
