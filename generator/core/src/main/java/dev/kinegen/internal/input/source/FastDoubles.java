package dev.kinegen.internal.input.source;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/** Exact conversions between doubles and text, by faster algorithms than those of JDK 17. */
public final class FastDoubles {
  private FastDoubles() {}

  /** Returns whether the text is a sign, digits with a point, and an exponent, or less of that. */
  public static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits == 0 || end == text.length()) {
      return digits > 0;
    }
    int exponent = afterSign(text, end + 1);
    return (text.charAt(end) == 'e' || text.charAt(end) == 'E')
        && exponent < text.length()
        && afterDigits(text, exponent) == text.length();
  }

  /** Returns the double nearest to a {@linkplain #isDecimal decimal}. */
  public static double parse(String decimal) {
    return NumberInput.parseDouble(decimal, true);
  }

  /** Returns the shortest decimal that reads back as the same double. */
  public static String text(double value) {
    return NumberOutput.toString(value, true);
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
