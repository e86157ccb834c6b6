package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.derive.model.Chain.Section;
import dev.kinegen.internal.derive.model.Motion.Shift;
import dev.kinegen.internal.derive.model.Motion.Turn;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.description.Row.Placement;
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

/** Turns a description into a {@link Chain}, naming each constant after its place in the table. */
public final class Chains {
  private static final MathContext SHORT = new MathContext(70);
  private static final int DIGITS_OF_A_TYPED_NUMBER = 40;

  private final Description arm;
  private final boolean numeric;
  private int joints;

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

  private Chain chain() {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("base", placement(arm.base(), "base")));
    for (int i = 1; i <= arm.rows().size(); i++) {
      Row row = arm.rows().get(i - 1);
      List<Motion> motions =
          row instanceof Link link ? link(link, i) : placement((Placement) row, "row" + i);
      sections.add(new Section(Integer.toString(i), motions));
    }
    sections.add(new Section("tool", placement(arm.tool(), "tool")));
    return new Chain(List.copyOf(sections), joints);
  }

  private List<Motion> link(Link row, int number) {
    boolean standard = arm.convention() == Convention.STANDARD;
    int linkNumber = standard ? number : number - 1;
    Amount joint = row.moves() ? Amount.joint(joints++, row.flip() ? -1 : 1) : Amount.ZERO;
    Amount theta =
        row.type() == RowType.REVOLUTE
            ? joint.plus(offset(row.theta(), "offset" + number))
            : angle(row.theta(), "theta" + number);
    Amount d = length(row.d(), "d" + number);
    Motion aboutZ = new Turn(Axis.Z, theta);
    Motion alongZ = new Shift(Axis.Z, row.type() == RowType.PRISMATIC ? d.plus(joint) : d);
    Motion alongX = new Shift(Axis.X, length(row.a(), "a" + linkNumber));
    Motion aboutX = new Turn(Axis.X, angle(row.alpha(), "alpha" + linkNumber));
    return withoutBlanks(
        standard
            ? List.of(aboutZ, alongZ, alongX, aboutX)
            : List.of(aboutX, alongX, aboutZ, alongZ));
  }

  private List<Motion> placement(Placement placement, String name) {
    return withoutBlanks(
        List.of(
            new Shift(Axis.X, length(placement.xyz().get(0), name + "_x")),
            new Shift(Axis.Y, length(placement.xyz().get(1), name + "_y")),
            new Shift(Axis.Z, length(placement.xyz().get(2), name + "_z")),
            new Turn(Axis.Z, angle(placement.rpy().get(2), name + "_yaw")),
            new Turn(Axis.Y, angle(placement.rpy().get(1), name + "_pitch")),
            new Turn(Axis.X, angle(placement.rpy().get(0), name + "_roll"))));
  }

  private static List<Motion> withoutBlanks(List<Motion> motions) {
    return motions.stream().filter(motion -> !motion.amount().isBlank()).toList();
  }

  private Amount length(Reading length, String name) {
    Exact value = length.amount();
    Optional<Exact> number = numeric ? multipleOf(Exact.ONE, value) : Optional.empty();
    return Amount.of(number.orElseGet(() -> named(value, name)));
  }

  /** An angle such as 30° or 45° needs no name: its sine and cosine are exact. */
  private Amount angle(Reading angle, String name) {
    return Angles.hasExactSine(angle.amount()) ? Amount.of(angle.amount()) : offset(angle, name);
  }

  private Amount offset(Reading angle, String name) {
    Exact value = angle.amount();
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
