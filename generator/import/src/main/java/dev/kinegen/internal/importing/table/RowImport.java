package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.Columns.Known;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table's cells into a description's rows. */
record RowImport(
    List<Known> columns, CellReader reader, VariableMarks marks, Diagnostics diagnostics) {
  /** Marks a row whose d is {@code null} beside a theta, as some files show that a joint slides. */
  static final String OPEN_D = "open d";

  List<RowDraft> rows(List<Line> lines) {
    List<RowDraft> rows =
        IntStream.range(0, lines.size()).mapToObj(i -> row(lines.get(i), i)).toList();
    reader.reportIgnored();
    new RowLabels(rows, diagnostics).read();
    new JointTypes(rows, marks, diagnostics).settle();
    VariableNumbers.countFromOne(rows, diagnostics);
    for (int i = 0; i < rows.size(); i++) {
      checkUnits(rows.get(i), i);
      checkOffset(rows.get(i));
    }
    return rows;
  }

  private RowDraft row(Line line, int index) {
    RowDraft row = new RowDraft(line.at(), new HashMap<>());
    for (Known column : columns) {
      Tree cell = column.cells().get(index);
      if (column.heading().key().equals("d") && cell.isNothing() && !Cells.text(cell).isEmpty()) {
        row.cells().put(OPEN_D, cell);
      }
      List<Entry> values =
          Cells.isBlank(cell)
              ? List.of()
              : diagnostics.attempt(() -> reader.read(cell, column.heading()), List.of());
      for (Entry value : values) {
        String key = value.key().text();
        if (key.equals("index") && row.has(key)) {
          row.cells().put(key + columns.indexOf(column), value.value());
        } else if (row.cells().putIfAbsent(key, value.value()) != null) {
          diagnostics.error(
              column.written().at(),
              "this is a second column for " + key + "; remove one, or skip it with --columns");
        }
      }
    }
    line.name().ifPresent(name -> row.cells().putIfAbsent("name", Scalar.plain(line.at(), name)));
    if (row.hasType("fixed")) {
      // A sheet fills every cell of a row, whether it applies or not.
      row.cells().keySet().removeAll(Set.of("limits", "min", "max", "flip"));
      row.cells()
          .computeIfPresent("offset", (key, offset) -> Cells.hasAmount(offset) ? offset : null);
    }
    return row;
  }

  /** An offset or a limit measures what its joint does, whatever its column's heading says. */
  private void checkUnits(RowDraft row, int index) {
    Dimension wanted = row.slides() ? Dimension.LENGTH : Dimension.ANGLE;
    for (Known column : columns) {
      Heading heading = column.heading();
      Stream<String> keys =
          heading.key().equals("limits")
              ? Stream.of("limits", "min", "max")
              : Stream.of(heading.key());
      if (heading.followsJoint()
          && heading.knownUnit().filter(unit -> unit.dimension() != wanted).isPresent()
          && !Cells.isBlank(column.cells().get(index))
          && keys.anyMatch(key -> Cells.hasBareNumber(row.get(key)))) {
        diagnostics.error(
            column.cells().get(index).at(),
            "this joint %s, so %s cannot be its unit; give the value its own, or call the column d if it is the offset along z"
                .formatted(
                    row.slides() ? "slides" : "turns", Source.quote(heading.unit().orElseThrow())));
      }
    }
  }

  /** Programs disagree on how an offset combines with a theta, and with a direction. */
  private void checkOffset(RowDraft row) {
    String moving = row.slides() ? "d" : "theta";
    Tree offset =
        Stream.of("offset", moving + "_offset")
            .flatMap(key -> Stream.ofNullable(row.get(key)))
            .filter(Cells::hasAmount)
            .findFirst()
            .orElse(null);
    if (offset == null) {
      return;
    }
    if (Cells.hasAmount(row.get(moving))) {
      diagnostics.warning(
          offset.at(),
          "this offset and the row's %s are added; if they say the same, or %1$s is only a posture, keep one"
              .formatted(moving));
    }
    if (row.has("flip")
        && columns.stream()
            .noneMatch(
                column ->
                    Vocabulary.ROW.find(column.written().text()).equals(Optional.of("flip")))) {
      diagnostics.warning(
          offset.at(),
          "this joint is reversed and has an offset, so its %s is read as offset - q; if -(q + offset) is meant, negate the offset"
              .formatted(moving));
    }
  }
}
