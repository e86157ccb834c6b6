package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a table down from its headings, and finds where it ends. */
final class TableExtent {
  /** A longer label is a sentence. */
  static final int MOST_WORDS_IN_A_NAME = 3;

  private final CellGrid sheet;
  private final List<String> keys;
  private final List<SheetLine> rows = new ArrayList<>();
  private final List<SheetLine> skipped = new ArrayList<>();

  /** The lines since the last row, which are within the table only if another row follows. */
  private final List<SheetLine> gap = new ArrayList<>();

  private SheetLine headings;
  private List<String> rule = List.of();

  /** Takes the standard key of each column, or nothing where it has none. */
  TableExtent(CellGrid sheet, SheetLine headings, List<String> keys) {
    this.sheet = sheet;
    this.headings = headings;
    this.keys = keys;
  }

  /** Reads from the line {@code body} on, for a table that began at {@code first}. */
  SheetTable follow(int first, int body) {
    // Such rows are commented out, unless every one is labelled as #1, #2 and so on.
    boolean areHashed =
        sheet.lines().stream()
            .skip(body)
            .limit(100)
            .takeWhile(line -> !line.isBlank())
            .filter(SheetLine::hasValues)
            .allMatch(line -> line.texts().get(0).matches("#\\s?\\d+"));
    int end = body;
    for (int i = body; i < sheet.lines().size() && !sheet.isHeadings(i) && !isPastProse(); i++) {
      SheetLine line = sheet.lines().get(i);
      if (rows.isEmpty() && line.isDrawn() && sheet.isDrawn() && i == body && i > first) {
        rule = line.texts();
      } else if (rows.isEmpty() && isUnits(line)) {
        headings = withUnits(line);
      } else if (isRule(line)
          || line.isBlank()
          || (line.isCommented() && !(areHashed && line.hasValues()))
          || isRemark(line)) {
        gap.add(line);
      } else if (isRow(line, i)) {
        closeGap();
        rows.add(line);
        end = i + 1;
      } else if (rows.isEmpty() && gap.isEmpty()) {
        gap.add(line);
      } else {
        break;
      }
    }
    if (skipped.size() == rows.size() - 1
        && skipped.size() > 1
        && skipped.stream().allMatch(this::isRule)) {
      skipped.clear(); // a rule under every row
    }
    return new SheetTable(headings, rows, skipped, first, end);
  }

  private void closeGap() {
    gap.stream()
        .filter(
            line ->
                !line.isBorder()
                    && !(rows.isEmpty()
                        && (line.isBlank() || (line.isCommented() && !line.hasValues()))))
        .forEach(skipped::add);
    gap.clear();
  }

  /** An empty line and text together begin something else. */
  private boolean isPastProse() {
    return gap.size() > 100
        || (gap.stream().anyMatch(SheetLine::isBlank)
            && gap.stream()
                .anyMatch(
                    line ->
                        !line.isBlank()
                            && !line.isDrawn()
                            && !(line.isCommented() && !sheet.isDrawn())));
  }

  private boolean isRule(SheetLine line) {
    return line.isBorder() || (line.isDrawn() && line.texts().equals(rule));
  }

  private boolean isRow(SheetLine line, int index) {
    if (line.isWords()
        && !IntStream.range(0, line.usedWidth())
            .allMatch(i -> isLabel(i) || line.cells().get(i).text().isEmpty())) {
      return false;
    }
    if (gap.stream().allMatch(SheetLine::isBorder)) {
      return true;
    }
    boolean headsAnother =
        sheet.isDrawn()
            && gap.stream().anyMatch(SheetLine::isBlank)
            && index + 1 < sheet.lines().size()
            && sheet.lines().get(index + 1).isDrawn();
    return !headsAnother && line.hasValues() && (rows.isEmpty() || looksLikeTheRows(line));
  }

  private boolean looksLikeTheRows(SheetLine line) {
    return line.usedWidth() <= headings.width()
        && line.width() >= headings.usedWidth()
        && rows.stream().anyMatch(row -> row.filled().size() <= line.filled().size())
        && IntStream.range(0, line.usedWidth())
            .noneMatch(i -> isWord(line, i) && rows.stream().noneMatch(row -> isWord(row, i)));
  }

  private static boolean isWord(SheetLine line, int column) {
    return column < line.width() && SheetLine.isWord(line.cells().get(column).text());
  }

  /** A lone text is a remark, unless it stands where rows have their names and could be one. */
  private boolean isRemark(SheetLine line) {
    if (line.filled().size() != 1) {
      return false;
    }
    String text = line.texts().get(0);
    if (line.width() == 1) {
      return text.matches("(?s).*\\p{L}{3}.*") && !SheetValues.isError(text);
    }
    if (isLabel(line.usedWidth() - 1)) {
      return !gap.isEmpty()
          || text.split("\\s+", -1).length > MOST_WORDS_IN_A_NAME
          || text.endsWith(":");
    }
    return SheetLine.isWord(text) || text.matches("(?s).*\\p{L}{3}[.:,]? \\p{L}{2}.*");
  }

  private boolean isLabel(int column) {
    return column < keys.size() && keys.get(column).matches("index|name|type");
  }

  private static boolean isUnits(SheetLine line) {
    // The 2 of kg m2 is no value.
    return !new SheetLine(line.cells().stream().filter(cell -> unit(bare(cell)).isEmpty()).toList())
            .hasValues()
        && line.width() > 1
        && line.filled().stream().anyMatch(cell -> Vocabulary.UNIT.find(bare(cell)).isPresent());
  }

  private SheetLine withUnits(SheetLine units) {
    List<Scalar> both = new ArrayList<>(headings.cells());
    for (int i = 0; i < Math.min(both.size(), units.width()); i++) {
      String unit = bare(units.cells().get(i));
      if (!unit.isEmpty() && !endsInUnit(both.get(i), unit)) {
        both.set(i, Cells.rewrite(both.get(i), (both.get(i).text() + " [" + unit + "]").strip()));
      }
    }
    return new SheetLine(both);
  }

  private static boolean endsInUnit(Scalar heading, String word) {
    String text = Cells.text(heading);
    return text.length() < 100
        && unit(word).isPresent()
        && Stream.of(".*[(\\[]|[)\\]]$", ".*[_ /,]")
            .map(around -> text.replaceAll(around, ""))
            .anyMatch(own -> !own.equals(text) && unit(own).equals(unit(word)));
  }

  private static Optional<Unit> unit(String word) {
    return Unit.named(Normalizer.normalize(word, Normalizer.Form.NFKC).replaceAll("[.*·⋅^]", ""));
  }

  private static String bare(Scalar unit) {
    return Cells.text(unit).replaceAll("(?i)^units?:?$|[-()\\[\\]]", "").strip();
  }
}
