package dev.kinegen.internal.print.functions;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Indented lines of source, which break at their soft spaces where they would be too long. */
public final class Lines {
  /** A space at which a line may break. Users' text has no control characters by now. */
  public static final String SOFT = "\t";

  private static final int WIDTH = 100;
  private static final String CONTINUATION = "    ";

  private final String step;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Whether a paragraph here needs no blank line before it. */
  private boolean isFresh = true;

  /** Takes one level of indentation. */
  public Lines(String step) {
    this.step = step;
  }

  /** Joins items with commas, after which a line may break. */
  public static String commas(List<String> items) {
    return String.join("," + SOFT, items);
  }

  /** Breaks prose into lines that leave room for a comment's margin. */
  public static List<String> prose(String text) {
    return text.lines()
        .map(line -> WordUtils.wrap(line, WIDTH - 8, "\n", false) + "\n")
        .collect(Collectors.joining())
        .lines()
        .toList();
  }

  public boolean fits(String line) {
    return step.length() * depth + line.length() <= WIDTH;
  }

  public Lines add(String line) {
    return add(line, CONTINUATION);
  }

  /** Adds a line whose later pieces are indented by {@code continuation}. */
  public Lines add(String line, String continuation) {
    String[] pieces = line.split(SOFT, -1);
    int start = text.length();
    text.append(line.isEmpty() ? "" : step.repeat(depth)).append(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      if (text.length() - start + 1 + pieces[i].length() <= WIDTH) {
        text.append(' ');
      } else {
        start = text.append('\n').length();
        text.append(step.repeat(depth)).append(continuation);
      }
      text.append(pieces[i]);
    }
    text.append('\n');
    isFresh = line.isEmpty();
    return this;
  }

  /** Adds a blank line, except at the start of a block. */
  public Lines paragraph() {
    return isFresh ? this : add("");
  }

  /** Adds a line, and indents those after it. */
  public Lines open(String line) {
    return add(line).indent();
  }

  public Lines indent() {
    depth++;
    isFresh = true;
    return this;
  }

  public Lines close() {
    depth--;
    return this;
  }

  /** Ends a level of indentation with a line. */
  public Lines close(String line) {
    return close().add(line);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
