package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Trees;
import dev.kinegen.internal.input.value.Vocabulary;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A file's top-level entries, for warnings about where a build found it. */
record Outline(Source source, List<Entry> entries) {
  private static final int MOST_MEBIBYTES = 1;
  private static final int MOST_NODES = 20_000;

  /** A file that cannot be read as a map has no entries. */
  static Outline of(Path file) {
    try {
      Source source = Source.read(file, MOST_MEBIBYTES);
      Tree root = Trees.parse(source, MOST_NODES);
      return new Outline(source, root instanceof Tree.Mapping map ? map.entries() : List.of());
    } catch (InvalidInputException unreadable) {
      return new Outline(new Source(file.toString(), ""), List.of());
    }
  }

  /** Returns the value of a key or of a synonym of it. The file's own comes before a merged one. */
  Optional<Tree> get(String key) {
    return entries.stream()
        .filter(entry -> Vocabulary.FILE.find(entry.key().text()).equals(Optional.of(key)))
        .min(Comparator.comparing(Entry::inherited))
        .map(Entry::value);
  }

  /** It stays a warning in a strict build, since the description itself is sound. */
  Diagnostic warning(Position at, String message) {
    return source.diagnostic(Severity.WARNING, at, message);
  }
}
