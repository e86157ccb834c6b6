package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout.Dh;
import dev.kinegen.internal.input.description.Layout.OnAxis;
import dev.kinegen.internal.input.description.Layout.Placement;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.listing.Scope;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A description as it was understood. Angles are shown in degrees where they are round ones.
 *
 * @param parameters the named values that the table uses
 * @param free the parameters without values
 */
public record ArmTable(List<Line> lines, List<Assignment> parameters, List<String> free) {
  public static final List<String> COLUMNS = List.of("a", "alpha", "d", "theta");

  private static final int MOST_DIGITS_OF_DEGREES = 17;

  /**
   * The base, a row, a named frame or the tool.
   *
   * @param cells the four {@link #COLUMNS}; or the six of xyz and rpy, and for a row by its axis
   *     the three of that and its motion
   * @param limits none, or the lower and the upper
   */
  public record Line(
      String label, String name, String type, List<Formula> cells, List<Optional<Formula>> limits) {
    public boolean isPlacement() {
      return cells.size() != COLUMNS.size();
    }
  }

  /** Returns the table for generated code: in metres, and with names in ASCII. */
  public static ArmTable of(Description arm) {
    ExactFormulas formulas = new ExactFormulas(Scope::identifier);
    return of(arm, formulas, (value, dimension) -> formulas.of(value), true);
  }

  /** Returns the table in the file's own units, but with round angles in degrees, not radians. */
  public static ArmTable asTyped(Description arm) {
    return inFileUnits(arm, arm.units().angle() == Unit.RAD);
  }

  /** Returns the table in the file's own units, with multiples of pi in degrees if asked. */
  public static ArmTable inFileUnits(Description arm, boolean degrees) {
    ExactFormulas formulas = new ExactFormulas(Spelling::symbol);
    return of(arm, formulas, new FileUnits(arm, formulas)::of, degrees);
  }

  /**
   * Returns the table in metres, with its round angles in degrees or else in radians like the rest.
   */
  public static ArmTable inOneAngleUnit(Description arm, boolean degrees) {
    ExactFormulas formulas = new ExactFormulas(Spelling::symbol);
    return of(arm, formulas, (value, dimension) -> formulas.of(value), degrees);
  }

  /** Says in a sentence or two what the rows mean. */
  public static List<String> conventions(Description arm) {
    boolean hasAxes = arm.rows().stream().anyMatch(row -> row.layout() instanceof OnAxis);
    String dh =
        "The convention is %s: each %srow is %s."
            .formatted(arm.convention().word(), hasAxes ? "DH " : "", arm.convention().product());
    String axes = "A row with an axis moves by xyz, turns by rpy, and then moves on its axis.";
    return !hasAxes ? List.of(dh) : arm.hasDhRows() ? List.of(dh, axes) : List.of(axes);
  }

  private static ArmTable of(
      Description arm,
      ExactFormulas formulas,
      BiFunction<Exact, Dimension, Formula> shown,
      boolean degrees) {
    Function<Reading, Formula> length = value -> shown.apply(value.amount(), Dimension.LENGTH);
    Function<Reading, Formula> plain = value -> shown.apply(value.amount(), Dimension.ANGLE);
    Function<Reading, Formula> angle = degrees ? plain.andThen(ArmTable::inDegrees) : plain;
    List<Line> lines = new ArrayList<>();
    if (!arm.base().layout().isBlank()) {
      lines.add(line("base", arm.base(), length, angle, formulas));
    }
    for (int i = 0; i < arm.rows().size(); i++) {
      lines.add(line(Integer.toString(i + 1), arm.rows().get(i), length, angle, formulas));
      for (NamedFrame frame : arm.rows().get(i).frames()) {
        List<Formula> cells = cells(frame.placement(), length, angle);
        lines.add(
            new Line("on " + (i + 1), Source.printable(frame.name()), "frame", cells, List.of()));
      }
    }
    if (!arm.tool().layout().isBlank()) {
      lines.add(line("tool", arm.tool(), length, angle, formulas));
    }
    return new ArmTable(
        List.copyOf(lines),
        formulas.definitions().stream().distinct().toList(),
        arm.free().stream()
            .map(parameter -> Notation.TEXT.print(formulas.free(parameter)))
            .toList());
  }

  /** Returns the table as aligned lines of text. */
  public List<String> text() {
    return text(COLUMNS);
  }

