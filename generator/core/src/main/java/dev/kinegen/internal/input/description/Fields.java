package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A map's entries by their standard keys. Unknown and repeated keys are reported. */
final class Fields {
  /** What to write for the keys that a row has in other formats. */
  private static final Map<String, String> OTHERS_WORDS =
      Map.of(
          "mimic", "for a row that follows a joint, write coupling: {leader: 1}",
          "origin", "write its xyz and rpy in the row itself, beside 'axis'",
          "weight", "write 'mass', in the file's unit of mass");

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Diagnostics diagnostics;

  Fields(Mapping map, Vocabulary keys, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    for (Entry entry : map.entries()) {
      String written = entry.key().text();
      Optional<String> key = keys.find(written);
      if (key.isPresent()) {
        put(key.get(), entry);
      } else if (!entry.defines()
          || keys.nearest(written).filter(near -> !near.equals("gravity")).isPresent()) {
        diagnostics.error(entry.key().at(), unknown(entry, keys));
      }
    }
  }

  /** Returns a scalar that has text, or throws a {@link Problem} that says what belongs there. */
  static Scalar scalar(Tree tree, String expected) {
    if (tree instanceof Scalar scalar && !scalar.text().isBlank()) {
      return scalar;
    }
    throw new Problem(
        tree.at(),
        (tree instanceof Scalar ? "nothing is written here" : "a list or a map cannot stand here")
            + "; write "
            + expected);
  }

  static Mapping mapping(Tree tree, String example) {
    if (tree instanceof Mapping map) {
      return map;
    }
    throw new Problem(tree.at(), "keys and values belong here; write them as in " + example);
  }

  /** Returns the standard word for a scalar, or throws a {@link Problem}. */
  static String word(Tree tree, Vocabulary words, String what) {
    String text = scalar(tree, "one of: " + String.join(", ", words.words())).text();
    return words
        .find(text)
        .orElseThrow(
            () ->
                new Problem(
                    tree.at(),
                    "unknown %s %s; %s".formatted(what, Source.quote(text), words.remedy(text))));
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  Optional<Tree> get(String key) {
    return Optional.ofNullable(entries.get(key)).map(Entry::value);
  }

  /** Returns whether a key is there under another word than its standard one. */
  boolean isSynonym(String key) {
    Entry entry = entries.get(key);
    return entry != null && !Vocabulary.fold(entry.key().text()).equals(Vocabulary.fold(key));
  }

  boolean isAnchored(String key) {
    Entry entry = entries.get(key);
    return entry != null && entry.defines();
  }

  Position keyAt(String key) {
    return Objects.requireNonNull(entries.get(key)).key().at();
  }

  /** Reads a key's value if it is there; a {@link Problem} is reported and gives nothing. */
  <T> Optional<T> read(String key, Function<Tree, T> reader) {
    return diagnostics.attempt(() -> get(key).map(reader), Optional.empty());
  }

  <E extends Enum<E>> Optional<E> choice(String key, Vocabulary words, Class<E> type) {
    return read(key, tree -> words.find(word(tree, words, key), type).orElseThrow());
  }

  Optional<Boolean> flag(String key) {
    return read(key, tree -> word(tree, Vocabulary.BOOLEAN, "truth value").equals("true"));
  }

  /** Reports each of these keys that is present. */
  void forbid(String why, String... keys) {
    for (String key : keys) {
      if (has(key)) {
        diagnostics.error(keyAt(key), "'" + key + "' " + why);
      }
    }
  }

  private void put(String key, Entry entry) {
    Entry earlier = entries.get(key);
    if (earlier == null || (earlier.inherited() && !entry.inherited())) {
      entries.put(key, entry);
    } else if (!entry.inherited()) {
      diagnostics.error(
          entry.key().at(),
          "'%s' is given twice, first on line %s; keep one"
              .formatted(key, earlier.key().at().line()));
    }
  }

  private static String unknown(Entry entry, Vocabulary keys) {
    String written = entry.key().text();
    if (entry.value().isNothing() && written.matches("\\d.*")) {
      return "this looks like a decimal comma; write a point, and no thousands separator";
    }
    if (entry.value().isNothing() && written.matches("(?s).+[:=].+")) {
      return "%s is not a key and a value; put a colon and a space between them"
          .formatted(Source.quote(written));
    }
    String remedy =
        Rating.suggestedBy(written)
            .map(rating -> "did you mean '" + rating.key() + "'?")
            .or(() -> Optional.ofNullable(OTHERS_WORDS.get(Vocabulary.fold(written))))
            .filter(unused -> keys == Vocabulary.ANY_ROW)
            .orElseGet(() -> keys.remedy(written));
    return "unknown key %s; %s".formatted(Source.quote(written), remedy);
  }
}
