package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines of cells, and the ways in which a DH table may lie among them. */
final class CellGrid {
  private final List<SheetLine> lines;
  private final boolean isDrawn;
  private final ColumnNames names;
  private final Map<String, Optional<Heading>> meanings = new HashMap<>();

  /** With {@code isDrawn}, tables have rules and stand amid prose. */
  CellGrid(List<SheetLine> lines, boolean isDrawn, ColumnNames names) {
    this.lines = lines;
    this.isDrawn = isDrawn;
    this.names = names;
  }

  List<SheetLine> lines() {
    return lines;
  }

  boolean isDrawn() {
    return isDrawn;
  }

  /** A line such as {@code theta, d, a, 0} holds values, though most of it could be headings. */
  boolean isHeadings(int index) {
    SheetLine line = lines.get(index);
    return line.width() > 1
        && !line.hasNumber()
        && Heading.geometryIn(line.texts(), this::meaning) >= 2;
  }

  /** Returns the tables that have a row for each joint, under DH headings. */
  List<SheetTable> labelled() {
    return scan(
        i -> {
          if (!isHeadings(i)) {
            return Optional.empty();
          }
          List<String> keys =
              lines.get(i).cells().stream()
                  .map(cell -> meaning(cell.text()).map(Heading::key).orElse(""))
                  .toList();
          return Optional.of(new TableExtent(this, lines.get(i), keys).follow(i, i + 1));
        });
  }

  /** Returns the tables that have a column for each joint. */
  List<SheetTable> across() {
    List<SheetTable> tables = new ArrayList<>();
    for (int first = 0, end = 0; first < lines.size(); first = ++end) {
      while (end < lines.size() && lines.get(end).filled().size() > 1) {
        end++;
      }
      List<SheetLine> block =
          lines.subList(first, end).stream().filter(line -> !line.isDrawn()).toList();
      if (block.size() > 1
          && Heading.geometryIn(
                  block.stream().map(line -> line.texts().get(0)).toList(), this::meaning)
              >= 2) {
        List<SheetLine> columns = transposed(block);
        for (SheetTable table : new CellGrid(columns, false, names).labelled()) {
          List<SheetLine> skipped =
              Stream.concat(table.skipped().stream(), columns.stream().skip(table.end())).toList();
          tables.add(new SheetTable(table.headings(), table.rows(), skipped, first, end));
        }
      }
    }
    return tables;
  }

  /** Returns the tables that have as many columns as the user names, whatever their headings. */
  List<SheetTable> unlabelled() {
    int width = names.given().size();
    List<String> keys = names.given().stream().map(Heading::keyOf).toList();
    return scan(
            i -> {
              SheetLine line = lines.get(i);
              boolean fits = line.usedWidth() <= width && line.width() >= width;
              if (!names.isByOrder()
                  || !fits
                  || line.filled().isEmpty()
                  || (line.hasValues()
                      && line.isCommented()
                      && !line.texts().get(0).matches("#\\s?1"))) {
                return Optional.empty();
              }
              if (line.hasValues()) {
                SheetLine none =
                    new SheetLine(Collections.nCopies(width, Scalar.plain(line.at(), "")));
                return Optional.of(new TableExtent(this, none, keys).follow(i, i));
              }
              return Optional.of(line)
                  .filter(headings -> headings.filled().size() > 1 && !headings.isDrawn())
                  .map(headings -> new TableExtent(this, headings, keys).follow(i, i + 1));
            })
        .stream()
        .filter(table -> table.rows().stream().anyMatch(row -> row.usedWidth() == width))
        .toList();
  }

  /** Returns the tables that begin at some line, have values, and do not overlap. */
  private List<SheetTable> scan(IntFunction<Optional<SheetTable>> tableAt) {
    List<SheetTable> tables = new ArrayList<>();
    int index = 0;
    while (index < lines.size()) {
      Optional<SheetTable> table = tableAt.apply(index);
      table
          .filter(found -> found.rows().stream().anyMatch(SheetLine::hasValues))
          .ifPresent(tables::add);
      index = Math.max(index + 1, table.map(SheetTable::end).orElse(0));
    }
    return tables;
  }

  private List<SheetLine> transposed(List<SheetLine> block) {
    int width = block.stream().mapToInt(SheetLine::usedWidth).max().orElse(0);
    for (SheetLine line : block) {
      if (line.width() < width
          && meaning(line.texts().get(0)).filter(Heading::isGeometry).isPresent()) {
        return List.of();
      }
    }
    return IntStream.range(0, width)
        .mapToObj(
            i ->
                new SheetLine(
                    block.stream()
                        .map(
                            line ->
                                i < line.width()
                                    ? line.cells().get(i)
                                    : Scalar.plain(line.at(), ""))
                        .toList()))
        .toList();
  }

  private Optional<Heading> meaning(String text) {
    return meanings.computeIfAbsent(text, names::meaning);
  }
}
