package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table among a sheet's lines.
 *
 * @param skipped the lines within it that are no rows
 * @param first the index of its first line in the sheet
 * @param end the index after its last line
 */
record SheetTable(
    SheetLine headings, List<SheetLine> rows, List<SheetLine> skipped, int first, int end) {
  RawTable toRaw(List<Entry> neighbours, int leastWidth, Diagnostics diagnostics) {
    for (SheetLine line : skipped) {
      diagnostics.warning(
          line.at(),
          (line.isBlank() ? "this empty line" : "this line")
              + " lies within the table, but is not read as a row; remove it, or fill in its values"
              + " if it is one");
    }
    int named = Math.min(leastWidth, headings.width());
    for (SheetLine row : rows) {
      if (row.usedWidth() > headings.width() || row.width() < headings.usedWidth()) {
        diagnostics.error(
            row.at(),
            "this row has %s cells, but the table has %s columns; fill every cell, use decimal points, and give the headings and the rows the same separator"
                .formatted(row.width(), headings.width()));
      } else if (row.width() < named) {
        diagnostics.warning(
            row.at(),
            "this row has only %s of the table's %s cells, so the last are taken as empty; fill every cell, or remove the line if it is no row"
                .formatted(row.width(), named));
      }
    }
    diagnostics.finish();
    int width =
        Stream.concat(Stream.of(headings), rows.stream())
            .mapToInt(SheetLine::usedWidth)
            .reduce(named, Math::max);
    List<Column> columns =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    new Column(
                        headings.cells().get(i),
                        rows.stream()
                            .<Tree>map(
                                row ->
                                    i < row.width()
                                        ? row.cells().get(i)
                                        : Scalar.plain(row.at(), ""))
                            .toList()))
            .toList();
    return new RawTable(
        headings.at(),
        rows.stream().map(row -> new Line(row.at(), Optional.empty())).toList(),
        columns,
        neighbours);
  }
}
