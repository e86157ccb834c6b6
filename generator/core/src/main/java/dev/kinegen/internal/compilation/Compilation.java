package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.plan.Planner;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.program.Cost;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Everything that a generated class computes.
 *
 * @param limits the lower and the upper limit of each joint
 */
public record Compilation(
    Description description,
    Map<Method, Derivation> derivations,
    Map<Method, Routine> routines,
    Inverse inverse,
    List<Limits> limits) {

  /** A joint's limits, in radians or metres. */
  public record Limits(Optional<Value> lower, Optional<Value> upper) {}

  public Routine routine(Method method) {
    return Objects.requireNonNull(routines.get(method));
  }

  public Derivation derivation(Method method) {
    return Objects.requireNonNull(derivations.get(method));
  }

  public List<List<Integer>> parallelJoints() {
    return new Planner(Chains.of(description)).parallelJoints();
  }

  /** Returns one line on the arm and its cost. */
  public String summary() {
    return "%s %s; pose in %s; %s inverse"
        .formatted(
            description.dof(),
            description.dof() == 1 ? "joint" : "joints",
            cost(Method.FORWARD).inWords(),
            inverse instanceof Inverse.ClosedForm ? "closed-form" : "numeric");
  }

  public Cost cost(Method method) {
    return Cost.of(routine(method));
  }
}
