package dev.kinegen.internal.input.source;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds a {@link Tree} from Jackson's tokens. An alias counts as the size of what it repeats. */
final class TreeBuilder {
  private static final int DEEPEST = 64;

  private record Anchored(Tree tree, int size, int height) {}

  private final JsonParser tokens;
  private final int mostNodes;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Set<Tree> anchored = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Tree> aliased = Collections.newSetFromMap(new IdentityHashMap<>());
  private int nodes;
  private int deepest;

  TreeBuilder(JsonParser tokens, int mostNodes) {
    this.tokens = tokens;
    this.mostNodes = mostNodes;
  }

  /** Reads the one document that has content. */
  Tree document() throws IOException {
    Tree document = Scalar.plain(Position.START, "");
    while (tokens.nextToken() != null) {
      Tree next = tree(0);
      if (document.isNothing()) {
        document = next;
      } else if (!next.isNothing()) {
        throw new Problem(
            next.at(), "a second document begins here; put each arm in a file of its own");
      }
    }
    if (!(document instanceof Mapping root) || aliased.isEmpty()) {
      return document;
    }
    return new Mapping(
        root.at(),
        root.entries().stream()
            .map(
                e ->
                    new Entry(
                        e.key(),
                        e.value(),
                        e.inherited(),
                        onlyDefines(e.value(), e.key().at()) && holdsAliased(e.value())))
            .toList());
  }

  private Tree tree(int depth) throws IOException {
    Position at = position();
    if (tokens instanceof YamlTokens yaml && yaml.isCurrentAlias()) {
      return alias(at, depth);
    }
    int before = nodes;
    int deepestOutside = deepest;
    deepest = depth;
    count(at, 1, depth);
    String anchor = tokens instanceof YamlTokens yaml ? yaml.anchor() : null;
    String tag = tokens instanceof YamlTokens yaml ? yaml.collectionTag() : "";
    Tree tree =
        switch (tokens.currentToken()) {
          case START_OBJECT -> tagged(mapping(at, depth), tag);
          case START_ARRAY -> tagged(sequence(at, depth), tag);
          default -> scalar(at);
        };
    if (anchor != null) {
      anchored.add(tree);
      anchors.put(anchor, new Anchored(tree, nodes - before, deepest - depth));
    }
    deepest = Math.max(deepest, deepestOutside);
    return tree;
  }

  private Tree alias(Position at, int depth) throws IOException {
    Anchored target = anchors.get(tokens.getText());
    if (target == null) {
      throw new Problem(
          at,
          "the alias %s has no anchor; define it with & before this, or quote text that starts with *"
              .formatted(Source.quote("*" + tokens.getText())));
    }
    count(at, target.size(), depth + target.height());
    aliased.add(target.tree());
    return target.tree();
  }

  private Scalar scalar(Position at) throws IOException {
    return tokens instanceof YamlTokens yaml
        ? new Scalar(at, yaml.getText(), yaml.tag(), yaml.isQuoted())
        : new Scalar(at, tokens.getText(), "", tokens.currentToken() == JsonToken.VALUE_STRING);
  }

  private Sequence sequence(Position at, int depth) throws IOException {
    List<Tree> items = new ArrayList<>();
    while (tokens.nextToken() != JsonToken.END_ARRAY) {
      Tree item = tree(depth + 1);
      int last = items.size() - 1;
      if (last >= 0 && item instanceof Scalar rest && isCutShort(items.get(last))) {
        items.set(last, rejoin((Scalar) items.get(last), rest));
      } else {
        items.add(item);
      }
    }
    return new Sequence(at, List.copyOf(items));
  }

  private Mapping mapping(Position at, int depth) throws IOException {
    List<Entry> own = new ArrayList<>();
    List<Entry> inherited = new ArrayList<>();
    while (tokens.nextToken() != JsonToken.END_OBJECT) {
      Scalar key = scalar(position());
      tokens.nextToken();
      Tree value = tree(depth + 1);
      Entry last = own.isEmpty() ? null : own.get(own.size() - 1);
      if (key.text().equals("<<") && !key.quoted()) {
        merge(value, inherited);
      } else if (last != null && value.isNothing() && isCutShort(last.value())) {
        Scalar whole = rejoin((Scalar) last.value(), key);
        own.set(own.size() - 1, new Entry(last.key(), whole, false, false));
      } else {
        own.add(new Entry(key, value, false, false));
      }
    }
    Set<String> taken = new HashSet<>();
    own.forEach(entry -> taken.add(entry.key().text()));
    inherited.removeIf(entry -> !taken.add(entry.key().text()));
    inherited.addAll(own);
    return new Mapping(at, List.copyOf(inherited));
  }

  private static void merge(Tree value, List<Entry> inherited) {
    for (Tree parent : value instanceof Sequence list ? list.items() : List.of(value)) {
      if (!(parent instanceof Mapping map)) {
        throw new Problem(value.at(), "<< merges maps only; write <<: *name for a map's anchor");
      }
      map.entries().forEach(e -> inherited.add(new Entry(e.key(), e.value(), true, false)));
    }
  }

  /** Between braces or brackets, YAML cuts {@code atan2(1, 2)} at its comma. */
  private static boolean isCutShort(Tree tree) {
    return tree instanceof Scalar scalar
        && !scalar.quoted()
        && scalar.text().length() < 2000
        && scalar.text().toLowerCase(Locale.ROOT).contains("atan2")
        && scalar.text().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }

  private static Scalar rejoin(Scalar start, Scalar rest) {
    return new Scalar(start.at(), start.text() + ", " + rest.text(), start.tag(), false);
  }

  /**
   * Returns whether every part of a value defines an anchor. A part that lies before the key came
   * through an alias, and does not count.
   */
  private boolean onlyDefines(Tree tree, Position key) {
    if (anchored.contains(tree)) {
      return tree.at().line() > key.line()
          || (tree.at().line() == key.line() && tree.at().column() > key.column());
    }
    return !(tree instanceof Scalar) && children(tree).allMatch(child -> onlyDefines(child, key));
  }

  private boolean holdsAliased(Tree tree) {
    return aliased.contains(tree) || children(tree).anyMatch(this::holdsAliased);
  }

  private static Stream<Tree> children(Tree tree) {
    if (tree instanceof Mapping map) {
      return map.entries().stream().map(Entry::value);
    }
    return tree instanceof Sequence list ? list.items().stream() : Stream.empty();
  }

  /** Hands a tag such as {@code !degrees} down to each value that has none. */
  private static Tree tagged(Tree tree, String tag) {
    if (tag.isEmpty()) {
      return tree;
    }
    if (tree instanceof Sequence list) {
      return new Sequence(list.at(), list.items().stream().map(item -> tagged(item, tag)).toList());
    }
    if (tree instanceof Mapping map) {
      return new Mapping(
          map.at(),
          map.entries().stream()
              .map(e -> new Entry(e.key(), tagged(e.value(), tag), e.inherited(), false))
              .toList());
    }
    Scalar value = (Scalar) tree;
    return value.tag().isEmpty()
        ? new Scalar(value.at(), value.text(), tag, value.quoted())
        : value;
  }

  private void count(Position at, int size, int depth) {
    nodes += size;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw new Problem(at, "this is nested more than " + DEEPEST + " deep; flatten it");
    }
    if (nodes > mostNodes) {
      throw new Problem(
          at,
          "the file is too large: with its aliases expanded it has over "
              + mostNodes
              + " values; keep only the arm in it");
    }
  }

  private Position position() {
    JsonLocation location = tokens.currentTokenLocation();
    return new Position(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
  }
}
