package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads two limits from one cell: {@code ±170}, {@code -10 to 15 mm}, {@code +120/-90}. */
final class Ranges {
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("(?<lower>.+?)\\s*(?: to |\\.\\.\\.?|[~…;,])\\s*(?<upper>.+)"),
          Pattern.compile("(?<upper>\\+[^/]+?)\\s*/\\s*(?<lower>-[^/]+)"),
          Pattern.compile("(?<lower>-[^/]+?)\\s*/\\s*(?<upper>\\+[^/]+)"),
          Pattern.compile("(?<lower>-?[^-]+) - (?<upper>-?[^-]+)"));
  private static final Pattern BRACKETED = Pattern.compile("\\[(.*)]|\\(([^()]*)\\)");
  private static final Pattern UNIT = Pattern.compile(".*\\d\\s*([\\p{L}°]+)");

  private Ranges() {}

  static Optional<Tree> split(Scalar cell) {
    Matcher brackets = BRACKETED.matcher(cell.text());
    String text =
        (brackets.matches() ? cell.text().substring(1, cell.text().length() - 1) : cell.text())
            .replaceFirst("^(?:±|\\+/?-)\\s*([\\d.]+ ?[\\p{L}°]*)$", "-$1 to $1")
            .replaceFirst("^(?:±|\\+/?-)(.*)", "-($1) to $1");
    return FORMS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            range ->
                new Tree.Sequence(
                    cell.at(),
                    List.of(
                        end(cell, range.group("lower"), text),
                        end(cell, range.group("upper"), text))));
  }

  /** A unit at the end of the range is that of both its numbers. */
  private static Scalar end(Scalar cell, String end, String range) {
    Matcher unit = UNIT.matcher(range);
    boolean shares =
        end.matches("[-+]?[\\d.]+")
            && unit.matches()
            && Vocabulary.UNIT.find(unit.group(1)).isPresent();
    return Cells.rewrite(cell, shares ? (end + " " + unit.group(1)).replace(" °", "°") : end);
  }
}
