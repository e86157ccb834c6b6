package dev.kinegen.internal.print.equations;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.symbolic.WorkedInverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.testing.Arms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Equations for tests, and the values that they take as given. */
final class Printed {
  static final List<String> POSE = WorkedInverse.entriesOf(GoalKind.POSE);

  private Printed() {}

  static String print(String description, Format format, Flag... flags) {
    return print(description, Request.of(format, flags));
  }

  static String print(String description, Request request) {
    Loaded loaded = Arms.load(description);
    return Equations.print(loaded.description(), request, loaded.diagnostics());
  }

  /** Returns the text with the Jacobian in the axes of a joint's frame, or of the tool. */
  static String jacobianIn(String description, OptionalInt joint) {
    return print(
        description,
        new Request(
            Format.TEXT,
            Optional.empty(),
            Optional.of(new Request.Axes(joint)),
            Set.of(Flag.JACOBIAN)));
  }

  /** Returns the names of a matrix's entries, row by row. */
  static Stream<String> entries(String letter, int rows, int dof) {
    return IntStream.range(0, rows * dof)
        .mapToObj(i -> letter + (i / dof + 1) + (dof < 10 ? "" : "_") + (i % dof + 1));
  }

  static List<String> warnings(String description, Flag... flags) {
    Loaded loaded = Arms.load(description);
    Equations.print(loaded.description(), Request.of(Format.TEXT, flags), loaded.diagnostics());
    return loaded.diagnostics().finish().stream().map(Diagnostic::message).toList();
  }

  static Map<String, Double> joints(double[] q) {
    return IntStream.range(0, q.length)
        .boxed()
        .collect(Collectors.toMap(i -> "q" + (i + 1), i -> q[i]));
  }

  static Map<String, Double> parameters(Description arm, double[] arguments) {
    Map<String, Double> given = new HashMap<>();
    arm.free().forEach(parameter -> given.put(parameter.name(), arguments[parameter.index()]));
    return given;
  }
}
