package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Lines;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns where a file's prose contradicts the table as it was read. */
record Contradictions(Source source, Diagnostics diagnostics) {
  private static final String OF_DH = "[ _-]{0,3}(dh\\b|d-h|denavit|convention|notation)";
  private static final Map<Convention, String> NAMES =
      Map.of(
          Convention.STANDARD,
          "(standard|classic(al)?|distal)",
          Convention.MODIFIED,
          "(modified|craig('s)?|proximal|mdh)");

  private static final String SLIDES = "prismatic|sliding|slides?|slider|linear";
  private static final String REVERSED = "reversed|inverted|flipped";
  private static final Pattern CELL =
      Pattern.compile("(?i)(?<!not )\\b(" + SLIDES + "|" + REVERSED + "|(?<=^|\\()fixed)\\b");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)\\b(?:joint|axis) ?([1-9]\\d?) is (?:an? )?("
              + SLIDES
              + "|"
              + REVERSED
              + "|fixed)\\b");

  /** Warns if a title or a caption names only the other convention. */
  void checkConvention(Convention taken) {
    Convention other = taken == Convention.STANDARD ? Convention.MODIFIED : Convention.STANDARD;
    Matcher named = find("\\b" + NAMES.get(other) + OF_DH);
    if (named.find() && !find(Objects.requireNonNull(NAMES.get(taken))).find()) {
      diagnostics.warning(
          new Lines(source.text()).positionOf(named.start()),
          "this says %s, but the table is read as %s; check the convention"
              .formatted(other.word(), taken.word()));
    }
  }

  /** A column of remarks, or a sentence, may say that a joint slides, is reversed or is fixed. */
  void checkJoints(RawTable table, List<RowDraft> rows) {
    for (Column column : table.columns()) {
      if (column.key().isEmpty() && !column.heading().text().equals(ColumnNames.SKIP)) {
        for (int i = 0; i < rows.size(); i++) {
          Tree cell = column.cells().get(i);
          Matcher word = CELL.matcher(Cells.text(cell));
          if (word.find() && !agrees(word.group(1), rows.get(i))) {
            warn(cell.at(), word.group(1));
          }
        }
      }
    }
    // Its joints may be counted from 1 or from 0.
    SENTENCE
        .matcher(source.text())
        .results()
        .filter(
            said ->
                rows.stream()
                    .skip(Integer.parseInt(said.group(1)) - 1L)
                    .limit(2)
                    .noneMatch(row -> agrees(said.group(2), row)))
        .findFirst()
        .ifPresent(said -> warn(new Lines(source.text()).positionOf(said.start()), said.group(2)));
  }

  private static boolean agrees(String word, RowDraft row) {
    if (word.equalsIgnoreCase("fixed")) {
      return row.hasType("fixed");
    }
    return word.toLowerCase(Locale.ROOT).matches(SLIDES)
        ? row.slides()
        : row.has("flip")
            || Stream.of("theta", "d")
                .map(row::get)
                .anyMatch(cell -> Cells.hasVariable(cell) && Cells.text(cell).contains("-"));
  }

  private void warn(Position at, String word) {
    diagnostics.warning(
        at,
        "this says %s, but the joint is not read so; check, and give the table a column for its type or its direction"
            .formatted(Source.quote(word)));
  }

  private Matcher find(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(source.text());
  }
}
