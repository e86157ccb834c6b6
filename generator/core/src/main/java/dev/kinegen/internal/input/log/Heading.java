package dev.kinegen.internal.input.log;

import dev.kinegen.internal.input.source.Encodings;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, such as {@code q1}, {@code Q1 [deg]} or {@code x_mm}.
 *
 * @param name folded as in {@link Vocabulary}
 * @param unit as written, or empty
 */
record Heading(String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[(\\[](?:in )?([^(\\[]*)[)\\]]");
  private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: in |[ _/,]+|(?=°))(\\p{L}+|°)");

  /** A name that is known stays whole, though it may end like a unit. */
  static Heading of(String cell, Set<String> known) {
    // NumPy writes its headings as a comment.
    String text = Encodings.plain(cell).replaceAll("\\s+", " ").replaceFirst("^ ?#", "").strip();
    if (text.length() <= LONGEST && !known.contains(Vocabulary.fold(text))) {
      Matcher parts = BRACKETED.matcher(text);
      if (parts.matches()
          || (parts.usePattern(SUFFIXED).matches() && Unit.named(parts.group(2)).isPresent())) {
        return new Heading(Vocabulary.fold(parts.group(1)), parts.group(2).strip());
      }
    }
    return new Heading(Vocabulary.fold(text), "");
  }

  Optional<Unit> statedUnit() {
    return Unit.named(unit);
  }
}
