package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.sheet.SheetReader;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.importing.table.Surroundings;
import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table in YAML or JSON, among whatever else the file holds. */
public final class TreeReader {
  private static final int MOST_KEYS_IN_A_ROW = 100;
  private static final int MOST_LISTED = 20;

  /** A node, and the maps on the way to it with the entry that each was left by. */
  private record Place(Tree node, List<String> path, List<Mapping> around, Set<Entry> via) {
    String name() {
      return path.isEmpty() ? "." : String.join(".", path);
    }

    List<Place> children() {
      List<Place> children = new ArrayList<>();
      if (node instanceof Mapping map) {
        for (Entry entry : map.entries()) {
          if (!(entry.value() instanceof Scalar)) {
            Set<Entry> taken = Collections.newSetFromMap(new IdentityHashMap<>());
            taken.addAll(via);
            taken.add(entry);
            children.add(
                new Place(entry.value(), plus(path, entry.key().text()), plus(around, map), taken));
          }
        }
      } else if (node instanceof Sequence list) {
        for (int i = 0; i < list.items().size(); i++) {
          if (!(list.items().get(i) instanceof Scalar)) {
            children.add(
                new Place(list.items().get(i), plus(path, Integer.toString(i)), around, via));
          }
        }
      }
      return children;
    }
  }

  private final Hints hints;
  private final Diagnostics diagnostics;
  private final Map<String, Optional<Heading>> headings = new HashMap<>();

  public TreeReader(Hints hints, Diagnostics diagnostics) {
    this.hints = hints;
    this.diagnostics = diagnostics;
  }

  public RawTable find(Tree root) {
    Place place = choose(new Place(root, List.of(), List.of(), Set.of()));
    List<Entry> others = new ArrayList<>();
    List<Line> lines = lines(place.node(), others);
    for (int i = place.around().size() - 1; i >= 0; i--) {
      place.around().get(i).entries().stream()
          .filter(entry -> !place.via().contains(entry))
          .forEach(others::add);
    }
    boolean isModified =
        place.path().stream()
            .map(Vocabulary::fold)
            .anyMatch(key -> key.matches("(mdh|modifieddh|craig).*"));
    return new RawTable(
        place.node().at(), lines, Surroundings.settings(others, diagnostics), isModified);
  }

  private Place choose(Place root) {
    List<Place> found = new ArrayList<>();
    collect(root, found);
    List<Place> chosen = found;
    if (hints.table().isPresent()) {
      String wanted = hints.table().get();
      chosen =
          found.stream()
              .filter(p -> p.name().equals(wanted) || p.name().startsWith(wanted + "."))
              .toList();
    } else if (found.stream().anyMatch(this::isLikely)) {
      chosen = found.stream().filter(this::isLikely).toList();
    }
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    if (found.isEmpty()) {
      throw new Problem(
          Position.START,
          "no DH table was found; give its rows, or its columns, keys such as a, alpha, d and"
              + " theta");
    }
    String names =
        (chosen.isEmpty() ? found : chosen)
            .stream().limit(MOST_LISTED).map(Place::name).collect(Collectors.joining(", "));
    throw new Problem(
        found.get(0).node().at(),
        (chosen.isEmpty() ? "--table names no table" : "there are several tables")
            + "; give --table one of: "
            + names);
  }

  private void collect(Place place, List<Place> found) {
    if (isColumns(place.node()) || isRows(place.node()) || isGrid(place.node())) {
      found.add(place);
    } else {
      place.children().forEach(child -> collect(child, found));
    }
  }

  /** Any matrix looks like rows of numbers, so one counts first only under a table's name. */
  private boolean isLikely(Place place) {
    return !isGrid(place.node()) || Vocabulary.fold(place.name()).matches(".*(dh|denavit).*");
  }

  private boolean isColumns(Tree node) {
    return node instanceof Mapping map
        && geometry(map.entries().stream().filter(e -> e.value() instanceof Sequence)) >= 2;
  }

  private boolean isRows(Tree node) {
    List<Tree> rows =
        node instanceof Mapping map
            ? map.entries().stream().map(Entry::value).toList()
            : items(node);
    // A map of several arms has no row among its values, only further down.
    return rows.stream()
            .anyMatch(
                row -> geometry(cells(row).stream().filter(e -> e.value() instanceof Scalar)) >= 2)
        && (node instanceof Sequence
            || rows.stream().filter(row -> geometry(cells(row).stream()) > 0).count() > 1
            || rows.stream()
                .allMatch(
                    row -> row instanceof Mapping map && geometry(map.entries().stream()) > 0));
  }

