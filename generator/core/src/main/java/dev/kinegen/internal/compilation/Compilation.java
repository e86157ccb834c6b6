package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.batch.Batch;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.listing.Construction;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.internal.listing.Procedure;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a generated class computes, in its final form and checked.
 *
 * @param batch the table for many poses, if it has one
 * @param inverses the listings of the closed forms
 */
public record Compilation(
    Description description,
    Contents contents,
    Construction construction,
    List<Listed<Method>> methods,
    Optional<Listed<Batch>> batch,
    Reachability reachability,
    List<Listed<ClosedForm>> inverses,
    Optional<Listed<Configuration>> configuration) {
  /** A method, a closed form or a batch, with its listing. */
  public record Listed<T>(T what, Procedure body) {
    public Cost cost() {
      return Cost.of(body);
    }
  }

  /** Returns the method for the tool's pose. */
  public Listed<Method> forward() {
    return methods.stream()
        .filter(method -> method.what().name().equals(Methods.FORWARD))
        .findFirst()
        .orElseThrow();
  }

  /** Returns one line on the arm and its cost. */
  public String summary() {
    return "%s %s; pose in %s%s"
        .formatted(
            description.dof(),
            description.dof() == 1 ? "joint" : "joints",
            forward().cost().inWords(),
            inverseInBrief());
  }

  private String inverseInBrief() {
    if (contents.equals(Contents.DEFAULT) || reachability.inverse().main().isPresent()) {
      return "; " + reachability.inBrief();
    }
    return contents.includesInverse() ? "; no closed-form inverse" : "";
  }
}
