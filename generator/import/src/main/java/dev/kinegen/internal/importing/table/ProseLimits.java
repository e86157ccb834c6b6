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
      "[-+]?(?:\\d[\\d.]{0,12}+|pi|π)(?: ?\\*? ?(?:pi|π))?(?:/\\d)?";
  private static final String VALUE = NUMBER + " ?(?:°|(?:deg|rad)[a-z]*|[mc]?m\\b)?";
  private static final String SPAN =
      "(?:±|\\+/?-) ?%1$s|between %1$s ?and %1$s|∈ ?\\[%1$s, ?%1$s|%1$s ?(?:to |\\.\\.\\.?|[~…]|/(?= ?[-+])|[<≤]=? ?[\\p{L}\\d_]{1,12} ?[<≤]=?) ?%1$s"
          .formatted(VALUE);

  /**
   * Is a range wherever it stands, given a sign or an angle's unit: "joints 1 to 3" has neither.
   */
  private static final Pattern RANGE = Pattern.compile(SPAN, Pattern.CASE_INSENSITIVE);

  private static final Pattern OF_ANGLES = Pattern.compile("(?i)^-|between -|[∈<≤°π]|deg|rad|pi");

  /** Is a range, or one of its ends, where limits are the subject. */
  private static final Pattern BOUNDS =
      Pattern.compile(
          "(?i)(?<!joints |axes |[\\w.])(?:%s|%2$s ?(?:[-,;]|and) ?%2$s|(?:m(?:in|ax)[a-z]*\\W{1,3}|(?:limited to|stroke|travel)\\D{1,12})%2$s|%3$s ?(?:°|deg|rad))"
              .formatted(SPAN, VALUE, NUMBER));

  private static final Pattern OF_LIMITS =
      Pattern.compile("(?i)limit|\\brange|\\bbound|\\btravel|\\bstroke");
  private static final Pattern OF_A_JOINT =
      Pattern.compile(
          "(?i)\\b(?:joints?|ax[ie]s|[jqa]_?\\d|theta|waist|shoulder|elbow|wrist)|θ|°|\\d"
              + " ?(?:deg|rad)");
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)/ ?s|per sec|°"
              + " ?[CF]\\b|\\bN.?m\\b|speed|veloc|accel|torque|effort|current|volt|temperat|repeatab|accura|toleran|backlash|payload|\\breach");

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
      if (statesLimits(line, title)) {
        diagnostics.warning(
            new Position(number, 1),
            "this seems to state limits, but they are not read from here; put them in the table, as"
                + " the columns min and max, or add them to the description");
        return;
      }
      // A heading, or a line that ends in a colon, is the title of the list that follows it.
      boolean isTitle = line.matches("\\s*(#|\\*\\*|\\\\\\w*section).*|.*:\\W*|[\\p{L} ()]{1,40}");
      title =
          isTitle
              ? line
              : line.matches("\\s*([-*+•]|\\d+[.)]|\\\\item|[\\w ]{1,30}[:=]).*") ? title : "";
    }
  }

  /** A list's title may say what its numbers are. */
  private static boolean statesLimits(String line, String title) {
    return Stream.of(line.split("\\. ", -1))
        .map(Markup::strip)
        .anyMatch(
            sentence -> {
              boolean isOfLimits = OF_LIMITS.matcher(sentence + title).find();
              String subject = OF_LIMITS.matcher(sentence).find() ? "" : title;
              return (isOfLimits ? BOUNDS : RANGE)
                  .matcher(sentence)
                  .results()
                  .filter(
                      range ->
                          isOfLimits
                              || (OF_ANGLES.matcher(range.group()).find()
                                  && OF_A_JOINT.matcher(sentence).find()))
                  .anyMatch(
                      range ->
                          !OTHER_QUANTITY
                              .matcher(subject + upToComma(sentence, range.end()))
                              .find());
            });
  }

  /** What follows the next comma may be of another quantity, such as the joint's speed. */
  private static String upToComma(String sentence, int from) {
    int comma = sentence.indexOf(',', from);
    return comma < 0 ? sentence : sentence.substring(0, comma);
  }
}
