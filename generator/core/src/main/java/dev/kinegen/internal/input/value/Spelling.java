package dev.kinegen.internal.input.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells users' names with the characters that every language allows in an identifier. */
public final class Spelling {
  private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");

  private Spelling() {}

  /**
   * Spells text in ASCII: accents go, Greek letters get their names, the rest becomes {@code _}.
   */
  public static String ascii(String text) {
    return spell(text, Spelling::ascii);
  }

  /**
   * Spells a parameter's name for readers: as an identifier, but with its Greek letters. Python
   * takes these, and tells any two of them apart.
   */
  public static String symbol(String name) {
    String plain = spell(name, c -> isGreek(c) ? Character.toString(c) : ascii(c));
    return plain.startsWith("_") ? "p" + plain.replaceAll("_+", "_") : plain;
  }

  /** Returns whether a character is in the Greek alphabet, in either case and without an accent. */
  public static boolean isGreek(int c) {
    return Character.isLetter(c) && ((c >= 'Α' && c <= 'Ω') || (c >= 'α' && c <= 'ω'));
  }

  /** Gives {@code leftGrip} for {@code left_grip}, {@code LeftGrip} and {@code LEFT GRIP}. */
  public static String camelCase(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : ascii(text).split("_+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", 0)) {
      String lower = word.toLowerCase(Locale.ROOT);
      name.append(
          name.isEmpty() ? lower : Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
    }
    return name.toString();
  }

  /** Gives {@code accel2_x} for {@code accel2X}, and {@code b0} for {@code B0}. */
  public static String snakeCase(String identifier) {
    return identifier.replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
  }

  private static String spell(String text, IntFunction<String> spelling) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(spelling)
        .collect(Collectors.joining());
  }

  private static String ascii(int c) {
    if (c < 128) {
      return Character.isLetterOrDigit(c) ? Character.toString(c) : "_";
    }
    Matcher greek = GREEK.matcher(Objects.requireNonNullElse(Character.getName(c), ""));
    return greek.matches() ? greek.group(2).toLowerCase(Locale.ROOT) : "_";
  }
}
