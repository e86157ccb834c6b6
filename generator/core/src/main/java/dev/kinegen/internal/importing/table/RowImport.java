package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a raw table's lines into a description's rows. */
final class RowImport {
  private static final List<String> ORDER = Vocabulary.ROW.words();
  private static final Pattern DYNAMICS =
      Pattern.compile("(?i)vel|speed|acc|jerk|effort|torque|force");

  private final Map<Scalar, Heading> headings;
  private final Units units;
  private final boolean snap;
  private final VariableMarks marks;
  private final Diagnostics diagnostics;
  private final List<Scalar> ignored = new ArrayList<>();

  RowImport(
      Map<Scalar, Heading> headings,
      Units units,
      boolean snap,
      VariableMarks marks,
      Diagnostics diagnostics) {
    this.marks = marks;
    this.headings = headings;
    this.units = units;
    this.snap = snap;
    this.diagnostics = diagnostics;
  }

  Tree rows(RawTable table) {
    List<Map<String, Tree>> rows = table.lines().stream().map(this::cells).toList();
    boolean showsVariables = rows.stream().anyMatch(row -> Cells.hasVariable(row.get("theta")));
    RowLabels labels = new RowLabels(rows, diagnostics);
    labels.read();
    readTypeCodes(rows);
    List<Tree> items = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Position at = table.lines().get(i).at();
      Map<String, Tree> row = rows.get(i);
      settleType(row, at, showsVariables, labels.isDoubtful(row));
      checkUnits(table.lines().get(i), row);
      items.add(
          new Mapping(
              at,
              ORDER.stream()
                  .flatMap(key -> Stream.ofNullable(row.get(key)).map(cell -> Entry.of(key, cell)))
                  .toList()));
    }
    Surroundings.reportIgnored(
        ignored, "keys of limits", key -> !DYNAMICS.matcher(key).find(), diagnostics);
    return new Tree.Sequence(table.at(), items);
  }

  private Map<String, Tree> cells(Line line) {
    Map<String, Tree> row = new HashMap<>();
    for (Entry cell : line.cells()) {
      Heading heading = headings.get(cell.key());
      if (heading == null || isBlank(cell.value())) {
        continue;
      }
      Tree value =
          heading.holdsNumbers()
              ? diagnostics.attempt(() -> value(cell.value(), heading), cell.value())
              : cell.value();
      if (row.putIfAbsent(heading.key(), value) != null && !heading.key().equals("index")) {
        diagnostics.error(
            cell.key().at(),
            "this is a second column for " + heading.key() + "; remove or rename one");
      }
    }
    line.name().ifPresent(name -> row.putIfAbsent("name", Scalar.plain(line.at(), name)));
    return row;
  }

  private static boolean isBlank(Tree cell) {
    return cell.isNothing()
        || (cell instanceof Scalar scalar && Markup.strip(scalar.text()).matches("-*"));
  }

  private Tree value(Tree cell, Heading heading) {
    if (cell instanceof Tree.Sequence list) {
      return new Tree.Sequence(
          list.at(), list.items().stream().map(item -> value(item, heading, false)).toList());
    }
    return value(cell, heading, heading.key().equals("limits"));
  }

  private Tree value(Tree cell, Heading heading, boolean isRange) {
    if (cell instanceof Mapping map) {
      return limits(map, heading);
    }
    if (!(cell instanceof Scalar written)) {
      return cell;
    }
    Scalar value = marks.resolve(Cells.rewrite(written, Markup.strip(written.text())));
    if (isRange) {
      return Ranges.split(value).map(ends -> value(ends, heading)).orElse(value);
    }
    Optional<Unit> unit = heading.knownUnit();
    if (snap
        && heading.dimension().equals(Optional.of(Dimension.ANGLE))
        && unit.orElse(units.angle()) == Unit.RAD) {
      Scalar exact = Cells.snapped(value);
      if (!exact.equals(value)) {
        diagnostics.note(value.at(), value.text() + " is written as " + exact.text());
      }
      value = exact;
    }
    return unit.isPresent() && unit.get() != units.of(unit.get().dimension())
        ? Cells.inUnit(value, unit.get())
        : value;
  }

  private Tree limits(Mapping map, Heading heading) {
    List<Entry> ends = new ArrayList<>();
    for (Entry end : map.entries()) {
      if (Vocabulary.LIMITS.find(end.key().text()).isPresent()) {
        ends.add(new Entry(end.key(), value(end.value(), heading, false), false, false));
      } else {
        ignored.add(end.key());
      }
    }
    return new Mapping(map.at(), ends);
  }

  /** Where other rows show their variables, a row without one slides by its d3, or is fixed. */
  private void settleType(
      Map<String, Tree> row, Position at, boolean showsVariables, boolean isDoubtful) {
    if (Cells.hasVariable(row.get("theta")) || Cells.hasVariable(row.get("d"))) {
      return;
    }
    boolean isTyped = row.containsKey("type");
    if ((isTyped ? slides(row) : showsVariables)
        && row.get("d") instanceof Scalar d
        && marks.slide(d).isPresent()) {
      row.put("d", marks.slide(d).orElseThrow());
      diagnostics.note(
          d.at(), Source.quote(d.text()) + " is read as holding the variable of a sliding joint");
    } else if (!isTyped && showsVariables) {
      row.put("type", Scalar.plain(at, "fixed"));
      diagnostics.warning(
          at,
          "this row has no joint variable, so it is read as fixed; add its variable if it moves");
    } else if (!isTyped && isDoubtful) {
      diagnostics.warning(
          at,
          "this row is read as a revolute joint; if it is none, give it the type fixed or remove"
              + " it");
    }
  }

  private static boolean slides(Map<String, Tree> row) {
    return Cells.hasVariable(row.get("d"))
        || (row.get("type") instanceof Scalar type
            && Vocabulary.TYPE.find(type.text()).equals(Optional.of("prismatic")));
  }

  /** An offset or a limit measures what its joint does, whatever its column's heading says. */
  private void checkUnits(Line line, Map<String, Tree> row) {
    Dimension wanted = slides(row) ? Dimension.LENGTH : Dimension.ANGLE;
    for (Entry cell : line.cells()) {
      Heading heading = headings.get(cell.key());
      if (heading != null
          && heading.followsJoint()
          && heading.knownUnit().filter(unit -> unit.dimension() != wanted).isPresent()
          && Cells.hasBareNumber(row.get(heading.key()))) {
        diagnostics.error(
            cell.value().at(),
            "this joint %s, so %s cannot be its unit; give the value its own, or call the column d if it is the offset along z"
                .formatted(
                    slides(row) ? "slides" : "turns", Source.quote(heading.unit().orElseThrow())));
      }
    }
  }

  /** Follows the books' sigma, where 0 turns and 1 slides. Some programs have it the other way. */
  private void readTypeCodes(List<Map<String, Tree>> rows) {
    List<Scalar> codes = new ArrayList<>();
    for (Map<String, Tree> row : rows) {
      if (row.get("type") instanceof Scalar code && code.text().matches("[01](\\.0*)?")) {
        codes.add(code);
        row.put(
            "type", Cells.rewrite(code, code.text().startsWith("0") ? "revolute" : "prismatic"));
      }
    }
    String reading = "the type 0 is read as revolute and 1 as prismatic";
    if (2 * codes.stream().filter(code -> code.text().startsWith("1")).count() > codes.size()) {
      diagnostics.warning(
          codes.get(0).at(), reading + ", so most joints slide; write R and P if that is wrong");
    } else if (!codes.isEmpty()) {
      diagnostics.note(codes.get(0).at(), reading);
    }
  }
}
