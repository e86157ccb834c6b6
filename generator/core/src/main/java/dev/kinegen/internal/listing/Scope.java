package dev.kinegen.internal.listing;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out names that are identifiers in Java and in Python, each only once. */
public final class Scope {
  private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");

  private final Set<String> taken;

  public Scope(Collection<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** Returns a scope that starts with this one's names. */
  public Scope inner() {
    return new Scope(taken);
  }

  public boolean has(String name) {
    return taken.contains(name);
  }

  /** Returns the preferred name, or that name with a letter after an underscore. */
  public String claim(String preferredName) {
    String name = preferredName;
    for (int attempt = 0; !taken.add(name); attempt++) {
      name =
          preferredName + "_" + (attempt < 26 ? Character.toString('a' + attempt) : "z" + attempt);
    }
    return name;
  }

  /** Returns the prefix with the next free number. */
  public String numbered(String prefix) {
    int number = 1;
    while (!taken.add(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /**
   * Spells text in ASCII: accents go, Greek letters get their names, the rest becomes {@code _}.
   */
  public static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(Scope::ascii)
        .collect(Collectors.joining());
  }

  /** Returns a parameter's name as an identifier that starts with a letter. */
  public static String identifier(String name) {
    String plain = ascii(name);
    return plain.startsWith("_") ? "p" + plain.replaceAll("_+", "_") : plain;
  }

  private static String ascii(int c) {
    if (c < 128) {
      return Character.isLetterOrDigit(c) ? Character.toString(c) : "_";
    }
    Matcher greek = GREEK.matcher(Objects.requireNonNullElse(Character.getName(c), ""));
    return greek.matches() ? greek.group(2).toLowerCase(Locale.ROOT) : "_";
  }
}
