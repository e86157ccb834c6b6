package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.batch.BatchRow;
import dev.kinegen.internal.derive.batch.Loop;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.listing.Procedure;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a generated class computes, in its final form and checked.
 *
 * @param batch the form of {@code forward} for many poses, if it has one
 * @param inverses the listings of the closed forms
 */
public record Compilation(
    Description description,
    Construction construction,
    List<Listed<Method>> methods,
    Optional<Loops> batch,
    Reachability reachability,
    List<Listed<ClosedForm>> inverses) {
  /** Something that the class has a method for, and the body of that method. */
  public record Listed<T>(T what, Procedure body) {
    public Cost cost() {
      return Cost.of(body);
    }
  }

  /** The loops of a {@link Batch}, and its guards. */
  public record Loops(List<Listed<Loop>> loops, List<BatchRow> guards) {}

  /** Returns the method for the tool's pose. */
  public Listed<Method> forward() {
    return methods.stream()
        .filter(method -> method.what().name().equals(Methods.FORWARD))
        .findFirst()
        .orElseThrow();
  }

  /** Returns one line on the arm and its cost. */
  public String summary() {
    return "%s %s; pose in %s; %s"
        .formatted(
            description.dof(),
            description.dof() == 1 ? "joint" : "joints",
            forward().cost().inWords(),
            reachability.inBrief());
  }
}
