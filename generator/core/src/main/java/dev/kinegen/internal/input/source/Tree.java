package dev.kinegen.internal.input.source;

import java.util.List;
import java.util.Set;

/** YAML or JSON with aliases and merges resolved. Scalars are text: YAML's guesses are not used. */
public sealed interface Tree {
  Position at();

  /** Returns whether nothing, {@code ~} or {@code null} was written here. */
  default boolean isNothing() {
    return this instanceof Scalar scalar
        && !scalar.quoted()
        && Set.of("", "~", "null", "Null", "NULL").contains(scalar.text());
  }

  /**
   * A word or a number.
   *
   * @param tag what stood after {@code !}, or empty
   */
  record Scalar(Position at, String text, String tag, boolean quoted) implements Tree {
    public static Scalar plain(Position at, String text) {
      return new Scalar(at, text, "", false);
    }
  }

  /** A list. */
  record Sequence(Position at, List<Tree> items) implements Tree {}

  /** A map in file order, with any repeated keys. */
  record Mapping(Position at, List<Entry> entries) implements Tree {}

  /**
   * A key and its value.
   *
   * @param inherited whether it came through a merge key, and so yields to the map's own entries
   * @param defines whether an alias elsewhere refers to something in the value
   */
  record Entry(Scalar key, Tree value, boolean inherited, boolean defines) {
    public static Entry of(String key, Tree value) {
      return new Entry(Scalar.plain(value.at(), key), value, false, false);
    }
  }
}
