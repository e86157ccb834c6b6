package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Accounts for a sheet's lines outside its table: titles, keys with values, and other tables. */
final class SurroundingLines {
  /** In a document, only so many lines to either side belong with a table. */
  private static final int NEAR = 8;

  private static final Pattern WORD_BREAK = Pattern.compile("[\\s;,|#%&]+");
  private static final Pattern PLACING_HEADING =
      Pattern.compile(
          "(?i)offset|direction|\\bsigns?\\b|flip|revers|invert|(base|tool|tcp|mount|pedestal|flange).*(height|length|\\b[xyz]\\b)|\\btcp\\b");
  private static final Pattern PLACING_PROSE =
      Pattern.compile(
          "(?i)\\b(base|tool|tcp|pedestal|offsets?)\\b[^.\\d]{0,40}?([:=]"
              + " *[-+(\\[]*\\.?\\d|\\d[\\d.,]{0,12} ?(mm|cm|m|in|deg|rad|rotations|°)(?!\\p{L}))");

  private final CellGrid sheet;
  private final SheetTable table;
  private final Diagnostics diagnostics;
  private final List<Entry> keyed = new ArrayList<>();

  private SurroundingLines(CellGrid sheet, SheetTable table, Diagnostics diagnostics) {
    this.sheet = sheet;
    this.table = table;
    this.diagnostics = diagnostics;
  }

  /** Returns the lines that are a key and its values, and reports what else may matter. */
  static List<Entry> of(
      CellGrid sheet, SheetTable table, List<SheetTable> rivals, Diagnostics diagnostics) {
    SurroundingLines surroundings = new SurroundingLines(sheet, table, diagnostics);
    BitSet inTables = new BitSet();
    rivals.forEach(rival -> inTables.set(rival.first(), rival.end()));
    int index = inTables.nextClearBit(0);
    while (index < sheet.lines().size()) {
      index = inTables.nextClearBit(surroundings.read(index, inTables));
    }
    return surroundings.keyed;
  }

  /** Reads a line, or the table that it heads, and returns the index of the next. */
  private int read(int index, BitSet inTables) {
    List<SheetLine> lines = sheet.lines();
    int end = index + 1;
    if (!headsTable(index)) {
      loose(
          lines.get(index),
          index < table.first() ? table.first() - index : index + 1 - table.end());
      return end;
    }
    while (end < lines.size()
        && !inTables.get(end)
        && (lines.get(end).filled().size() > 1 || lines.get(end).isBorder())) {
      end++;
    }
    if (index == table.end()) {
      diagnostics.warning(
          lines.get(index).at(),
          "this line looks like headings, so the table ends before it; put an empty line here, or"
              + " give it values if it is a row");
    } else {
      passOver(lines.subList(index, end), diagnostics);
    }
    return end;
  }

  /** Returns whether a line heads another table, and is not a key with its value. */
  private boolean headsTable(int index) {
    SheetLine line = sheet.lines().get(index);
    if (line.filled().size() < 2 || line.isDrawn() || index + 1 == sheet.lines().size()) {
      return false;
    }
    SheetLine next = sheet.lines().get(index + 1);
    return (sheet.isDrawn() && next.isDrawn() && next.width() == line.width())
        || (!line.hasValues()
            && next.hasValues()
            && next.width() == line.width()
            && (line.filled().size() > 2 || IgnoredKeys.isHarmless(line.texts().get(1))));
  }

  /** Reports a table that is no DH table. */
  static void passOver(List<SheetLine> all, Diagnostics diagnostics) {
    List<SheetLine> lines =
        all.stream().filter(line -> !line.isBlank() && !line.isDrawn()).toList();
    if (lines.isEmpty()) {
      return;
    }
    Position at = lines.get(0).at();
    Optional<String> telling =
        Stream.concat(
                lines.get(0).texts().stream(),
                lines.stream().flatMap(line -> line.texts().stream().limit(1)))
            .filter(
                text ->
                    text.length() < 100
                        && (PLACING_HEADING.matcher(text).find()
                            || Heading.keyOf(text).matches("min|max|limits"))
                        && !IgnoredKeys.isHarmless(text))
            .findFirst();
    if (telling.isPresent() && lines.stream().anyMatch(SheetLine::hasValues)) {
      diagnostics.warning(
          at,
          "this table is ignored, but its %s may change the pose or the limits; check, and add it to the description if so"
              .formatted(Source.quote(telling.get())));
    } else {
      diagnostics.note(at, "this is another table, and is ignored");
    }
  }

