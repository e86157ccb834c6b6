package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.PlainForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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
                    inOrder(
                        stage.lines().stream()
                            .filter(line -> used.contains(line.symbol()))
                            .toList())))
        .filter(stage -> !stage.lines().isEmpty())
        .toList();
  }

  /** Puts neighbouring coordinates in the order n_x, n_y, v_x, as far as none needs another. */
  private static List<Line> inOrder(List<Line> lines) {
    List<Line> sorted = new ArrayList<>();
    for (Line line : lines) {
      Set<Symbol> needed = new HashSet<>();
      line.value().collect(needed);
      int at = sorted.size();
      while (at > 0
          && !needed.contains(sorted.get(at - 1).symbol())
          && isEarlierCoordinate(line.symbol(), sorted.get(at - 1).symbol())) {
        at--;
      }
      sorted.add(at, line);
    }
    return sorted;
  }

  private static boolean isEarlierCoordinate(Symbol one, Symbol other) {
    return one instanceof Symbol.Definition a
        && other instanceof Symbol.Definition b
        && Stream.of(a, b).allMatch(own -> own.name().matches("._[xyz]"))
        && a.name().compareTo(b.name()) < 0;
  }
}
