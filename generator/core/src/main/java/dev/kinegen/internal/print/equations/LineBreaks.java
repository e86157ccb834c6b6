package dev.kinegen.internal.print.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks a sum in LaTeX into lines that fit a page. */
final class LineBreaks {
  /** In digits, beside the name on the left. */
  private static final int LINE = 76;

  private static final Pattern UNSEEN =
      Pattern.compile("\\\\(t?frac|math..|text|cdo(?=t)|,)|[\\\\{}_^]|(?<![-+]) (?![-+])");

  private LineBreaks() {}

  /** Breaks between the terms, and inside one only if it is longer than a line. */
  static List<String> lines(List<String> terms) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String term : terms) {
      for (String piece : width(term) > LINE ? pieces(term) : List.of(term)) {
        if (!line.isEmpty() && width(line) + width(piece) > LINE) {
          lines.add(line);
          line = "";
        }
        line += piece;
      }
    }
    lines.add(line);
    return lines;
  }

  /** Cuts before each plus and minus, except between braces, where a line cannot end. */
  private static List<String> pieces(String term) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int braces = 0;
    for (int at = 0; at < term.length(); at++) {
      braces += term.charAt(at) == '{' ? 1 : term.charAt(at) == '}' ? -1 : 0;
      if (at > 0 && braces == 0 && (term.startsWith(" + ", at) || term.startsWith(" - ", at))) {
        pieces.add(term.substring(start, at));
        start = at;
      }
    }
    pieces.add(term.substring(start));
    return pieces;
  }

  private static int width(String latex) {
    return UNSEEN.matcher(latex).replaceAll("").length();
  }
}
