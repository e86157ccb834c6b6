package dev.kinegen.internal.print.java;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.source.Source;
import java.util.Locale;
import java.util.stream.Collectors;

/** Escapes users' text for Java source. The result is always ASCII. */
final class JavaText {
  private JavaText() {}

  /** Returns a string literal. */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        // A Unicode escape of a line end would end the line.
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));

      } else {
        literal.append(c);
      }
    }
    return ascii(literal.append('"').toString());
  }

  /** Returns source in which each character beyond printable ASCII is a Unicode escape. */
  static String ascii(String source) {
    return source
        .chars()
        .mapToObj(c -> c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  /** Returns text that cannot end a comment, or start a tag, an element or a Unicode escape. */
  static String javadoc(String text) {
    return Source.printable(text)
        .codePoints()
        .mapToObj(
            c ->
                c > '~' || "&<>@\\{}".indexOf(c) >= 0
                    ? "&#" + (isShowable(c) ? c : 0xfffd) + ";"
                    : Character.toString(c))
        .collect(Collectors.joining())
        .replace("*/", "*&#47;");
  }

  /** Returns text that cannot end a line comment, or start a Unicode escape. */
  static String comment(String text) {
    return Source.printable(text).replaceAll("[^ -~]|\\\\", "?");
  }

  static String number(double value) {
    if (Double.isNaN(value)) {
      return "Double.NaN";
    }
    String digits = Decimals.shortest(value);
    return digits.matches("-?\\d+") ? digits + ".0" : digits;
  }

  private static boolean isShowable(int c) {
    return Character.getType(c) != Character.SURROGATE && (c & 0xfffe) != 0xfffe;
  }
}
