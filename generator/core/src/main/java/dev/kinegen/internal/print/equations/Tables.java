package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.internal.print.formula.ArmTable.Line;
import dev.kinegen.internal.print.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The description, typeset: one table of its DH rows, and one of all that is placed by xyz and rpy.
 */
record Tables(ArmTable table, Convention convention, Typesetter typesetter) {
  /** In characters of plain text, what a page holds in a small font. */
  private static final int LINE = 100;

  /** A column; its heading and its cells are ready for the format. */
  private record Column(String heading, boolean isMath, Function<Line, String> cell) {}

  /** Returns the headings of a, alpha, d and theta in plain text. */
  static List<String> headings(Convention convention) {
    return convention == Convention.MODIFIED
        ? List.of("a(i-1)", "alpha(i-1)", "d(i)", "theta(i)")
        : ArmTable.COLUMNS;
  }

  List<Map<String, Object>> model() {
    return Stream.of(
            model(table.lines().stream().filter(line -> !line.isPlacement()).toList(), dhColumns()),
            model(table.lines().stream().filter(Line::isPlacement).toList(), placementColumns()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** In Craig's convention a row begins with the twist and the length of the link before. */
  private List<Column> dhColumns() {
    boolean isModified = convention == Convention.MODIFIED;
    return (isModified ? Stream.of(1, 0, 2, 3) : Stream.of(0, 1, 2, 3))
        .map(
            index -> {
              Glyph row = isModified && index < 2 ? Glyph.ROW_BEFORE : Glyph.ROW;
              Glyph heading = new Glyph(ArmTable.COLUMNS.get(index), List.of(row), 0);
              return new Column(
                  typesetter.inline(typesetter.glyph(heading)),
                  true,
                  line -> math(line.cells().get(index)));
            })
        .toList();
  }

  private List<Column> placementColumns() {
    Predicate<Line> moves = line -> line.cells().size() > 6;
    return List.of(
        new Column("xyz", true, line -> triple(line, 0)),
        new Column("rpy", true, line -> triple(line, 3)),
        new Column(
            "Axis",
            true,
            line ->
                moves.test(line)
                    ? ArmTable.coordinateAxis(line).map(this::math).orElseGet(() -> triple(line, 6))
                    : ""),
        new Column("Motion", true, line -> moves.test(line) ? math(line.cells().get(9)) : ""));
  }

  /** A column with nothing in it is left out. */
  private Optional<Map<String, Object>> model(List<Line> lines, List<Column> values) {
    List<Column> columns =
        Stream.of(
                List.of(
                    new Column("Row", false, Line::label),
                    new Column("Name", false, line -> typesetter.escape(line.name())),
                    new Column("Type", false, Line::type)),
                values,
                List.of(new Column("Limits", true, this::limits)))
            .flatMap(List::stream)
            .filter(column -> lines.stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    List<Map<String, Object>> rows =
        lines.stream()
            .map(
                line ->
                    object("cells", columns.stream().map(column -> cell(column, line)).toList()))
            .toList();
    boolean isWide =
        new ArmTable(lines, List.of(), List.of())
            .text().stream().anyMatch(text -> text.length() > LINE);
    return Optional.of(
            object(
                "columns",
                    columns.stream()
                        .map(column -> object("heading", column.heading(), "math", column.isMath()))
                        .toList(),
                "rows", rows,
                "wide", isWide))
        .filter(unused -> !lines.isEmpty());
  }

  private static Map<String, Object> cell(Column column, Line line) {
    return object(
        "heading", column.heading(), "math", column.isMath(), "content", column.cell().apply(line));
  }

  private String limits(Line line) {
    return line.limits().stream()
        .map(end -> end.map(this::math).orElse("any"))
        .collect(Collectors.joining(" to "));
  }

  private String triple(Line line, int from) {
    List<Formula> three = line.cells().subList(from, from + 3);
    return three.stream().allMatch(Formula.zero()::equals)
        ? ""
        : three.stream().map(this::math).collect(Collectors.joining(", "));
  }

  private String math(Formula formula) {
    return typesetter.inline(typesetter.notation().print(formula));
  }
}
