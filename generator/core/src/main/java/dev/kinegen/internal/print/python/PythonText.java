package dev.kinegen.internal.print.python;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.functions.Lines;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Users' text, and numbers, as Python. */
final class PythonText {
  private PythonText() {}

  /** Returns a comment that cannot end its line, or declare the file's encoding. */
  static String comment(String text) {
    return "# " + Source.printable(text).replaceAll("coding(?=[:=])", "coding ");
  }

  static String literal(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || c > '~'
                    ? String.format(Locale.ROOT, c > 0xffff ? "\\U%08x" : "\\u%04x", c)
                    : escaped(Character.toString(c)))
        .collect(Collectors.joining("", "\"", "\""));
  }

  static void docstring(List<String> text, Lines lines) {
    List<String> safe = text.stream().map(line -> escaped(Source.printable(line))).toList();
    lines.add("\"\"\"" + safe.get(0) + (safe.size() == 1 ? "\"\"\"" : ""));
    if (safe.size() > 1) {
      safe.subList(1, safe.size()).forEach(line -> lines.add(line.stripTrailing()));
      lines.add("\"\"\"");
    }
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "math.nan" : value < 0 ? "-math.inf" : "math.inf";
    }
    String digits = Decimals.shortest(value);
    return digits.matches("-?\\d+") ? digits + ".0" : digits;
  }

  /** Returns a tuple, which for one item needs a comma. */
  static String tuple(List<String> items) {
    return "(" + Lines.commas(items) + (items.size() == 1 ? ",)" : ")");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
