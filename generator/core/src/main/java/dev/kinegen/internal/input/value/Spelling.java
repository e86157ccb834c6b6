package dev.kinegen.internal.input.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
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
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(Spelling::ascii)
        .collect(Collectors.joining());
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

  private static String ascii(int c) {
    if (c < 128) {
      return Character.isLetterOrDigit(c) ? Character.toString(c) : "_";
    }
    Matcher greek = GREEK.matcher(Objects.requireNonNullElse(Character.getName(c), ""));
    return greek.matches() ? greek.group(2).toLowerCase(Locale.ROOT) : "_";
  }
}
