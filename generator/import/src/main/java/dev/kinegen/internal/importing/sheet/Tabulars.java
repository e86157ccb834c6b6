package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.draft.Blanking;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.input.source.Lines;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts the {@code tabular}s of a LaTeX document, and their kin, into lines of cells. */
final class Tabulars {
  private static final Pattern BEGIN =
      Pattern.compile(
          "\\\\begin\\s*\\{(tabular[*xy]?|xltabular|longtable|(?:long)?tblr|tabu|NiceTabular|array)}");
  private static final Pattern HIDDEN =
      Pattern.compile(
          "\\\\[\\\\%]|%|\\\\iffalse(?![a-zA-Z])|\\\\begin\\{(comment|verbatim|lstlisting)}");
  private static final String LINE_END =
      "(?:\\\\\\\\\\*?|\\\\tabularnewline)(?:\\s*\\[[-\\d.]+ ?[a-z]{2}])?";
  private static final Pattern TOKEN =
      Pattern.compile("\\\\(?:begin|end)\\s*\\{[^{}]{0,40}}|" + LINE_END + "|\\\\[^a-zA-Z]|[{}&]");
  private static final String BARE_RULES =
      "hline|hdashline|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head|end(?:last)?foot";
  private static final String WITH_ARGUMENTS =
      "cline|cmidrule|hhline|noalign|(?:row|cell)?color|label|[hv]space|(?:special)?rule";
  private static final String OPTION = "(?:\\[[^\\]]*+]|\\([^)]*+\\))";
  private static final Pattern DECORATION =
      Pattern.compile(
          String.join(
              "|",
              "\\\\(?:" + BARE_RULES + "|centering|strut)(?![a-zA-Z])(?:\\[[\\d.]+[a-z]{2}])?",
              "\\\\(?:"
                  + WITH_ARGUMENTS
                  + ")"
                  + OPTION
                  + "*+\\{[^{}]*+}(?:\\{[\\d.]+[a-z]{2}})*+"));
  private static final Pattern SPAN =
      Pattern.compile(
          "(?s)\\\\multi(column|row)\\s*(?:\\[\\w])?\\{(\\d{1,2})}\\s*(?:\\*|\\{(?:[^{}]++|\\{[^{}]*+})*+})\\s*\\{(.*)}");
  private static final Pattern STACKED =
      Pattern.compile(
          "\\\\begin\\{tabular}(?:\\[\\w])?\\{(?:[^{}]++|\\{[^{}]*+})*+}|\\\\end\\{tabular}|\\\\(?:makecell|thead|shortstack)(?:\\[\\w+])?|\\\\\\\\|~");
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\(?:(?:re)?newcommand\\*?|def)\\s*\\{?(\\\\[a-zA-Z]++)}?\\s*\\{((?:[^{}#]{1,200}+|\\{[^{}#]{0,200}+}){0,20}+)}");
  private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]++(?:\\{})?");
  private static final int LONGEST_CELL = 1000;
  private static final int MOST_TOKENS = 100_000;

  private final String text;
  private final Lines index;
  private final Map<String, String> macros = new HashMap<>();
  private int tokens;

  private Tabulars(String text) {
    this.text = text;
    this.index = new Lines(text);
  }

  static boolean areIn(String document) {
    return BEGIN.matcher(document).find();
  }

  /** Returns the lines of each table, or throws a {@link Problem}. */
  static List<List<SheetLine>> cut(String document) {
    return new Tabulars(visible(document)).tables();
  }

  /** Blanks what is not typeset, so that every character keeps its place. */
  private static String visible(String document) {
    char[] shown = document.toCharArray();
    Matcher hidden = HIDDEN.matcher(document);
    for (int end = 0; hidden.find(end); ) {
      end = hidden.end();
      if (!hidden.group().matches("\\\\[\\\\%]")) {
        String closer =
            hidden.group().equals("%")
                ? "\n"
                : hidden.group(1) == null ? "\\fi" : "\\end{" + hidden.group(1) + "}";
        int close = document.indexOf(closer, end);
        end = close < 0 ? document.length() : close + closer.length();
        Blanking.blank(shown, hidden.start(), end);
      }
    }
    return new String(shown);
  }

  private List<List<SheetLine>> tables() {
    // A macro that is defined in two ways is left as it is, and so becomes a parameter.
    DEFINITION
        .matcher(text)
        .results()
        .forEach(
            macro ->
                macros.merge(
                    macro.group(1),
                    macro.group(2),
                    (one, other) -> one.equals(other) ? one : macro.group(1)));
    List<List<SheetLine>> tables = new ArrayList<>();
    Matcher begin = BEGIN.matcher(text);
    while (begin.find()) {
      boolean hasWidth = begin.group(1).matches("tabular[*xy]|xltabular");
      List<SheetLine> lines =
          lines(
              begin.group(1),
              begin.start(),
              afterArgument(hasWidth ? afterArgument(begin.end()) : begin.end()));
      tables.add(withSpans(lines));
    }
    return tables;
  }

  /** Skips the next group in braces, and whatever options come before it. */
  private int afterArgument(int from) {
    int depth = 0;
    for (int at = from; at < Math.min(text.length(), from + LONGEST_CELL); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0 && text.charAt(at) == '}') {
        return at + 1;
      }
    }
    return from;
  }

  private List<SheetLine> lines(String environment, int begin, int body) {
    List<SheetLine> lines = new ArrayList<>();
    List<Scalar> cells = new ArrayList<>();
    int depth = 0;
    int start = body;
    for (Matcher token = TOKEN.matcher(text).region(body, text.length()); token.find(); ) {
      if (++tokens > MOST_TOKENS) {
        throw new Problem(
            index.positionOf(begin),
            "the document's tables are too large; keep only the DH table in the file");
      }
      String word = token.group();
      depth +=
          word.equals("{") || word.startsWith("\\begin")
              ? 1
              : word.equals("}") || word.startsWith("\\end") ? -1 : 0;
      boolean endsLine =
          depth < 0
              || (depth == 0 && (word.startsWith("\\\\") || word.startsWith("\\tabularnewline")));
      if (endsLine || (depth == 0 && word.equals("&"))) {
        cells.add(cell(start, token.start()));
        start = token.end();
      }
      if (endsLine) {
        lines.add(new SheetLine(List.copyOf(cells)));
        cells.clear();
      }
      if (depth < 0) {
        if (!word.endsWith("{" + environment + "}")) {
          break;
        }
        // What is left of a line with only a rule on it is no row.
        return lines.stream().filter(line -> line.width() > 1 || !line.isBlank()).toList();
      }
    }
    throw new Problem(
        index.positionOf(begin), "this table never ends; check its braces and its \\end");
  }

  private Scalar cell(int start, int end) {
    if (end - start > 20 * LONGEST_CELL) {
      return Scalar.plain(index.positionOf(start), "a cell that is too long to read");
    }
    String written =
        DECORATION
            .matcher(text.substring(start, end))
            .replaceAll(rule -> " ".repeat(rule.group().length()));
    Position at = index.positionOf(start + written.length() - written.stripLeading().length());
    String plain = written.strip().replaceAll("\\s+", " ");
    if (plain.length() <= LONGEST_CELL) {
      plain = STACKED.matcher(COMMAND.matcher(plain).replaceAll(this::expansion)).replaceAll(" ");
    }
    // Outside formulas, two hyphens are how a minus is typed.
    return Scalar.plain(at, plain.replaceFirst("^--(?=[\\d.$])", "-").strip());
  }

  private String expansion(MatchResult command) {
    return Matcher.quoteReplacement(
        macros.getOrDefault(command.group().replace("{}", ""), command.group()));
  }

  /** Writes a cell that spans others into each of them. One that is a whole line is a remark. */
  private static List<SheetLine> withSpans(List<SheetLine> lines) {
    List<List<Scalar>> grid = new ArrayList<>();
    for (SheetLine line : lines) {
      grid.add(
          new ArrayList<>(
              line.cells().stream()
                  .flatMap(
                      cell -> {
                        Matcher span = span(cell);
                        return span.matches() && span.group(1).equals("column")
                            ? Collections.nCopies(
                                line.width() == 1
                                    ? 1
                                    : Math.max(1, Integer.parseInt(span.group(2))),
                                Cells.rewrite(cell, span.group(3).strip()))
                                .stream()
                            : Stream.of(cell);
                      })
                  .toList()));
    }
    for (int row = 0; row < grid.size(); row++) {
      for (int column = 0; column < grid.get(row).size(); column++) {
        Matcher span = span(grid.get(row).get(column));
        if (span.matches()) {
          Scalar content = Cells.rewrite(grid.get(row).get(column), span.group(3).strip());
          grid.get(row).set(column, content);
          fillBelow(
              grid.subList(
                  row + 1,
                  Math.min(grid.size(), row + Math.max(1, Integer.parseInt(span.group(2))))),
              column,
              content);
        }
      }
    }
    return grid.stream()
        .map(cells -> new SheetLine(cells.stream().map(Tabulars::plain).toList()))
        .toList();
  }

  /**
   * Copies a cell into the rows of values that it spans. A row of units under a heading is left
   * alone.
   */
  private static void fillBelow(List<List<Scalar>> rows, int column, Scalar content) {
    for (List<Scalar> row : rows) {
      if (column < row.size()
          && row.get(column).text().isEmpty()
          && new SheetLine(row).hasValues()) {
        row.set(column, content);
      }
    }
  }

  private static Matcher span(Scalar cell) {
    return SPAN.matcher(cell.text().length() > LONGEST_CELL ? "" : cell.text());
  }

  private static Scalar plain(Scalar cell) {
    return Cells.rewrite(cell, Cells.text(cell));
  }
}
