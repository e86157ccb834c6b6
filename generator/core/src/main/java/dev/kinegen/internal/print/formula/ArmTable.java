package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.description.Row.Placement;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.listing.Scope;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A description as it was understood. Lengths are in metres, and angles in radians unless they are
 * shown in degrees.
 *
 * @param parameters the named values that the table uses
 * @param free the parameters without values
 */
public record ArmTable(List<Line> lines, List<Assignment> parameters, List<String> free) {
  public static final List<String> COLUMNS = List.of("a", "alpha", "d", "theta");

  private static final MathContext TYPED = new MathContext(70);
  private static final int MOST_DIGITS_OF_DEGREES = 17;

  /**
   * The base, a row or the tool.
   *
   * @param cells the four {@link #COLUMNS}, or the six of xyz and rpy
   * @param limits none, or the lower and the upper
   */
  public record Line(
      String label, String name, String type, List<Formula> cells, List<Optional<Formula>> limits) {
    public boolean isPlacement() {
      return cells.size() != COLUMNS.size();
    }
  }

  public static ArmTable of(Description arm) {
    ExactFormulas formulas = new ExactFormulas(Scope::identifier);
    List<Line> lines = new ArrayList<>();
    if (!arm.base().isIdentity()) {
      lines.add(fixed("base", arm.base(), formulas));
    }
    int joint = 0;
    for (int i = 0; i < arm.rows().size(); i++) {
      String label = Integer.toString(i + 1);
      if (arm.rows().get(i) instanceof Link link) {
        joint += link.moves() ? 1 : 0;
        lines.add(link(label, link, new Formula.Name("q" + joint), formulas));
      } else {
        lines.add(fixed(label, (Placement) arm.rows().get(i), formulas));
      }
    }
    if (!arm.tool().isIdentity()) {
      lines.add(fixed("tool", arm.tool(), formulas));
    }
    return new ArmTable(
        List.copyOf(lines),
        formulas.definitions().stream().distinct().toList(),
        arm.free().stream().map(parameter -> Scope.identifier(parameter.name())).toList());
  }

  /** Returns the table as aligned lines of text. */
  public List<String> text() {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("row", "name", "type", "a", "alpha", "d", "theta", "limits"));
    for (Line line : lines) {

      List<String> row = new ArrayList<>(List.of(line.label(), line.name(), line.type()));
      if (line.isPlacement()) {
        row.add(placement(line));
      } else {
        line.cells().forEach(cell -> row.add(Notation.TEXT.print(cell)));
        row.add(limits(line));
      }
      grid.add(row);
    }
    List<String> text = new ArrayList<>(Columns.align(grid));
    parameters.forEach(p -> text.add(p.name().text() + " = " + Notation.TEXT.print(p.value())));
    free.forEach(name -> text.add(name + " has no value"));
    return text;
  }

  /** Returns a line's limits in words, or nothing. */
  public static String limits(Line line) {
    return line.limits().stream()
        .map(end -> end.map(Notation.TEXT::print).orElse("any"))
        .collect(Collectors.joining(" to "));
  }

  /** Returns a placement's values in words. */
  public static String placement(Line line) {
    List<String> cells = line.cells().stream().map(Notation.TEXT::print).toList();
    return "xyz " + cells.subList(0, 3) + ", rpy " + cells.subList(3, 6);
  }

  private static Line link(String label, Link row, Formula joint, ExactFormulas formulas) {
    Formula motion = row.flip() ? joint.negate() : joint;
    Formula d = formulas.of(row.d().amount());
    Formula theta = angle(row.theta(), formulas);
    boolean slides = row.type() == RowType.PRISMATIC;
    Function<Reading, Formula> limit =
        end -> slides ? formulas.of(end.amount()) : angle(end, formulas);
    return new Line(
        label,
        Source.printable(row.name().orElse("")),
        row.type().word(),
        List.of(
            formulas.of(row.a().amount()),
            angle(row.alpha(), formulas),
            slides ? Formula.sum(List.of(motion, d)) : d,
            row.type() == RowType.REVOLUTE ? Formula.sum(List.of(motion, theta)) : theta),
        row.limits().isEmpty()
            ? List.of()
            : List.of(row.lower().map(limit), row.upper().map(limit)));
  }

  private static Line fixed(String label, Placement placement, ExactFormulas formulas) {
    Stream<Formula> xyz = placement.xyz().stream().map(value -> formulas.of(value.amount()));
    Stream<Formula> rpy = placement.rpy().stream().map(value -> angle(value, formulas));
    return new Line(label, "", RowType.FIXED.word(), Stream.concat(xyz, rpy).toList(), List.of());
  }

  private static Formula angle(Reading angle, ExactFormulas formulas) {
    Exact value = angle.amount();
    if (value.isZero() || value.multipleOf(Atom.Constant.PI).isEmpty()) {
      return formulas.of(value);
    }
    BigDecimal degrees =
        Reals.divide(value.value(), Unit.DEG.size().value()).round(TYPED).stripTrailingZeros();
    return degrees.precision() > MOST_DIGITS_OF_DEGREES
        ? formulas.of(value)
        : Formula.product(
            new BigFraction(degrees.signum()), List.of(new Formula.Degrees(degrees.abs())));
  }
}
