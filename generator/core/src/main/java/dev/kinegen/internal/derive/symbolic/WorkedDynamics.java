package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.dynamics.NamedMasses;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.exact.Exact;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The terms of {@code M(q) q'' + C(q, q') q' + tau(q)}.
 *
 * @param constants the masses, centres and inertias that the terms use, from the base outwards
 * @param torques what holds each joint still against gravity
 * @param massMatrix by rows
 */
public record WorkedDynamics(
    List<Exact> constants,
    List<Polynomial> torques,
    List<List<Polynomial>> massMatrix,
    Optional<Coriolis> coriolis) {
  /**
   * The Coriolis matrix.
   *
   * @param symbols the Christoffel symbols that its entries are written in
   * @param entries row by row
   */
  public record Coriolis(List<Definition> symbols, List<Polynomial> entries) {}

  public static WorkedDynamics of(NamedMasses masses, int dof, boolean withCoriolis) {
    return Symja.with(
        work -> {
          Identities identities = new Identities(work);
          Shorthands shorthands = new Shorthands(work, identities);
          WorkedDynamics walked = new InwardWalk(masses, dof, work, identities, shorthands).walk();
          return new WorkedDynamics(
              walked.usedConstants(),
              walked.torques,
              walked.massMatrix,
              withCoriolis
                  ? Optional.of(
                      new Christoffel(walked.massMatrix, work, identities, shorthands).coriolis())
                  : Optional.empty());
        });
  }

  private List<Exact> usedConstants() {
    Set<Symbol> used = new HashSet<>();
    Stream.concat(torques.stream(), massMatrix.stream().flatMap(List::stream))
        .forEach(term -> term.collect(used));
    return constants.stream().filter(value -> used.contains(new Symbol.Constant(value))).toList();
  }
}
