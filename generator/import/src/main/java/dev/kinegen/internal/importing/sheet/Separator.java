package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.input.log.Csv;
import dev.kinegen.internal.input.source.Lines;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to cut text into cells, in the order in which they are tried. */
enum Separator {
  BAR('|'),
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  SPACE(' ');

  /** Bounds the search for headings. Lines of one cell cost little, and do not count. */
  static final int MOST_CELLS = 40_000;

  private static final int MOST_LINES = 100_000;

  /** Further empty lines in a run part nothing more, and a spreadsheet may save a million. */
  private static final int MOST_BLANKS = 11;

  private static final int LONGEST_LINE = 20_000;
  private static final Pattern BARS = Pattern.compile("(?<!\\\\)[|│┃║]");
  private static final Pattern OUTER_BARS = Pattern.compile("^[|│┃║]|[|│┃║]$");

  /** Spaces inside "q2 + 90" and "a (mm)" separate nothing. */
  private static final Pattern SPACES =
      Pattern.compile("(?<!\\s[-+*/]|\\s)\\s++(?![-+*/]\\s|\\[|\\((?![\\d.]+\\)))");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** Returns whether such tables are drawn for people, with rules and amid prose. */
  boolean isDrawn() {
    return this == BAR || this == SPACE;
  }

  /** Returns the lines, or nothing if the text is too large to be cut this way. */
  Optional<List<SheetLine>> cut(String text) {
    List<SheetLine> lines = new ArrayList<>();
    int cells = 0;
    int blanks = 0;
    try (Stream<SheetLine> all = isDrawn() ? drawn(text) : csv(text)) {
      for (Iterator<SheetLine> next = all.iterator(); next.hasNext(); ) {
        SheetLine line = next.next();
        blanks = line.isBlank() ? blanks + 1 : 0;
        if (blanks > MOST_BLANKS) {
          continue;
        }
        lines.add(line);
        cells += line.width() > 1 ? line.width() : 0;
        if (cells > MOST_CELLS || lines.size() > MOST_LINES) {
          return Optional.empty();
        }
      }
    } catch (IOException | UncheckedIOException otherSeparator) {
      return Optional.of(List.of());
    }
    return Optional.of(singleSpaced(lines));
  }

  private Stream<SheetLine> drawn(String text) {
    AtomicInteger number = new AtomicInteger();
    return text.lines().map(line -> locate(split(line.strip()), line, number.incrementAndGet()));
  }

  private List<String> split(String line) {
    if (line.length() > LONGEST_LINE) {
      return List.of(line.substring(0, LONGEST_LINE));
    }
    return List.of(
        this == SPACE
            ? SPACES.split(line, -1)
            : BARS.split(OUTER_BARS.matcher(line).replaceAll(""), -1));
  }

  private Stream<SheetLine> csv(String text) throws IOException {
    Lines index = new Lines(text);
    return Csv.parse(new StringReader(text), character).stream()
        .map(
            cells -> {
              Position at = index.positionOf((int) cells.getCharacterPosition());
              return locate(cells.toList(), index.from(at, LONGEST_LINE), at.line());
            });
  }

  /** Removes the empty lines of a file in which every line ends twice. */
  private static List<SheetLine> singleSpaced(List<SheetLine> lines) {
    Predicate<SheetLine> isEmpty = line -> line.width() == 1 && line.isBlank();
    boolean isDouble =
        lines.size() > 4
            && IntStream.range(0, lines.size())
                .allMatch(i -> i % 2 == 0 || isEmpty.test(lines.get(i)));
    return isDouble
        ? IntStream.range(0, lines.size()).filter(i -> i % 2 == 0).mapToObj(lines::get).toList()
        : lines;
  }

  private static SheetLine locate(List<String> cells, String line, int number) {
    List<Scalar> located = new ArrayList<>();
    int from = 0;
    for (String cell : cells) {
      String text = cell.strip();
      from = Math.max(from, line.indexOf(text, from));
      located.add(
          Scalar.plain(
              new Position(number, from + 1),
              text.substring(0, Math.min(text.length(), LONGEST_LINE))));
      from += text.length();
    }
    return new SheetLine(located);
  }
}
