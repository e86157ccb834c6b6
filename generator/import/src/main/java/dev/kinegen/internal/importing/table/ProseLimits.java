package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds joint limits that a sentence or a list states, since only tables and keys are read. */
final class ProseLimits {
  private static final int LONGEST_LINE = 2000;
  private static final String NUMBER =
      "[-+]? ?(?:\\d[\\d.]{0,12}+|pi|π)(?: ?\\*? ?(?:pi|π))?(?:/\\d)? ?(?:°|[a-z]{1,9}\\b)?";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(?:±|\\+/?-) ?(?:\\d|pi|π)|between "
              + NUMBER
              + " ?and|"
              + NUMBER
              + " ?(?:to |\\.\\.|[~…]|- |/ ?[-+]|[<≤]=? ?[\\p{L}\\d_]{1,12} ?[<≤]=?) ?"
              + NUMBER
              + "|-\\d[\\d.]{0,12}+ ?(?:°|[a-z]{1,9})? ?(?:[,;]|and) ?"
              + NUMBER);
  private static final Pattern BOUND =
      Pattern.compile(
          "(?i)\\b(?:limited to|limits?|m(?:in|ax)(?:imum)?|at (?:most|least)|up to|stroke|travel)\\b\\D{0,20}\\d[\\d.]{0,12}+ ?(?:°|deg|rad|mm\\b|m\\b)");
  private static final Pattern OF_LIMITS =
      Pattern.compile("(?i)limit|\\brange|\\bbound|\\btravel|\\bstroke");
  private static final Pattern OF_A_JOINT =
      Pattern.compile(
          "(?i)\\b(?:joints?|ax[ie]s|[jqa]_?\\d|theta|waist|shoulder|elbow|wrist)|θ|°|\\d ?(?:deg|rad)");
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)/ ?s|per sec|° ?[CF]\\b|\\bN.?m\\b|speed|veloc|accel|torque|effort|current|volt|temperat|repeatab|accura|toleran|backlash|payload|\\breach");

  private ProseLimits() {}

  /** Warns of the first such line outside the rows, unless every joint has limits. */
  static void check(Source source, List<RowDraft> rows, Diagnostics diagnostics) {
    if (rows.stream().allMatch(row -> row.hasType("fixed") || row.hasLimits())) {
      return;
    }
    IntSummaryStatistics table = rows.stream().mapToInt(row -> row.at().line()).summaryStatistics();
    // In YAML and JSON, keys are accounted for, and only comments and remarks are prose.
    boolean hasKeys = source.extension().matches("ya?ml|json.?");
    String title = "";
    int number = 0;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (line.isBlank()
          || line.length() > LONGEST_LINE
          || (number >= table.getMin() && number <= table.getMax())
          || (hasKeys && !line.matches(".*(#|//|\\p{L} \\p{L}).*"))) {
        continue;
      }
      if (line.chars().noneMatch(Character::isDigit)) {
        title = line;
      } else if (statesLimits(line, title)) {
        diagnostics.warning(
            new Position(number, 1),
            "this seems to state limits, but they are not read from here; put them in the table, as the columns min and max, or add them to the description");
        return;
      }
    }
  }

  /** A list's title may say what its numbers are. */
  private static boolean statesLimits(String line, String title) {
    return (OF_LIMITS.matcher(line + title).find() || OF_A_JOINT.matcher(line).find())
        && Stream.of(line.split("\\. |; ", -1))
            .map(Markup::strip)
            .filter(
                clause ->
                    !OTHER_QUANTITY
                        .matcher(OF_LIMITS.matcher(clause).find() ? clause : clause + title)
                        .find())
            .anyMatch(clause -> isRange(clause) || BOUND.matcher(clause).find());
  }

  /** "Joints 1 to 3" is no range of values: one has a sign or a unit. */
  private static boolean isRange(String clause) {
    return RANGE
        .matcher(clause)
        .results()
        .anyMatch(
            range ->
                range.group().matches("(?i)[-+±].*|.*(°|deg|rad|\\d ?[mc]?m\\b|pi|π|between -).*"));
  }
}
