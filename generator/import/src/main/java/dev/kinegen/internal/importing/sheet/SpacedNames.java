package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the names of several words in a table whose columns are parted by spaces. Cut apart, such a
 * name would fill a blank cell, and push the row's values into the wrong columns.
 */
final class SpacedNames {
  private static final Pattern WORD = Pattern.compile("(?i)(?!theta|alpha)\\p{L}{3,}");

  private SpacedNames() {}

  static SheetTable join(SheetTable table, Diagnostics diagnostics) {
    SheetLine headings = table.headings();
    if (headings.isBlank()
        || headings.width() < 2
        || Heading.of(headings.cells().get(0).text()).filter(Heading::holdsNumbers).isPresent()) {
      return table;
    }
    List<SheetLine> rows =
        table.rows().stream().map(row -> join(row, headings.cells().get(1))).toList();
    if (Heading.of(headings.cells().get(1).text()).filter(Heading::holdsNumbers).isPresent()) {
      rows.stream()
          .filter(
              row ->
                  row.width() == headings.width()
                      && continuesName(row.cells())
                      && WORD.matcher(row.texts().get(1)).matches())
          .forEach(
              row ->
                  diagnostics.warning(
                      row.cells().get(1).at(),
                      "%s is read as a value; if it is part of the row's name, join the words with _, and fill every cell"
                          .formatted(Source.quote(row.texts().get(1)))));
    }
    return new SheetTable(headings, rows, table.skipped(), table.first(), table.end());
  }

  /** In a row that is laid out in columns, all that ends before the second heading is its name. */
  private static SheetLine join(SheetLine row, Scalar secondHeading) {
    List<Scalar> cells = new ArrayList<>(row.cells());
    boolean isLaidOut =
        IntStream.range(1, cells.size())
            .anyMatch(i -> cells.get(i).at().column() > end(cells.get(i - 1)) + 1);
    while (isLaidOut
        && continuesName(cells)
        && end(cells.get(1)) < secondHeading.at().column()
        && (WORD.matcher(cells.get(1).text()).matches() || cells.get(1).text().matches("[1-9]"))) {
      cells.set(0, Cells.rewrite(cells.get(0), cells.get(0).text() + " " + cells.remove(1).text()));
    }
    return new SheetLine(cells);
  }

  private static boolean continuesName(List<Scalar> cells) {
    return cells.size() > 1
        && cells.get(0).text().matches(".*\\p{L}")
        && cells.get(1).at().column() == end(cells.get(0)) + 1;
  }

  private static int end(Scalar cell) {
    return cell.at().column() + cell.text().length();
  }
}
