package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Routine;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What tells a pose's solutions apart. Users store these labels, so no bit may ever change its
 * meaning for an arm.
 *
 * @param routine reads {@code q}, and has one solution: for each bit, a value that is negative if
 *     the bit is set
 */
public record Configuration(List<Bit> bits, Routine routine) {
  /** A two-way choice. */
  public enum Part {
    SHOULDER,
    ELBOW,
    WRIST;

    public int value() {
      return 1 << ordinal();
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A choice, and a clause that says when its bit is set. */
  public record Bit(Part part, String condition) {
    public String inWords() {
      return "%s, the %s: set if %s.".formatted(part.value(), part.word(), condition);
    }
  }

  /** Returns the label, given the routine's values. */
  public int labelOf(double[] values) {
    return IntStream.range(0, bits.size())
        .map(i -> values[i] < 0 ? bits.get(i).part().value() : 0)
        .sum();
  }
}
