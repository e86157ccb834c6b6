package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.dynamics.NamedMasses;
import dev.kinegen.internal.exact.Exact;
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
    List<Exact> constants, List<Polynomial> torques, List<List<Polynomial>> massMatrix) {
  public static WorkedDynamics of(NamedMasses masses, int dof) {
    WorkedDynamics all = Symja.with(work -> new InwardWalk(masses, dof, work).walk());
    Set<Symbol> used = new HashSet<>();
    Stream.concat(all.torques.stream(), all.massMatrix.stream().flatMap(List::stream))
        .forEach(term -> term.collect(used));
    return new WorkedDynamics(
        all.constants.stream().filter(value -> used.contains(new Symbol.Constant(value))).toList(),
        all.torques,
        all.massMatrix);
  }
}