  private void loose(SheetLine line, int distance) {
    if (line.isBlank() || line.isDrawn()) {
      return;
    }
    boolean isNear = distance <= NEAR || !sheet.isDrawn();
    Optional<Entry> entry = line.isCommented() ? Optional.empty() : keyAndValue(line);
    if (mayBeRow(line, distance)) {
      diagnostics.warning(
          line.at(),
          "this line is not read as a row of the table; if it is one, put it with the others and"
              + " give it every cell");
    } else if (isNear && entry.isPresent()) {
      keyed.add(entry.get());
    } else if (isNear && PLACING_PROSE.matcher(String.join(" ", line.texts())).find()) {
      diagnostics.warning(
          line.at(),
          "this line is ignored, but may change the pose; check, and add it to the description if"
              + " so");
    } else if (!sheet.isDrawn()) {
      diagnostics.note(line.at(), "this line is text, and is ignored");
    }
  }

  private boolean mayBeRow(SheetLine line, int distance) {
    List<String> words =
        line.texts().stream()
            .flatMap(WORD_BREAK::splitAsStream)
            .filter(word -> !word.isEmpty())
            .toList();
    long values = words.stream().filter(SheetLine::mayBeValue).count();
    boolean hasRowsShape =
        line.width() >= table.headings().usedWidth()
            && line.usedWidth() <= table.headings().width();
    boolean follows = line.at().line() > table.headings().at().line();
    if (values == 0) {
      // It may be a row of zeros with only its name filled in.
      return follows
          && distance == 1
          && hasRowsShape
          && !line.isCommented()
          && (line.isWords() || words.size() <= TableExtent.MOST_WORDS_IN_A_NAME);
    }
    boolean isMostlyValues =
        values >= 2
            && 2 * values >= words.size()
            && (line.filled().size() > 2 || line.width() == 1);
    if (!hasRowsShape) {
      return isMostlyValues
          && distance <= 2
          && words.stream().filter(SheetLine::isNumber).count() >= 2;
    }
    return (isMostlyValues && (distance <= NEAR || !sheet.isDrawn()))
        || (follows && words.stream().anyMatch(word -> word.matches("(q|θ|theta)_?\\d+")));
  }

  /** Reads {@code Convention, modified} or {@code Base height, 0.875, m}. */
  private Optional<Entry> keyAndValue(SheetLine line) {
    List<Scalar> cells = line.filled();
    int words = (int) cells.stream().takeWhile(cell -> !SheetLine.isNumber(cell.text())).count();
    int start = words == 2 && cells.size() == 2 ? 1 : words;
    List<Scalar> values = cells.subList(start, cells.size());
    // Prose that is cut at its spaces goes on after its numbers.
    boolean isProse =
        sheet.isDrawn()
            && values.stream()
                .skip(1)
                .anyMatch(
                    cell ->
                        !SheetLine.isNumber(cell.text())
                            && Vocabulary.UNIT.find(cell.text()).isEmpty());
    if (values.isEmpty() || cells.size() < 2 || isProse) {
      return Optional.empty();
    }
    String key =
        cells.stream()
            .limit(start)
            .map(Cells::text)
            .collect(Collectors.joining(" "))
            .replaceFirst("\\s*[:=]$", "");
    boolean isMeasure =
        values.size() == 2 && Vocabulary.UNIT.find(values.get(1).text()).isPresent();
    Tree value =
        isMeasure
            ? Cells.rewrite(values.get(0), values.get(0).text() + " " + values.get(1).text())
            : values.size() == 1
                ? values.get(0)
                : new Tree.Sequence(values.get(0).at(), List.copyOf(values));
    return Optional.of(new Entry(Cells.rewrite(cells.get(0), key), value, false, false));
  }
}
