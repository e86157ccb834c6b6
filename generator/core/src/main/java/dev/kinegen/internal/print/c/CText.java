package dev.kinegen.internal.print.c;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.program.Precision;
import java.util.List;
import java.util.stream.Collectors;

/** Users' text, and numbers, as C. */
final class CText {
  private CText() {}

  /** Returns text that cannot end or start a comment, or form a trigraph. */
  static String plain(String text) {
    return Source.printable(text)
        .replaceAll("\\p{Cs}", "?")
        .replaceAll("\\*(?=/)|/(?=\\*)|\\?(?=\\?)", "$0 ");
  }

  /**
   * Returns a comment to follow code. In a line comment, a final backslash would swallow a line.
   */
  static String remark(String text) {
    return text.endsWith("\\") ? " /* " + plain(text) + " */" : " // " + plain(text);
  }

  static String comment(List<String> lines) {
    return lines.size() == 1
        ? "/** " + plain(lines.get(0)) + " */"
        : lines.stream()
            .map(line -> (" * " + plain(line)).stripTrailing() + "\n")
            .collect(Collectors.joining("", "/**\n", " */"));
  }

  static String number(double exact, Precision precision) {
    double value = precision.round(exact);
    boolean isFloat = precision == Precision.FLOAT;
    if (!Double.isFinite(value)) {
      return (value < 0 ? "-" : "")
          + (isFloat ? "" : "(double) ")
          + (Double.isNaN(value) ? "NAN" : "INFINITY");
    }
    String digits = isFloat ? shortest((float) value) : Decimals.shortest(value);
    return digits + (digits.matches("-?\\d+") ? ".0" : "") + (isFloat ? "f" : "");
  }

  private static String shortest(float value) {
    for (int digits = 1; ; digits++) {
      String text = Decimals.rounded(value, digits);
      if (Float.parseFloat(text) == value) {
        return text;
      }
    }
  }
}
