package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.sheet.SheetReader;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.description.TableReader.Slot;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes a table out of a node of each shape. The node's other entries become its neighbours. */
record TreeTables(Shapes shapes, Hints hints, Diagnostics diagnostics) {
  RawTable rows(Tree node) {
    List<Entry> others = new ArrayList<>();
    Tree table = node;
    if (node instanceof Mapping map) {
      boolean hasKnownKeys = map.entries().stream().anyMatch(this::isRow);
      List<Entry> rows = new ArrayList<>();
      map.entries().forEach(entry -> (isRow(entry) || !hasKnownKeys ? rows : others).add(entry));
      others.stream()
          .filter(entry -> entry.value().isNothing())
          .forEach(
              entry ->
                  diagnostics.warning(
                      entry.key().at(),
                      Source.quote(entry.key().text())
                          + " is empty, and is not read as a row; write {a: 0} if it is one"));
      table = new Mapping(map.at(), rows);
    }
    List<Slot> slots = TableReader.slots(table);
    for (Slot slot : slots) {
      if (!(slot.row() instanceof Mapping)) {
        throw new Problem(
            slot.row().at(), "this row has no keys, unlike the others; write it as they are");
      }
    }
    List<Line> lines = slots.stream().map(slot -> new Line(slot.row().at(), slot.name())).toList();
    return new RawTable(
        node.at(),
        lines,
        RawTable.columns(lines, slots.stream().map(slot -> Shapes.cells(slot.row())).toList()),
        others);
  }

  /** A map beside the rows, such as {@code units} or {@code limits}, is none of them. */
  private boolean isRow(Entry entry) {
    List<Entry> cells = Shapes.cells(entry.value());
    String key = entry.key().text();
    boolean isSetting =
        Vocabulary.FILE.find(key).isPresent()
            || shapes.heading(key).filter(Heading::holdsNumbers).isPresent()
            || IgnoredKeys.isHarmless(key);
    return entry.value() instanceof Mapping row
        && (shapes.geometry(cells.stream()) > 0
            || (!isSetting
                && (row.entries().isEmpty()
                    || cells.stream()
                        .anyMatch(cell -> shapes.heading(cell.key().text()).isPresent()))));
  }

  RawTable columns(Tree node) {
    List<Column> columns = new ArrayList<>();
    List<Entry> others = new ArrayList<>();
    for (Entry entry : Nodes.entries(node)) {
      if (entry.value() instanceof Sequence list
          && shapes
              .heading(entry.key().text())
              .filter(heading -> heading.dimension().isPresent() || heading.key().equals("index"))
              .isPresent()) {
        columns.add(new Column(entry.key(), list.items()));
      } else {
        others.add(entry);
      }
    }
    Column first = columns.get(0);
    for (Column column : columns) {
      if (column.cells().size() != first.cells().size()) {
        throw new Problem(
            column.heading().at(),
            "%s has %s values, but %s has %s; give each one value for every row"
                .formatted(
                    Source.quote(column.heading().text()),
                    column.cells().size(),
                    Source.quote(first.heading().text()),
                    first.cells().size()));
      }
    }
    // A list of offsets, directions or limits with one value for each row is a column, not a
    // vector.
    Predicate<Entry> isColumn =
        entry ->
            Nodes.items(entry.value()).size() == first.cells().size()
                && (Heading.isWord(entry.key().text(), "length")
                    || shapes
                        .heading(entry.key().text())
                        .filter(heading -> heading.key().matches("offset|direction|min|max"))
                        .isPresent());
    others.stream()
        .filter(isColumn)
        .forEach(entry -> columns.add(new Column(entry.key(), Nodes.items(entry.value()))));
    others.removeIf(isColumn);
    columns.sort(
        Comparator.comparingInt((Column column) -> column.heading().at().line())
            .thenComparingInt(column -> column.heading().at().column()));
    return new RawTable(
        node.at(),
        first.cells().stream().map(cell -> new Line(cell.at(), Optional.empty())).toList(),
        columns,
        others);
  }

  RawTable grid(Tree node) {
    List<Slot> slots = TableReader.slots(node);
    RawTable table =
        unkeyed(node.at(), slots.stream().map(slot -> Nodes.items(slot.row())).toList());
    List<Line> lines =
        slots.stream()
            .skip(slots.size() - (long) table.lines().size())
            .map(slot -> new Line(slot.row().at(), slot.name()))
            .toList();
    return new RawTable(node.at(), lines, table.columns(), List.of());
  }

  RawTable flat(Tree node) {
    List<Tree> values = Nodes.items(node);
    int width = hints.columns().size();
    if (!new ColumnNames(hints.columns()).isByOrder() || values.size() % width != 0) {
      throw new Problem(
          node.at(),
          "these %s values are in one list; name the values of one row in their order, as in --columns theta,d,a,alpha, so that they make whole rows"
              .formatted(values.size()));
    }
    diagnostics.note(
        node.at(),
        "the list is read row by row, as %s rows of %s values"
            .formatted(values.size() / width, width));
    return unkeyed(
        node.at(),
        IntStream.range(0, values.size() / width)
            .mapToObj(i -> values.subList(i * width, (i + 1) * width))
            .toList());
  }

  private RawTable unkeyed(Position at, List<List<Tree>> rows) {
    return new SheetReader(hints, diagnostics)
        .rows(rows.stream().map(row -> row.stream().map(Scalar.class::cast).toList()).toList())
        .orElseThrow(
            () ->
                new Problem(
                    at,
                    "the order of these %s columns is not stated; name each, as in --columns theta,d,a,alpha"
                        .formatted(rows.get(0).size())));
  }
}
