package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.inverse.PlainForm;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.internal.reference.JacobianRows;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * An arm's equations in no format yet.
 *
 * @param free the parameters without values
 * @param renamed parameters whose names would collide, and what they are called here
 * @param angleConstants those of the constants that are angles
 * @param angles the angles, sines and cosines that the inverse does not define on its way
 * @param terms the intermediate terms of the links, the pose and the Jacobian
 */
record Sheet(
    Map<Atom.Free, Formula.Name> free,
    Map<String, Formula.Name> renamed,
    List<Assignment> constants,
    Set<Formula.Name> angleConstants,
    List<Assignment> angles,
    List<Assignment> terms,
    List<Grid> links,
    Optional<Grid> pose,
    Optional<Jacobian> jacobian,
    Optional<Singularities> singularities,
    Optional<Solution> inverse,
    Optional<Dynamics> dynamics) {

  /** A Jacobian, in some frame's axes or else in the world's. */
  record Jacobian(Grid grid, Optional<Request.Axes> axes) {}

  /**
   * The determinant of some of the Jacobian's rows.
   *
   * @param factors none, or those that make it up with the coefficient
   */
  record Singularities(
      JacobianRows rows,
      Assignment determinant,
      List<Assignment> factors,
      BigFraction coefficient) {}

  /** An inverse, whose {@code signs} choose among its solutions. */
  record Solution(PlainForm form, List<Formula.Name> signs, List<Stage> stages) {
    Stream<Assignment> lines() {
      return stages.stream().flatMap(stage -> stage.lines().stream());
    }
  }

  /** Some lines of an inverse, and what they are for. */
  record Stage(String purpose, List<Assignment> lines) {}

  /** The gravity torques and the mass matrix, after the intermediate terms that they use. */
  record Dynamics(
      List<Assignment> terms,
      List<Assignment> torques,
      Grid massMatrix,
      Optional<Coriolis> coriolis) {
    Stream<Assignment> definitions() {
      return Stream.concat(
          terms.stream(),
          coriolis.stream()
              .flatMap(own -> Stream.concat(own.terms().stream(), own.symbols().stream())));
    }
  }

  /** The Coriolis matrix, after its Christoffel symbols and their intermediate terms. */
  record Coriolis(List<Assignment> terms, List<Assignment> symbols, Grid matrix) {}

  Optional<Coriolis> coriolis() {
    return dynamics.flatMap(Dynamics::coriolis);
  }

  /** Returns every line that others may use. */
  Stream<Assignment> definitions() {
    return Stream.of(
            constants.stream(),
            angles.stream(),
            terms.stream(),
            inverse.stream().flatMap(Solution::lines),
            dynamics.stream().flatMap(Dynamics::definitions))
        .flatMap(lines -> lines);
  }

  /** Returns every name that is defined or taken as given, but for the joints and the results. */
  List<String> names() {
    return Stream.concat(free.values().stream(), definitions().map(Assignment::name))
        .map(Formula.Name::text)
        .toList();
  }
}