  /** As {@link #text()}, with other headings for the four values. */
  public List<String> text(List<String> headings) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(
        Stream.of(List.of("row", "name", "type"), headings, List.of("limits"))
            .flatMap(List::stream)
            .toList());
    for (Line line : lines) {

      List<String> row = new ArrayList<>(List.of(line.label(), line.name(), line.type()));
      if (line.isPlacement()) {
        row.add(placement(line) + (line.limits().isEmpty() ? "" : ", limits " + limits(line)));
      } else {
        line.cells().forEach(cell -> row.add(Notation.TEXT.print(cell)));
        row.add(limits(line));
      }
      grid.add(row);
    }
    if (lines.stream().allMatch(Line::isPlacement)) {
      grid.set(0, List.of("row", "name", "type", "place"));
    }
    List<String> text = new ArrayList<>(Alignment.align(grid));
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
    if (cells.size() == 6) {
      return "xyz " + cells.subList(0, 3) + ", rpy " + cells.subList(3, 6);
    }
    return "xyz "
        + cells.subList(0, 3)
        + (Collections.frequency(cells.subList(3, 6), "0") == 3
            ? ""
            : ", rpy " + cells.subList(3, 6))
        + ", then "
        + cells.get(9)
        + (line.type().equals(RowType.REVOLUTE.word()) ? " about " : " along ")
        + axis(line.cells().subList(6, 9));
  }

  /** Returns the tool's axis as a letter, or as a unit vector. */
  public static String toolAxis(Description arm) {
    return axis(
        DoubleStream.of(arm.unitToolAxis())
            .mapToObj(
                part -> Formula.number(Reals.fraction(new BigDecimal(Decimals.rounded(part, 6)))))
            .toList());
  }

  private static String axis(List<Formula> parts) {
    return coordinateAxis(parts)
        .map(Notation.TEXT::print)
        .orElse(parts.stream().map(Notation.TEXT::print).toList().toString());
  }

  /** Returns the axis of a row that has one as {@code z} or {@code -y}, if it is no oblique one. */
  public static Optional<Formula> coordinateAxis(Line line) {
    return coordinateAxis(line.cells().subList(6, 9));
  }

  private static Optional<Formula> coordinateAxis(List<Formula> axis) {
    return IntStream.range(0, 3)
        .filter(
            i ->
                Collections.frequency(axis, Formula.zero()) == 2
                    && !axis.get(i).equals(Formula.zero()))
        .mapToObj(
            i ->
                Formula.product(
                    new BigFraction(axis.get(i).isNegative() ? -1 : 1),
                    List.of(new Formula.Name("xyz".substring(i, i + 1)))))
        .findFirst();
  }

  private static Line line(
      String label,
      Row row,
      Function<Reading, Formula> length,
      Function<Reading, Formula> angle,
      ExactFormulas formulas) {
    Function<Reading, Formula> own = row.type() == RowType.PRISMATIC ? length : angle;
    List<Formula> drive =
        row.drive().factors().entrySet().stream()
            // What is added comes first: q2 - q1.
            .sorted(Comparator.comparing(joint -> joint.getValue().signum() < 0))
            .map(
                joint ->
                    Formula.product(
                        joint.getValue(), List.of(new Formula.Name("q" + (joint.getKey() + 1)))))
            .toList();
    Function<Reading, Formula> moved =
        offset -> Formula.sum(List.of(Formula.sum(drive), own.apply(offset)));
    List<Formula> cells = new ArrayList<>();
    if (row.layout() instanceof Dh dh) {
      Formula d = (row.type() == RowType.PRISMATIC ? moved : length).apply(dh.d());
      Formula theta = (row.type() == RowType.REVOLUTE ? moved : angle).apply(dh.theta());
      cells.addAll(List.of(length.apply(dh.a()), angle.apply(dh.alpha()), d, theta));
    } else {
      Placement placement =
          row.layout() instanceof OnAxis joint ? joint.origin() : (Placement) row.layout();
      cells.addAll(cells(placement, length, angle));
    }
    if (row.layout() instanceof OnAxis joint) {
      joint.axis().stream().map(formulas::of).forEach(cells::add);
      cells.add(moved.apply(joint.offset()));
    }
    return new Line(
        label,
        Source.printable(row.name().orElse("")),
        row.type().word(),
        List.copyOf(cells),
        row.limits().isEmpty() ? List.of() : List.of(row.lower().map(own), row.upper().map(own)));
  }

  private static List<Formula> cells(
      Placement placement, Function<Reading, Formula> length, Function<Reading, Formula> angle) {
    return Stream.concat(placement.xyz().stream().map(length), placement.rpy().stream().map(angle))
        .toList();
  }

  /** Shows each multiple of pi in a sum in degrees, if those are a short decimal. */
  public static Formula inDegrees(Formula angle) {
    return Formula.sum(angle.terms().stream().map(ArmTable::termInDegrees).toList());
  }

  private static Formula termInDegrees(Formula term) {
    BigFraction halfTurns =
        term instanceof Formula.Product product
                && product.parts().equals(List.of(new Formula.Pi()))
                && product.divisors().isEmpty()
            ? product.coefficient()
            : term instanceof Formula.Pi ? BigFraction.ONE : BigFraction.ZERO;
    return Decimals.terminating(halfTurns.multiply(180))
        .map(BigDecimal::stripTrailingZeros)
        .filter(degrees -> degrees.signum() != 0 && degrees.precision() <= MOST_DIGITS_OF_DEGREES)
        .map(
            degrees ->
                Formula.product(
                    new BigFraction(degrees.signum()), List.of(new Formula.Degrees(degrees.abs()))))
        .orElse(term);
  }
}
