package dev.kinegen.internal.listing;

import dev.kinegen.internal.input.value.Spelling;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out names that are identifiers in Java and in Python, each only once. */
public final class Scope {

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

  /** Returns a parameter's name as an identifier that starts with a letter. */
  public static String identifier(String name) {
    String plain = Spelling.ascii(name);
    return plain.startsWith("_") ? "p" + plain.replaceAll("_+", "_") : plain;
  }
}
