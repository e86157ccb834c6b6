package dev.kinegen.internal.input.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An index of a text's lines, so that finding one does not cost a pass over the text. */
public final class Lines {
  private final String text;
  private final int[] starts;

  /** Without surrogate pairs, a column is an offset. */
  private final boolean hasPairs;

  public Lines(String text) {
    this.text = text;
    this.starts =
        IntStream.rangeClosed(0, text.length())
            .filter(index -> index == 0 || text.charAt(index - 1) == '\n')
            .toArray();
    this.hasPairs = text.codePointCount(0, text.length()) < text.length();
  }

  /** Returns the place of an index into the text. */
  public Position positionOf(int index) {
    int found = Arrays.binarySearch(starts, index);
    int line = found >= 0 ? found : -found - 2;
    int before = hasPairs ? text.codePointCount(starts[line], index) : index - starts[line];
    return new Position(line + 1, before + 1);
  }

  /** Returns at most this many characters from a place to the end of its line. */
  public String from(Position at, int most) {
    if (at.line() > starts.length) {
      return "";
    }
    int end = at.line() < starts.length ? starts[at.line()] - 1 : text.length();
    int start = advance(starts[at.line() - 1], at.column() - 1, end);
    return text.substring(start, advance(start, most, end));
  }

  private int advance(int from, int characters, int end) {
    if (!hasPairs) {
      return (int) Math.min(end, (long) from + characters);
    }
    int index = from;
    for (int left = characters; left > 0 && index < end; left--) {
      index += Character.charCount(text.codePointAt(index));
    }
    return index;
  }
}
