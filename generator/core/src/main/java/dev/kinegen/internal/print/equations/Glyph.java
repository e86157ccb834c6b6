package dev.kinegen.internal.print.equations;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a name is typeset: {@code l1} as l with the subscript 1, {@code c2m3} as c with 2−3.
 *
 * @param greek the letter, if the base spells one
 */
record Glyph(String base, Optional<String> greek, String subscript) {
  private static final Pattern CIRCLE =
      Pattern.compile("([cs]|theta|q)(\\d[\\d_m]*\\d|\\d+to\\d+)");
  private static final Pattern INDEXED =
      Pattern.compile("([A-Za-z]+)(\\d+)|(p)([xyz])|(j)(\\d_\\d+)");
  private static final Pattern WORDED = Pattern.compile("([A-Za-z]+)_([A-Za-z0-9]+)");
  private static final Map<String, String> GREEK =
      Map.of(
          "alpha", "α", "beta", "β", "gamma", "γ", "delta", "δ", "theta", "θ", "lambda", "λ", "rho",
          "ρ", "phi", "φ", "psi", "ψ", "omega", "ω");

  /** Takes the other names of the sheet, so that {@code l1} and {@code l_1} never look alike. */
  static Glyph of(String name, Set<String> others) {
    Matcher circle = CIRCLE.matcher(name);
    if (circle.matches()) {
      return of(
          circle.group(1),
          circle.group(2).replaceAll("_?m", "-").replace('_', '+').replace("to", "…"));
    }
    Matcher indexed = INDEXED.matcher(name);
    if (indexed.matches()) {
      int group = indexed.group(1) != null ? 1 : indexed.group(3) != null ? 3 : 5;
      return of(indexed.group(group), indexed.group(group + 1).replace('_', ','));
    }
    Matcher worded = WORDED.matcher(name);
    boolean splits =
        worded.matches()
            && (worded.group(1).length() == 1 || GREEK.containsKey(worded.group(1)))
            && !others.contains(name.replace("_", ""))
            && !name.matches("p_[xyz]|[qrj]_\\d+");
    return splits ? of(worded.group(1), worded.group(2)) : of(name, "");
  }

  private static Glyph of(String base, String subscript) {
    return new Glyph(base, Optional.ofNullable(GREEK.get(base)), subscript);
  }

  boolean hasWordBelow() {
    return subscript.matches(".*[A-Za-z].*") && subscript.length() > 1;
  }
}
