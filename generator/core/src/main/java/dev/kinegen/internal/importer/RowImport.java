package dev.kinegen.internal.importer;

import dev.kinegen.internal.importer.RawTable.Line;
import dev.kinegen.internal.source.Diagnostics;
import dev.kinegen.internal.source.Position;
import dev.kinegen.internal.source.Source;
import dev.kinegen.internal.source.Tree;
import dev.kinegen.internal.source.Tree.Entry;
import dev.kinegen.internal.source.Tree.Mapping;
import dev.kinegen.internal.source.Tree.Scalar;
import dev.kinegen.internal.value.Dimension;
import dev.kinegen.internal.value.Unit;
import dev.kinegen.internal.value.Units;
import dev.kinegen.internal.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a raw table's lines into a description's rows. */
final class RowImport {
  private static final List<String> ORDER = Vocabulary.ROW.words();
  private static final Pattern STAR =
      Pattern.compile("(?<=[\\p{L}\\d])\\*(?=\\s*([-+]|$))|\\s*\\((?i:var|variable)\\)");
  private static final Pattern SLIDE =
      Pattern.compile("(?<![\\p{L}_])d(?=_?[\\d₀-₉]+(?![\\p{L}_]))");
  private static final Pattern RANGE =
      Pattern.compile("\\[?(.+?)\\s*(?: to |\\.\\.\\.?|[~…;,])\\s*(.+?)]?");
  private static final Pattern END = Pattern.compile("(?i)base|tool|tcp|flange|ee|end.?effector");

  private final Map<Scalar, Heading> headings;
  private final Units units;
  private final boolean snap;
  private final Diagnostics diagnostics;

  RowImport(Map<Scalar, Heading> headings, Units units, boolean snap, Diagnostics diagnostics) {
    this.headings = headings;
    this.units = units;
    this.snap = snap;
    this.diagnostics = diagnostics;
  }

  Tree rows(RawTable table) {
    List<Map<String, Tree>> rows = table.lines().stream().map(this::cells).toList();
    boolean showsVariables = rows.stream().anyMatch(row -> Cells.hasVariable(row.get("theta")));
    checkOrder(rows);
    readTypeCodes(rows);
    List<Tree> items = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Position at = table.lines().get(i).at();
      Map<String, Tree> row = rows.get(i);
      settleType(row, at, showsVariables);
      items.add(
          new Mapping(
              at,
              ORDER.stream()
                  .flatMap(key -> Stream.ofNullable(row.get(key)).map(cell -> Entry.of(key, cell)))
                  .toList()));
    }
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
    if (row.get("index") instanceof Scalar label
        && !Markup.strip(label.text()).matches("[\\d.]+")) {
      row.putIfAbsent("name", label);
    }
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
      return new Mapping(
          map.at(),
          map.entries().stream()
              .filter(end -> Vocabulary.LIMITS.find(end.key().text()).isPresent())
              .map(end -> new Entry(end.key(), value(end.value(), heading, false), false, false))
              .toList());
    }
    if (!(cell instanceof Scalar written)) {
      return cell;
    }
    Scalar value = Cells.rewrite(written, variables(Markup.strip(written.text()), heading));
    if (isRange) {
      return range(value).map(ends -> value(ends, heading)).orElse(value);
    }
    Optional<Unit> unit = heading.unit().flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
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

  /** Books mark a joint variable with a star, or with the word. */
  private static String variables(String text, Heading heading) {
    if (text.matches("(?i)var|variable")) {
      return "q";
    }
    Matcher star = STAR.matcher(text);
    boolean isMarked = star.find();
    String plain = star.replaceAll("");
    return isMarked && heading.key().equals("d") ? SLIDE.matcher(plain).replaceFirst("q") : plain;
  }

  private static Optional<Tree> range(Scalar cell) {
    Matcher range = RANGE.matcher(cell.text().replaceFirst("^(±|\\+/-)(.*)", "-($2) to $2"));
    return range.matches()
        ? Optional.of(
            new Tree.Sequence(
                cell.at(),
                List.of(Cells.rewrite(cell, range.group(1)), Cells.rewrite(cell, range.group(2)))))
        : Optional.empty();
  }

  /** Where other rows show their variables, a row without one slides by its d3, or is fixed. */
  private void settleType(Map<String, Tree> row, Position at, boolean showsVariables) {
    if (Cells.hasVariable(row.get("theta")) || Cells.hasVariable(row.get("d"))) {
      return;
    }
    boolean isTyped = row.containsKey("type");
    boolean slides =
        row.get("type") instanceof Scalar type
            && Vocabulary.TYPE.find(type.text()).equals(Optional.of("prismatic"));
    if ((isTyped ? slides : showsVariables)
        && row.get("d") instanceof Scalar d
        && SLIDE.matcher(d.text()).results().count() == 1) {
      row.put("d", Cells.rewrite(d, SLIDE.matcher(d.text()).replaceFirst("q")));
      diagnostics.note(
          d.at(), Source.quote(d.text()) + " is read as holding the variable of a sliding joint");
    } else if (!isTyped && showsVariables) {
      row.put("type", Scalar.plain(at, "fixed"));
      diagnostics.warning(
          at,
          "this row has no joint variable, so it is read as fixed; add its variable if it moves");
    } else if (!isTyped
        && row.get("name") instanceof Scalar name
        && END.matcher(name.text()).matches()) {
      diagnostics.warning(
          at, "this row is read as a revolute joint; give it the type fixed if it does not move");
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

  private void checkOrder(List<Map<String, Tree>> rows) {
    int previous = -1;
    for (Map<String, Tree> row : rows) {
      if (row.get("index") instanceof Scalar index && index.text().matches("\\d{1,6}")) {
        int number = Integer.parseInt(index.text());
        if (number <= previous) {
          diagnostics.error(
              index.at(), "the rows' numbers are out of order; sort them from the base outwards");
        } else if (previous >= 0 && number > previous + 1) {
          diagnostics.warning(
              index.at(),
              "the rows' numbers skip from "
                  + previous
                  + " to "
                  + number
                  + "; check that none is missing");
        }
        previous = number;
      }
    }
  }
}
