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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

  static List<String> warnings(String description, Flag flag) {
    Loaded loaded = Arms.load(description);
    Equations.print(loaded.description(), Request.of(Format.TEXT, flag), loaded.diagnostics());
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
