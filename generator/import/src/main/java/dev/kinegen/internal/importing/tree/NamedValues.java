package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Entries from which a format takes what it knows. What remains has to be accounted for. */
final class NamedValues {
  private final Position at;
  private final List<Entry> rest;

  NamedValues(Position at, List<Entry> entries) {
    this.at = at;
    this.rest = new ArrayList<>(entries);
  }

  static boolean hasKeys(Tree node, List<String> keys) {
    return Nodes.entries(node).stream()
        .map(entry -> Vocabulary.fold(entry.key().text()))
        .toList()
        .containsAll(keys);
  }

  /** Takes the first entry whose key, without its case and separators, matches. */
  Optional<Entry> take(String pattern) {
    Optional<Entry> found =
        rest.stream()
            .filter(entry -> Vocabulary.fold(entry.key().text()).matches(pattern))
            .findFirst();
    found.ifPresent(rest::remove);
    return found;
  }

  /** Takes a value, or throws a {@link Problem}. */
  Tree require(String key) {
    return take(Vocabulary.fold(key))
        .orElseThrow(() -> new Problem(at, "'" + key + "' is missing here; add it"))
        .value();
  }

  /** Takes a number, or throws a {@link Problem}. */
  Scalar number(String key) {
    return number(require(key));
  }

  static Scalar number(Tree value) {
    if (value instanceof Scalar number && Cells.isConstant(number)) {
      return number;
    }
    throw new Problem(value.at(), "a number belongs here; write one, with a decimal point");
  }

  Position at() {
    return at;
  }

  List<Entry> rest() {
    return rest;
  }
}
