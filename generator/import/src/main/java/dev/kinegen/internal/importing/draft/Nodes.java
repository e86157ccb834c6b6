package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds pieces of a description's tree, each placed at the spot in the file that it came from. */
public final class Nodes {
  private Nodes() {}

  public static Entry word(Position at, String key, String text) {
    return Entry.of(key, Scalar.plain(at, text));
  }

  public static Entry list(Position at, String key, List<String> texts) {
    return Entry.of(
        key, new Sequence(at, texts.stream().<Tree>map(text -> Scalar.plain(at, text)).toList()));
  }

  /** Returns a value's entry, or none for 0, which is the default. */
  public static List<Entry> unlessZero(Position at, String key, String text) {
    return text.equals("0") ? List.of() : List.of(word(at, key, text));
  }

  /** Returns a map's entry, or none if it would be empty. */
  public static List<Entry> section(Position at, String key, List<Entry> entries) {
    return entries.isEmpty() ? List.of() : List.of(Entry.of(key, new Mapping(at, entries)));
  }

  public static List<Entry> units(Position at, Collection<Unit> units) {
    return section(
        at,
        "units",
        units.stream()
            .map(unit -> word(at, unit.dimension().name().toLowerCase(Locale.ROOT), unit.symbol()))
            .toList());
  }

  /** Returns {@code xyz} and {@code rpy}, each unless it is all zeros. */
  public static List<Entry> placement(Position at, List<String> xyz, List<String> rpy) {
    List<Entry> entries = new ArrayList<>();
    if (!xyz.stream().allMatch("0"::equals)) {
      entries.add(list(at, "xyz", xyz));
    }
    if (!rpy.stream().allMatch("0"::equals)) {
      entries.add(list(at, "rpy", rpy));
    }
    return entries;
  }

  public static Mapping fixedRow(Position at, List<Entry> placement) {
    return new Mapping(
        at, Stream.concat(Stream.of(word(at, "type", "fixed")), placement.stream()).toList());
  }

  /** Returns a list's items, or none for anything else. */
  public static List<Tree> items(Tree node) {
    return node instanceof Sequence list ? list.items() : List.of();
  }

  /** Returns a map's entries, or none for anything else. */
  public static List<Entry> entries(Tree node) {
    return node instanceof Mapping map ? map.entries() : List.of();
  }

  /** Returns a list's items or a map's values. */
  public static List<Tree> children(Tree node) {
    return node instanceof Mapping map
        ? map.entries().stream().map(Entry::value).toList()
        : items(node);
  }
}
