package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.importing.table.TableImport;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Drafts a description of a plain matrix in a script, whose columns the user has named. */
record MatrixImport(Source source, Namespace variables, Hints hints, Diagnostics diagnostics) {
  private static final int MOST_CHECKED = 100;
  private static final Pattern PLACING =
      Pattern.compile(
          "(?i).*(offset|base|tool|tcp|flange|mount|sign|direction|flip|joint_?type|prismatic).*");

  DraftDescription draft() {
    hints.allowOnly(
        "a matrix", "--convention", "--length", "--angle", "--table", "--columns", "--masses");
    String name = choose();
    Position at = positionOf(name);
    String written = assignment(name).map(MatchResult::group).orElse("");
    List<List<Datum>> rows = rows(name);
    List<Column> columns = new ArrayList<>();
    for (String heading : hints.columns()) {
      int index = columns.size();
      columns.add(
          new Column(
              Scalar.plain(at, ""),
              rows.stream().<Tree>map(row -> cell(at, row.get(index), heading)).toList()));
    }
    diagnostics.note(at, "the matrix " + Source.quote(name) + " is read as the table");
    variables.names().stream()
        .filter(other -> !other.equals(name) && isPart(other))
        .limit(MOST_CHECKED)
        .forEach(other -> check(other, written));
    RawTable table =
        new RawTable(
            at,
            Collections.nCopies(rows.size(), new Line(at, Optional.empty())),
            columns,
            List.of());
    return TableImport.draft(
        new ColumnNames(hints.columns()).applyTo(table, diagnostics), source, hints, diagnostics);
  }

  private String choose() {
    List<String> fitting =
        variables.names().stream()
            .filter(
                name ->
                    !rows(name).isEmpty()
                        && rows(name).stream()
                            .allMatch(row -> row.size() == hints.columns().size()))
            .toList();
    if (fitting.isEmpty()) {
      throw new Problem(
          Position.START,
          "no variable outside a function is known to hold a matrix with as many columns as"
              + " --columns names; name every column, with _ for one to skip, or put the table in a"
              + " CSV file");
    }
    return hints
        .table()
        .or(() -> fitting.stream().findFirst().filter(unused -> fitting.size() == 1))
        .filter(fitting::contains)
        .orElseThrow(
            () ->
                new Problem(
                    Position.START,
                    (hints.table().isPresent()
                            ? "--table names no such matrix"
                            : "the script has several such matrices")
                        + "; give --table one of: "
                        + fitting.stream()
                            .limit(ScriptImport.MOST_LISTED)
                            .collect(Collectors.joining(", "))));
  }

  private List<List<Datum>> rows(String name) {
    Datum value = variables.find(name).orElseThrow();
    return value instanceof Datum.Matrix matrix
        ? matrix.rows()
        : Memory.items(value).orElse(List.of()).stream()
            .map(row -> Memory.items(row).orElse(List.of()))
            .toList();
  }

  private static Scalar cell(Position at, Datum value, String heading) {
    if (heading.equals(ColumnNames.SKIP)) {
      return Scalar.plain(at, "");
    } else if (value instanceof Numeric number) {
      boolean isLength =
          Heading.of(heading).flatMap(Heading::dimension).equals(Optional.of(Dimension.LENGTH));
      return Scalar.plain(at, isLength ? number.lengthText() : number.angleText());
    } else if (value instanceof Datum.Formula formula) {
      return Scalar.plain(at, formula.text());
    } else if (value instanceof Datum.Text word) {
      return Scalar.plain(at, word.text());
    }
    throw new Problem(
        at,
        "a value in the column %s %s; scripts are read and never run, so write the values out"
            .formatted(heading, ArmWriter.why(value, "is not a number")));
  }

  /** Returns whether a variable is named as something that places or limits an arm. */
  private boolean isPart(String name) {
    Datum value = variables.find(name).orElseThrow();
    return (PLACING.matcher(name).matches() || Heading.keyOf(name).matches("min|max|limits"))
        && !(IgnoredKeys.isHarmless(name)
            || value instanceof Datum.Function
            || value instanceof Datum.Type);
  }

  /** Warns of a variable, unless the matrix is made with it. */
  private void check(String name, String matrix) {
    if (Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(matrix).find()) {
      return;
    }
    diagnostics.warning(
        positionOf(name),
        Source.quote(name)
            + " is ignored, but may change the pose or the limits; check, and add it to the"
            + " description if so");
  }

  private Position positionOf(String name) {
    return assignment(name).map(found -> source.positionOf(found.start())).orElse(Position.START);
  }

  /** Finds the text from an assignment to a variable up to the next assignment or function. */
  private Optional<MatchResult> assignment(String name) {
    return Pattern.compile(
            "(?s)(?<![\\w.])"
                + Pattern.quote(name)
                + " *+=(?!=).*?(?=\\n *+(?:\\w++ *+=|def |function )|\\z)")
        .matcher(source.text())
        .results()
        .findFirst();
  }
}
