package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.plan.Straightened;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The terms of {@code M(q) q'' + tau(q)}.
 *
 * @param constants the masses, centres and inertias that the terms use, from the base outwards
 * @param torques what holds each joint still against gravity
 * @param massMatrix by rows
 */
public record WorkedDynamics(
    List<Exact> constants, List<Expansion> torques, List<List<Expansion>> massMatrix) {
  /** With {@code numeric}, as for the chain, values stand in place of their names. */
  public static WorkedDynamics of(Description arm, Chain chain, boolean numeric) {
    WorkedDynamics all =
        new InwardWalk(new Masses(arm, numeric), chain.dof()).along(Straightened.of(chain));
    Set<Variable> used = new HashSet<>();
    Stream.concat(all.torques.stream(), all.massMatrix.stream().flatMap(List::stream))
        .forEach(term -> term.collect(used));
    return new WorkedDynamics(
        all.constants.stream()
            .filter(value -> used.contains(new Variable.Constant(value)))
            .toList(),
        all.torques,
        all.massMatrix);
  }
}
