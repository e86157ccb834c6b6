package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes as {@code q} the joint variables that books mark with a star, a word or the name d3. */
record VariableMarks(Set<String> parameters, Diagnostics diagnostics) {
  /** In {@code 2*-3} the star multiplies; in {@code d3*-0.1} it marks. */
  private static final Pattern MARK =
      Pattern.compile(
          "(?<=[\\p{L}\\d₀-₉°])\\*(?=\\s*\\+|\\s+-\\s|\\s*$)"
              + "|(?<=(?:[qdθ]|theta)_?[\\d₀-₉]{1,2})\\*(?=\\s*-)"
              + "|\\s*\\((?i:var|variable)\\)");

  private static final Pattern LAST_NAME =
      Pattern.compile("(?<![\\p{L}\\d.])\\p{L}[\\p{L}\\d_₀-₉]*$");
  private static final Pattern SLIDE =
      Pattern.compile("(?<![\\p{L}_])d_?(?:[\\d₀-₉]++|[iᵢ])(?![\\p{L}\\d_])");

  /** As in {@code theta 2}, {@code q(2)} and {@code a 3}. */
  private static final Pattern LOOSE_INDEX =
      Pattern.compile(
          "(?<![\\p{L}\\d_.])(?i:(theta|th|[θϑqdal])"
              + " (\\d{1,2})(?![\\d.,°])|(theta|th|[θϑqd])(?:\\((\\d{1,2}|i)\\)|\\[(\\d{1,2}|i)]))");

  /** An element of a program's list of joint values, as {@code self.joint_angles[2]}. */
  private static final Pattern ELEMENT =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d_.])(?:self\\.)?(?:joints?|(?:joint_?|q_?)?(?:pos|positions?|angles?|values?)|qs|thetas)[(\\[](\\d{1,2})[)\\]]");

  /** A variable that stands for any row's, as {@code qi} does. */
  private static final Pattern ANY_INDEX =
      Pattern.compile("(?<![\\p{L}\\d_])((?i:theta|[θϑq]))[_ ]?[ijᵢⱼ](?![\\p{L}\\d_])");

  /** Returns the cell without its mark, and with a joint variable if it had one. */
  Scalar resolve(Scalar written) {
    String text =
        ANY_INDEX
            .matcher(
                LOOSE_INDEX
                    .matcher(ELEMENT.matcher(written.text()).replaceAll("q$1"))
                    .replaceAll("$1$2$3$4$5"))
            .replaceAll(
                name ->
                    parameters.contains(name.group())
                        ? "$0"
                        : name.group(1).equalsIgnoreCase("q") ? "q" : "θ");
    Scalar cell = Cells.rewrite(written, text);
    if (text.matches("(?i)var|variable")) {
      return Cells.rewrite(cell, "q");
    }
    Matcher mark = MARK.matcher(text);
    if (!mark.find()) {
      return cell;
    }
    String before = text.substring(0, mark.start());
    String after = text.substring(mark.end());
    Scalar plain = Cells.rewrite(cell, before + after);
    if (Cells.hasVariable(plain)) {
      return plain;
    }
    Matcher name = LAST_NAME.matcher(before);
    if (name.find() && isFree(name.group())) {
      return Cells.rewrite(
          cell, before.substring(0, name.start()) + variable(name.group()) + after);
    }
    return slide(plain).orElseGet(() -> asOffset(plain));
  }

  /** Returns the cell with a variable for its one name such as d3, if it has just one. */
  Optional<Scalar> slide(Scalar cell) {
    String text = cell.text();
    List<MatchResult> names =
        SLIDE.matcher(text).results().filter(name -> isFree(name.group())).toList();
    if (names.size() != 1) {
      return Optional.empty();
    }
    MatchResult name = names.get(0);
    return Optional.of(
        Cells.rewrite(
            cell,
            text.substring(0, name.start()) + variable(name.group()) + text.substring(name.end())));
  }

  private Scalar asOffset(Scalar cell) {
    if (cell.text().matches("[0.]+°?")) {
      return Cells.rewrite(cell, "q");
    }
    diagnostics.warning(
        cell.at(),
        Source.quote(cell.text())
            + " is marked as variable, and is read as the joint's offset; write q if it is only"
            + " the joint's present value");
    return Cells.rewrite(cell, "q + " + cell.text());
  }

  private boolean isFree(String name) {
    return !parameters.contains(name)
        && Vocabulary.UNIT.find(name).or(() -> Vocabulary.CONSTANT.find(name)).isEmpty();
  }

  /** The number in d3 is its row's, which the reader checks. */
  private static String variable(String name) {
    return SLIDE.matcher(name).matches() ? "q" + name.substring(1).replaceFirst("_?[iᵢ]", "") : "q";
  }
}
