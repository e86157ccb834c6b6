package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row on its way into a description.
 *
 * @param cells its values by their standard keys, which each step of the import may revise
 */
record RowDraft(Position at, Map<String, Tree> cells) {
  private static final List<String> ORDER = Vocabulary.ANY_ROW.words();

  @Nullable Tree get(String key) {
    return cells.get(key);
  }

  boolean has(String key) {
    return cells.containsKey(key);
  }

  void set(String key, String word) {
    cells.put(key, Scalar.plain(at, word));
  }

  boolean hasType(String type) {
    return Vocabulary.TYPE.find(Cells.text(get("type"))).equals(Optional.of(type));
  }

  boolean hasLimits() {
    return has("limits") || has("min") || has("max");
  }

  boolean slides() {
    return Cells.hasVariable(get("d")) || hasType("prismatic");
  }

  Mapping toTree() {
    return new Mapping(
        at,
        ORDER.stream()
            .flatMap(key -> Stream.ofNullable(get(key)).map(cell -> Entry.of(key, cell)))
            .toList());
  }
}
