package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.model.AngleNames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a name is typeset: {@code l1} as l with the subscript 1, {@code ctheta7} as c with θ₇.
 *
 * @param base a letter, digits with signs among them, or words
 * @param below the subscripts, which commas separate
 * @param primes what tells it from names that would look the same
 */
record Glyph(String base, List<Glyph> below, int primes) {
  static final Glyph ROW = new Glyph("i", List.of(), 0);
  static final Glyph ROW_BEFORE = new Glyph("i-1", List.of(), 0);

  private static final String JOINTS = "\\d+to\\d+|\\d(?:[\\d_m]*\\d)?";
  private static final String ANGLES = String.join("|", AngleNames.LETTERS);

  /**
   * Each pattern gives a base and subscripts, with spaces between them. The first that fits holds.
   */
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          spelling("(?:row)?(\\d+|base|tool)_([xyz]|roll|pitch|yaw)", "$2 $1"),
          spelling("offset(\\d+)", "delta $1"),
          spelling("heading(\\d+)", "gamma $1"),
          spelling("tilt(\\d+)", "epsilon $1"),
          spelling("p([xyz])", "p $1"),
          spelling("([lxyz])c_?(\\d+|tool)", "$1 c $2"),
          spelling("I([xyz]{2}|r)_?(\\d+|tool)", "I $1 $2"));

  private static final Pattern SUM = Pattern.compile("([csq]|" + ANGLES + ")(" + JOINTS + ")");
  private static final Pattern SIN_OR_COS =
      Pattern.compile("([cs])((?:" + ANGLES + ")(?:" + JOINTS + "))");

  /** A Greek letter's name stands for the letter. */
  Glyph {
    base = Greek.letter(base).orElse(base);
  }

  static Glyph of(String name) {
    Matcher sinOrCos = SIN_OR_COS.matcher(name);
    if (sinOrCos.matches()) {
      return new Glyph(sinOrCos.group(1), List.of(of(sinOrCos.group(2))), 0);
    }
    Matcher sum = SUM.matcher(name);
    if (sum.matches()) {
      return of(
          List.of(
              sum.group(1),
              sum.group(2).replaceAll("_?m", "-").replace('_', '+').replace("to", "…")));
    }
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      Matcher matcher = spelling.getKey().matcher(name);
      if (matcher.matches()) {
        return of(List.of(matcher.replaceFirst(spelling.getValue()).split(" ", -1)));
      }
    }
    return of(pieces(name));
  }

  Glyph primed() {
    return new Glyph(base, below, primes + 1);
  }

  boolean isNumber() {
    return Character.isDigit(base.charAt(0));
  }

  /** Words are set upright, so that they do not read as products. Δx is no word. */
  boolean isWord() {
    return base.length() > 1 && !isNumber() && !base.matches("[xyz]{2}|i-1|[Δδ].");
  }

  private static Glyph of(List<String> pieces) {
    return new Glyph(
        pieces.get(0),
        pieces.stream().skip(1).map(piece -> new Glyph(piece, List.of(), 0)).toList(),
        0);
  }

  /** After a letter, all is subscript. Words stay together, and only what ends them goes below. */
  private static List<String> pieces(String name) {
    List<String> pieces =
        Arrays.stream(name.split("_|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)", -1))
            .filter(piece -> !piece.isEmpty())
            .toList();
    int words = new Glyph(pieces.get(0), List.of(), 0).isWord() ? pieces.size() : 1;
    while (words > 1 && pieces.get(words - 1).matches("\\d+|.")) {
      words--;
    }
    return Stream.concat(
            Stream.of(String.join(" ", pieces.subList(0, words))), pieces.stream().skip(words))
        .toList();
  }

  private static Map.Entry<Pattern, String> spelling(String pattern, String pieces) {
    return Map.entry(Pattern.compile("^" + pattern + "$"), pieces);
  }
}
