package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts a description of the arm that a Robotics Toolbox script makes. */
public final class ScriptImport {
  static final int MOST_LISTED = 10;

  private ScriptImport() {}

  /** Returns a draft that has yet to be read. */
  public static DraftDescription draft(
      Source source, Language language, Hints hints, Diagnostics diagnostics) {
    Interpreter.Result script = Interpreter.run(language.parse(source.text()), language);
    List<MutableObject> arms = script.arms();
    if (arms.isEmpty() && new ColumnNames(hints.columns()).isByOrder()) {
      return new MatrixImport(source, script.variables(), hints, diagnostics).draft();
    }
    if (arms.isEmpty()) {
      throw new Problem(
          Position.START,
          "this %s script makes no arm with the Robotics Toolbox's %s; %s"
              .formatted(
                  language == Language.MATLAB ? "MATLAB" : "Python",
                  language == Language.MATLAB ? "SerialLink" : "DHRobot",
                  source
                          .text()
                          .matches("(?s).*(rigidBodyTree|RigidBodyTree|importrobot|loadrobot).*")
                      ? "export its rigidBodyTree as a URDF, and import that"
                      : "if it has its table as a matrix, name the columns in order, as in"
                          + " --columns theta,d,a,alpha"));
    }
    hints.allowOnly(
        "a script with an arm", "--convention", "--length", "--angle", "--table", "--masses");
    MutableObject arm = choose(arms, hints);
    ArmWriter writer = new ArmWriter(arm, diagnostics);
    hints.agreeWith(arm.at(), writer.convention(), Unit.RAD);
    List<Entry> entries = new ArrayList<>(writer.entries(language, hints));
    if (hints.length().isEmpty()) {
      diagnostics.note(
          arm.at(), "a script has no unit of length, so its lengths are read in metres (--length)");
    }
    entries.addAll(Nodes.units(arm.at(), List.of(hints.length().orElse(Unit.M), Unit.RAD)));
    return new DraftDescription(arm.at(), entries, Set.of(Dimension.ANGLE), List.of());
  }

  private static MutableObject choose(List<MutableObject> arms, Hints hints) {
    List<String> labels = labels(arms);
    int chosen =
        hints
            .table()
            .map(labels::indexOf)
            .orElse(arms.stream().map(ScriptImport::geometry).distinct().count() == 1 ? 0 : -1);
    if (chosen < 0) {
      throw new Problem(
          arms.get(0).at(),
          (hints.table().isPresent() ? "--table names no arm" : "the script makes several arms")
              + "; give --table one of: "
              + IntStream.range(0, Math.min(MOST_LISTED, arms.size()))
                  .mapToObj(i -> "%s (line %s)".formatted(labels.get(i), arms.get(i).at().line()))
                  .collect(Collectors.joining(", ")));
    }
    return arms.get(chosen);
  }

  /** An arm goes by its variable, or by its number if that does not tell it from the others. */
  private static List<String> labels(List<MutableObject> arms) {
    List<String> variables =
        arms.stream()
            .map(
                arm ->
                    arm.get(Toolbox.VARIABLE).orElse(null) instanceof Datum.Text name
                        ? name.text()
                        : "")
            .toList();
    return IntStream.range(0, arms.size())
        .mapToObj(
            i ->
                variables.get(i).isEmpty() || Collections.frequency(variables, variables.get(i)) > 1
                    ? Integer.toString(i + 1)
                    : variables.get(i))
        .toList();
  }

  /** Returns what is equal for two arms that would give one description, but for their names. */
  private static List<Object> geometry(MutableObject arm) {
    Datum links = arm.get(Toolbox.LINKS).orElseThrow();
    Stream<Object> rows =
        Memory.items(links).orElse(List.of(links)).stream()
            .map(
                link ->
                    link instanceof MutableObject known
                        ? Stream.of(
                                "a", "alpha", "d", "theta", "offset", "sigma", "mdh", "flip",
                                "qlim", "m", "r", "I", "Jm", "G")
                            .map(
                                field ->
                                    known
                                        .get(field)
                                        .map(value -> Memory.items(value).orElse(List.of(value))))
                            .toList()
                        : link);
    Datum none = new Datum.Transform(Pose.IDENTITY, true);
    return Stream.concat(rows, Stream.of("base", "tool").map(end -> arm.get(end).orElse(none)))
        .toList();
  }
}
