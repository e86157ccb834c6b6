package dev.kinegen.internal.input.log;

import dev.kinegen.internal.input.source.Encodings;
import dev.kinegen.internal.input.source.FastDoubles;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a log's numbers. They all have one decimal mark, which the first of them settles. */
final class NumberCells {
  private static final char NONE = 0;

  /** Loggers mark a missing value with a number such as 9.9e37. */
  private static final double LARGEST = 1e12;

  /** Thousands that cannot be taken for decimals: parted by spaces, or before the other mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?\\d{1,3}([ '’]|\\.(?=.*,)|,(?=.*\\.))\\d{3}(?:\\1\\d{3}){0,4}([.,]\\d*)?");

  private final Records records;
  private final List<Integer> columns;
  private final char usualMark;
  private char mark = NONE;

  /** Takes the places of all the columns that are read. */
  NumberCells(Records records, List<Integer> columns) {
    this.records = records;
    this.columns = columns;
    // Spreadsheets separate cells with semicolons because their decimals have commas.
    this.usualMark = records.headings().separator() == ';' ? ',' : '.';
  }

  double read(Line line, int column) {
    String cell = line.cell(column);
    double value = parse(cell);
    if (Double.isNaN(value)) {
      cell = plain(cell);
      value = parse(cell);
    }
    if (!Double.isFinite(value)) {
      throw line.refusal(
          column,
          "%s is %s; %s"
              .formatted(
                  Source.quote(records.headings().cell(column)),
                  cell.isEmpty() ? "empty" : Source.quote(line.cell(column)) + ", not a number",
                  remedy(cell)));
    }
    if (Math.abs(value) > LARGEST) {
      throw line.refusal(
          column, Source.quote(cell) + " is too large to be measured; mend it, or remove the row");
    }
    char own = markOf(cell);
    if (own != NONE && own != mark) {
      settle(own, line, column);
    }
    return value;
  }

  /** Returns any cell that is a number, with a decimal point and no thousands. */
  Optional<String> decimal(String cell, int column) {
    boolean isRead = columns.contains(column);
    boolean hasComma = isRead || (mark == NONE ? usualMark : mark) == ',';
    String decimal = hasComma ? cell.replace(',', '.') : cell;
    if (FastDoubles.isDecimal(decimal)) {
      return Optional.of(decimal);
    }
    return isRead ? Optional.of(plain(cell).replace(',', '.')) : Optional.empty();
  }

  private void settle(char own, Line line, int column) {
    String cell = line.cell(column);
    if (isAmbiguous(cell)
        && (mark != NONE || (own != usualMark && clearMark(line).orElse(usualMark) != own))) {
      throw line.refusal(column, Csv.ambiguity(cell));
    }
    if (mark != NONE) {
      throw line.refusal(
          column,
          "%s has a decimal %s, unlike the numbers before it; use one mark throughout"
              .formatted(Source.quote(cell), own == ',' ? "comma" : "point"));
    }
    mark = own;
  }

  /** Returns the mark of the first number, from this line on, that leaves no doubt. */
  private Optional<Character> clearMark(Line line) {
    return Stream.concat(Stream.of(line), records.ahead().stream())
        .flatMap(later -> columns.stream().map(later::cell))
        .filter(cell -> !isAmbiguous(cell))
        .map(cell -> markOf(plain(cell)))
        .filter(found -> found != NONE)
        .findFirst();
  }

  private static String remedy(String cell) {
    return Unit.named(cell.replaceAll("[()\\[\\]]", "")).isPresent()
        ? "move each unit into its heading, as in 'q1 (deg)', and then remove the row"
        : "write a number there, or remove the row";
  }

  /** Returns NaN for what is not a decimal with either mark. */
  private static double parse(String cell) {
    String decimal = cell.replace(',', '.');
    return FastDoubles.isDecimal(decimal) ? FastDoubles.parse(decimal) : Double.NaN;
  }

  private static boolean isAmbiguous(String cell) {
    return Csv.THOUSANDS
        .matcher(Encodings.plain(cell).strip().replaceFirst("^[-+−]", ""))
        .matches();
  }

  private static char markOf(String number) {
    return number.indexOf('.') >= 0 ? '.' : number.indexOf(',') >= 0 ? ',' : NONE;
  }

  /** Removes what formatting adds to a number: spaces, a typographic minus, and thousands. */
  private static String plain(String cell) {
    String text = Encodings.plain(cell).strip().replace('−', '-');
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? text.replace(grouped.group(1), "") : text;
  }
}
