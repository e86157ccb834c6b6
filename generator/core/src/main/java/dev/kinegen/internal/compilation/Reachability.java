package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.GeneralCheck;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which goals the solver lists every solution for, without a search: those with a closed form, and
 * those that its general method for six joints passed round trips for.
 *
 * @param isGeneral whether that method serves the poses of a six-joint arm
 * @param generalHolds for a seven-joint arm, the joints, from 0, of which any one can be held for
 *     that method to solve the other six
 */
public record Reachability(Inverse inverse, boolean isGeneral, List<Integer> generalHolds) {
  /** Returns the joints, from 0, that have a closed form for a pose when they are held. */
  public List<Integer> closedHolds() {
    return inverse.forms().stream()
        .filter(form -> form.goal() == GoalKind.POSE)
        .flatMap(form -> form.held().stream().boxed())
        .toList();
  }

  static Reachability of(Description description, Inverse inverse) {
    Reachability closed = new Reachability(inverse, false, List.of());
    if (description.dof() == 6 && inverse.main().isEmpty()) {
      return new Reachability(
          inverse, new GeneralCheck(description).passes(OptionalInt.empty()), List.of());
    }
    if (description.dof() != 7) {
      return closed;
    }
    GeneralCheck check = new GeneralCheck(description);
    return new Reachability(
        inverse,
        false,
        IntStream.range(0, 7)
            .filter(
                joint ->
                    !closed.closedHolds().contains(joint) && check.passes(OptionalInt.of(joint)))
            .boxed()
            .toList());
  }

  /** Returns a word or two for a one-line summary. */
  String inBrief() {
    return inverse.main().isPresent()
        ? "closed-form inverse"
        : isGeneral
            ? "all inverse solutions"
            : closedHolds().isEmpty() && generalHolds.isEmpty()
                ? "inverse by search"
                : "all inverse solutions with a joint held";
  }

  /** Says how the arm is solved, in sentences for its user. */
  public List<String> inWords() {
    List<String> lines = new ArrayList<>();
    for (ClosedForm form : inverse.forms()) {
      String holding =
          form.held().isPresent() ? ", with joint " + (form.held().getAsInt() + 1) + " held" : "";
      String count =
          form.maxSolutions() == 1
              ? "its one solution"
              : "up to " + form.maxSolutions() + " solutions";
      lines.add(
          "For a %s%s: %s, in closed form (%s)."
              .formatted(form.goal().words(), holding, count, form.family()));
    }
    inverse
        .configuration()
        .filter(labels -> !labels.bits().isEmpty())
        .ifPresent(
            labels -> {
              lines.add("A configuration is the sum of:");
              labels.bits().forEach(bit -> lines.add("  " + bit.inWords()));
            });
    String general = "up to 16 solutions, by the general method for six joints";
    if (isGeneral) {
      lines.add(
          "For a pose: " + general + ". There is no closed form, since " + inverse.whyNone() + ".");
    }
    if (!generalHolds.isEmpty()) {
      String joints =
          generalHolds.stream()
              .map(joint -> Integer.toString(joint + 1))
              .collect(Collectors.joining(", "))
              .replaceFirst(", (\\d)$", " or $1");
      lines.add("For a pose, with joint " + joints + " held: " + general + ".");
    }
    if (inverse.main().isEmpty() && !isGeneral) {
      lines.add(
          (lines.isEmpty() ? "By" : "Otherwise by")
              + " a search from the seed, which can miss, since "
              + inverse.whyNone()
              + ".");
    }
    return lines;
  }
}
