package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts text into rows of cells. Empty rows and Markdown's rules and fences are dropped. */
final class Separators {
  /** The ways to separate cells, in the order in which they are tried. */
  static final String SEPARATORS = "|\t;, ";

  private static final int MOST_LINES = 2000;
  private static final int LONGEST_LINE = 20_000;

  private Separators() {}

  /** Returns the rows, or none if the text cannot be cut this way. */
  static List<List<Scalar>> cut(Source source, char separator) {
    List<String> lines = source.text().lines().limit(MOST_LINES + 1).toList();
    if (lines.size() > MOST_LINES
        || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new Problem(
          Position.START, "this is too large for a DH table; keep only the table in the file");
    }
    List<List<Scalar>> rows =
        separator == '|' || separator == ' ' ? split(lines, separator) : csv(source, separator);
    return IntStream.range(0, rows.size())
        .filter(i -> !isBlank(rows.get(i), separator == '|' && i == 1))
        .mapToObj(rows::get)
        .toList();
  }

  /** Elsewhere than in a rule, a single dash in each cell is a row of zeros. */
  private static boolean isBlank(List<Scalar> row, boolean mayBeRule) {
    return row.stream().allMatch(cell -> cell.text().matches(":?-*:?|```\\w*"))
        && (mayBeRule
            || row.stream().allMatch(cell -> cell.text().isEmpty())
            || row.stream().anyMatch(cell -> cell.text().length() > 1));
  }

  static List<List<Scalar>> transpose(List<List<Scalar>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    List<List<Scalar>> full = rows.stream().filter(row -> row.size() == width).toList();
    boolean isWhole = rows.stream().allMatch(row -> row.size() == width || row.size() == 1);
    return IntStream.range(0, isWhole ? width : 0)
        .mapToObj(i -> full.stream().map(row -> row.get(i)).toList())
        .toList();
  }

  private static List<List<Scalar>> split(List<String> lines, char separator) {
    List<List<Scalar>> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (separator == ' ') {
        // Spaces inside "q2 + 90" and "a (mm)" separate nothing.
        String[] cells = line.strip().split("(?<!\\s[-+*/]|\\s)\\s++(?![-+*/]\\s|[(\\[])", -1);
        rows.add(locate(List.of(cells), line, i + 1));
      } else if (line.contains("|")
          || (i > 0 && lines.get(i - 1).contains("|") && line.matches(".*\\d.*"))) {
        // Markdown takes the line after a row for a row, even without bars.
        String[] cells = line.strip().replaceAll("^\\||\\|$", "").split("(?<!\\\\)\\|", -1);
        rows.add(locate(List.of(cells), line, i + 1));
      }
    }
    return rows;
  }

  private static List<List<Scalar>> csv(Source source, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    String text = source.text();
    List<List<Scalar>> rows = new ArrayList<>();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      int line = 1;
      for (CSVRecord cells : parser) {
        int start = (int) cells.getCharacterPosition();
        int end = text.indexOf('\n', start);
        rows.add(
            locate(cells.toList(), text.substring(start, end < 0 ? text.length() : end), line));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return rows;
    } catch (IOException | UncheckedIOException otherSeparator) {
      return List.of();
    }
  }

  private static List<Scalar> locate(List<String> cells, String line, int number) {
    List<Scalar> located = new ArrayList<>();
    int from = 0;
    for (String cell : cells) {
      String text = cell.strip();
      from = Math.max(from, line.indexOf(text, from));
      located.add(Scalar.plain(new Position(number, from + 1), text));
      from += text.length();
    }
    return located;
  }
}
