package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites a cell as the values that a description would have for it, in the file's units. */
final class CellReader {
  private static final Pattern NO_VALUE = Pattern.compile("(?i)n/a|nan|none|tbd|\\?+");
  private static final Pattern NO_LIMIT =
      Pattern.compile(
          "(?i)[-+±(]*(\\.?inf|infinity|infty|∞|unlimited|continuous|none|n/a|null|~)\\)?");

  private final Units units;
  private final boolean snap;
  private final VariableMarks marks;
  private final Diagnostics diagnostics;
  private final List<Entry> ignored = new ArrayList<>();

  CellReader(Units units, boolean snap, VariableMarks marks, Diagnostics diagnostics) {
    this.units = units;
    this.snap = snap;
    this.marks = marks;
    this.diagnostics = diagnostics;
  }

  /** Returns the entries that a cell gives its row, or throws a {@link Problem}. */
  List<Entry> read(Tree cell, Heading heading) {
    Position at = cell.at();
    return switch (heading.key()) {
      case "limits" -> limits(cell, heading);
      case "min", "max" -> end(heading.key(), cell, heading);
      case "direction" ->
          Cells.text(cell).startsWith("-") ? List.of(Nodes.word(at, "flip", "true")) : List.of();
      case "flip" ->
          Columns.truth(cell)
              .map(flips -> flips ? List.of(Nodes.word(at, "flip", "true")) : List.<Entry>of())
              .orElse(List.of(Entry.of("flip", cell)));
      case "prismatic" ->
          List.of(
              Nodes.word(at, "type", Columns.truth(cell).orElseThrow() ? "prismatic" : "revolute"));
      default ->
          List.of(
              Entry.of(
                  heading.key(),
                  heading.holdsNumbers() ? value(cell, heading) : plain(cell, heading)));
    };
  }

  void reportIgnored() {
    IgnoredKeys.report(ignored, "keys of limits", IgnoredKeys::mayMatter, diagnostics);
  }

  private static Tree plain(Tree cell, Heading heading) {
    return heading.key().equals("type") && cell instanceof Scalar type
        ? Cells.rewrite(type, Cells.text(type))
        : cell;
  }

  private Tree value(Tree cell, Heading heading) {
    if (cell instanceof Sequence list) {
      return new Sequence(
          list.at(), list.items().stream().map(item -> value(item, heading)).toList());
    }
    if (!(cell instanceof Scalar written)) {
      return cell;
    }
    Scalar value = marks.resolve(Cells.rewrite(written, Cells.text(written)));
    if (NO_VALUE.matcher(value.text()).matches()) {
      throw new Problem(
          cell.at(),
          Source.quote(value.text())
              + " is no value; write a number, 0 for none, or q for the joint's variable");
    }
    Optional<Unit> unit = heading.knownUnit();
    if (snap
        && heading.dimension().equals(Optional.of(Dimension.ANGLE))
        && unit.orElse(units.angle()) == Unit.RAD) {
      value = Cells.snapped(value, diagnostics);
    }
    return unit.isPresent() && unit.get() != units.of(unit.get().dimension())
        ? Cells.inUnit(value, unit.get())
        : value;
  }

  private List<Entry> limits(Tree cell, Heading heading) {
    if (cell instanceof Mapping map) {
      return paired(named(map, heading));
    }
    if (NO_LIMIT.matcher(Cells.text(cell)).matches()) {
      return List.of();
    }
    Tree range =
        cell instanceof Scalar text
            ? Ranges.split(Cells.rewrite(text, Cells.text(text))).orElse(cell)
            : cell;
    List<Tree> ends = Nodes.items(range);
    if (ends.size() != 2) {
      throw new Problem(
          cell.at(), "two limits belong here; write them as in -170 to 170, or [-170, 170]");
    }
    return paired(
        Stream.concat(
                end("min", ends.get(0), heading).stream(),
                end("max", ends.get(1), heading).stream())
            .toList());
  }

  /** Reads limits such as {@code {lower: 0, upper: 150, unit: mm, velocity: 20}}. */
  private List<Entry> named(Mapping map, Heading heading) {
    Predicate<Entry> isUnit =
        entry ->
            entry.key().text().matches("(?i)units?")
                && Vocabulary.UNIT.find(Cells.text(entry.value())).isPresent();
    Optional<String> unit =
        map.entries().stream().filter(isUnit).map(entry -> Cells.text(entry.value())).findFirst();
    List<Entry> ends = new ArrayList<>();
    for (Entry entry : map.entries()) {
      Optional<Heading> own =
          Heading.of(entry.key().text().replaceFirst("(?i)^position$", "limits"));
      if (own.isPresent()
          && own.get().key().matches("min|max|limits")
          && own.get().unit().isPresent() == own.get().knownUnit().isPresent()) {
        Optional<Unit> stated =
            own.get().unit().or(() -> unit).flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
        // A unit that is given for one joint stays on its limits, as it shows the joint's type.
        read(
                entry.value(),
                new Heading(
                    own.get().key(), stated.isPresent() ? Optional.empty() : heading.unit(), false))
            .forEach(
                end ->
                    ends.add(
                        Entry.of(
                            end.key().text(),
                            stated.map(known -> inUnit(end.value(), known)).orElse(end.value()))));
      } else if (!isUnit.test(entry)
          && !Heading.keyOf(entry.key().text()).equals("name")
          && !isRedundant(entry)) {
        ignored.add(entry);
      }
    }
    return ends;
  }

  /** MoveIt's {@code has_position_limits: true} adds nothing to the limits beside it. */
  private static boolean isRedundant(Entry entry) {
    return entry.key().text().equals("has_position_limits")
        && Columns.truth(entry.value()).orElse(false);
  }

  private static Tree inUnit(Tree value, Unit unit) {
    return value instanceof Sequence pair
        ? new Sequence(pair.at(), pair.items().stream().map(end -> inUnit(end, unit)).toList())
        : value instanceof Scalar end && end.tag().isEmpty() ? Cells.inUnit(end, unit) : value;
  }

  private List<Entry> end(String key, Tree cell, Heading heading) {
    return cell.isNothing() || NO_LIMIT.matcher(Cells.text(cell)).matches()
        ? List.of()
        : List.of(Entry.of(key, value(cell, heading)));
  }

  private static List<Entry> paired(List<Entry> ends) {
    return ends.stream().map(end -> end.key().text()).toList().equals(List.of("min", "max"))
        ? List.of(
            Entry.of(
                "limits",
                new Sequence(ends.get(0).value().at(), ends.stream().map(Entry::value).toList())))
        : ends;
  }
}
