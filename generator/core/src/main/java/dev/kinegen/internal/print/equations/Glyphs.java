package dev.kinegen.internal.print.equations;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets the names of a sheet distinctly: one that would look like another gets a prime. */
final class Glyphs {
  private static final Pattern SECOND = Pattern.compile("(.+)_(?:[a-z]|z\\d+|param)?");

  /** Names that are on every sheet, and that {@code q_1} or {@code p_x} would look like. */
  private static final Pattern RESULT = Pattern.compile("(q|r|j|A|M|tau|τ)\\d+|p[xyz]");

  private final Set<String> names;
  private final Map<String, Glyph> chosen = new HashMap<>();
  private final Set<Glyph> taken = new HashSet<>();

  /** Of two that collide, the shorter name keeps its plain look. */
  Glyphs(List<String> names) {
    this.names = Set.copyOf(names);
    names.stream().sorted(Comparator.comparingInt(String::length)).forEach(this::of);
  }

  Glyph of(String name) {
    return chosen.computeIfAbsent(name, this::choose);
  }

  private Glyph choose(String name) {
    Matcher second = SECOND.matcher(name);
    boolean isSecond =
        second.matches()
            && (name.endsWith("_param")
                || (names.contains(second.group(1)) && !name.matches(".*_[xyz]")));
    Glyph glyph = Glyph.of(isSecond ? second.group(1) : name);
    boolean mimicsResult =
        name.matches("[A-Za-z]+_[^_]+|τ_?\\d+") && RESULT.matcher(name.replace("_", "")).matches();
    glyph = isSecond || mimicsResult ? glyph.primed() : glyph;
    while (!taken.add(glyph)) {
      glyph = glyph.primed();
    }
    return glyph;
  }
}