  private static boolean isGrid(Tree node) {
    List<Tree> rows =
        node instanceof Mapping map
            ? map.entries().stream().map(Entry::value).toList()
            : items(node);
    return !rows.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    items(row).size() >= 3
                        && items(row).stream().allMatch(Scalar.class::isInstance))
        && items(rows.get(0)).size() >= 4;
  }

  private List<Line> lines(Tree node, List<Entry> others) {
    if (isColumns(node)) {
      return columns((Mapping) node, others);
    }
    Tree table = node;
    if (node instanceof Mapping map && !isGrid(node)) {
      Predicate<Entry> isRow =
          e ->
              e.value() instanceof Mapping row
                  && (row.entries().isEmpty()
                      || cells(row).stream().anyMatch(cell -> heading(cell).isPresent()))
                  && Vocabulary.FILE
                      .find(e.key().text())
                      .filter(key -> geometry(cells(row).stream()) == 0)
                      .isEmpty();
      map.entries().stream().filter(isRow.negate()).forEach(others::add);
      table = new Mapping(map.at(), map.entries().stream().filter(isRow).toList());
    }
    List<TableReader.Slot> slots = TableReader.slots(table);
    if (isGrid(node)) {
      return grid(slots, node.at());
    }
    List<Line> lines = new ArrayList<>();
    for (TableReader.Slot slot : slots) {
      if (!(slot.row() instanceof Mapping)) {
        throw new Problem(
            slot.row().at(), "this row has no keys, unlike the others; write it as they are");
      }
      lines.add(new Line(slot.row().at(), slot.name(), cells(slot.row())));
    }
    return lines;
  }

  private List<Line> grid(List<TableReader.Slot> slots, Position at) {
    List<List<Scalar>> rows =
        slots.stream()
            .map(slot -> items(slot.row()).stream().map(Scalar.class::cast).toList())
            .toList();
    Map<Position, String> names = new HashMap<>();
    slots.forEach(
        slot -> slot.name().ifPresent(name -> names.put(items(slot.row()).get(0).at(), name)));
    SheetReader grids = new SheetReader(hints, diagnostics);
    return (hints.columns().isEmpty() ? grids.labelled(rows) : grids.unlabelled(rows))
            .orElseThrow(
                () ->
                    new Problem(
                        at,
                        "the order of these %s columns is not stated; name each, as in --columns theta,d,a,alpha"
                            .formatted(rows.get(0).size())))
            .lines()
            .stream()
            .map(
                line ->
                    new Line(line.at(), Optional.ofNullable(names.get(line.at())), line.cells()))
            .toList();
  }

  private List<Line> columns(Mapping map, List<Entry> others) {
    List<Entry> columns = new ArrayList<>();
    for (Entry entry : map.entries()) {
      (entry.value() instanceof Sequence && heading(entry).isPresent() ? columns : others)
          .add(entry);
    }
    List<Tree> first = items(columns.get(0).value());
    for (Entry column : columns) {
      if (items(column.value()).size() != first.size()) {
        throw new Problem(
            column.key().at(),
            "%s has %s values, but %s has %s; give each one value for every row"
                .formatted(
                    Source.quote(column.key().text()),
                    items(column.value()).size(),
                    Source.quote(columns.get(0).key().text()),
                    first.size()));
      }
    }
    return IntStream.range(0, Math.min(first.size(), TableReader.MOST_ROWS + 1))
        .mapToObj(
            i ->
                new Line(
                    first.get(i).at(),
                    Optional.empty(),
                    columns.stream()
                        .map(c -> new Entry(c.key(), items(c.value()).get(i), false, false))
                        .toList()))
        .toList();
  }

  /** Returns a row's entries, with those of a nested {@code dh} map in its place. */
  private static List<Entry> cells(Tree row) {
    if (!(row instanceof Mapping map) || map.entries().size() > MOST_KEYS_IN_A_ROW) {
      return List.of();
    }
    return map.entries().stream()
        .flatMap(
            entry ->
                entry.value() instanceof Mapping inner
                        && Vocabulary.fold(entry.key().text()).startsWith("dh")
                    ? inner.entries().stream()
                    : Stream.of(entry))
        .toList();
  }

  private long geometry(Stream<Entry> entries) {
    return entries
        .flatMap(entry -> heading(entry).stream())
        .filter(Heading::isGeometry)
        .map(Heading::key)
        .distinct()
        .count();
  }

  private Optional<Heading> heading(Entry entry) {
    return headings.computeIfAbsent(entry.key().text(), Heading::of);
  }

  private static List<Tree> items(Tree node) {
    return node instanceof Sequence list ? list.items() : List.of();
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
