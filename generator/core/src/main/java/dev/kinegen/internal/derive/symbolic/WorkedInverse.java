package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.PlainForm;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A closed-form inverse, step by step. Each line uses only the goal and the lines before it. */
public record WorkedInverse(List<Stage> stages) {
  /** Some lines, and what they are for. */
  public record Stage(String purpose, List<Line> lines) {}

  /** Gives a joint or a shorthand its value. */
  public record Line(Symbol symbol, Polynomial value) {}

  public static WorkedInverse of(PlainForm form) {
    return new WorkedInverse(
        withoutUnused(Symja.with(work -> new InverseSteps(form, work).stages())));
  }

  /** Returns the names of a pose's or a point's numbers, in the order of its array. */
  public static List<String> entriesOf(GoalKind goal) {
    return goal == GoalKind.POSE
        ? List.of("r11", "r12", "r13", "px", "r21", "r22", "r23", "py", "r31", "r32", "r33", "pz")
        : List.of("px", "py", "pz");
  }

  private static List<Stage> withoutUnused(List<Stage> stages) {
    Set<Symbol> used = new HashSet<>();
    stages.stream()
        .flatMap(stage -> stage.lines().stream())
        .filter(line -> line.symbol() instanceof Symbol.JointValue)
        .forEach(
            line -> {
              used.add(line.symbol());
              line.value().collect(used);
            });
    return stages.stream()
        .map(
            stage ->
                new Stage(
                    stage.purpose(),
                    stage.lines().stream().filter(line -> used.contains(line.symbol())).toList()))
        .filter(stage -> !stage.lines().isEmpty())
        .toList();
  }
}
