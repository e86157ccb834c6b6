package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.derivation.Derivation.Result;
import dev.kinegen.internal.derive.derivation.KinematicArrays;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.symbolic.Deriver;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * An arm's equations in no format yet. Each part uses only the joint values, the parameters without
 * values, and the parts before it.
 *
 * @param renamed parameters whose names would collide, and what they are called here
 * @param pose r11 to r33, then px, py and pz
 * @param jacobian the entries row by row, or none
 */
record Sheet(
    List<Formula.Name> free,
    Map<String, String> renamed,
    List<Assignment> constants,
    List<Assignment> angles,
    List<Link> links,
    List<Assignment> terms,
    List<Assignment> pose,
    List<Assignment> jacobian) {

  /** The A-matrix of a row, the base or the tool; its entries are ordered as the pose's. */
  record Link(Formula.Name name, List<Assignment> entries) {}

  static Sheet of(Compilation arm, Chain chain, boolean withLinks, boolean withJacobian) {
    Notebook notebook = new Notebook(arm.description().parameters());
    for (Motion motion : chain.motions()) {
      notebook.constants().of(motion.amount().constant()); // defines them in the table's order
    }
    Deriver deriver = Deriver.asWritten(chain);
    List<Assignment> pose = pose(deriver.pose(), notebook, true);
    List<Assignment> jacobian = List.of();
    if (withJacobian) {
      Derivation derivation = deriver.poseAndJacobian();
      List<Result> entries =
          derivation.results().stream()
              .filter(r -> r.array().equals(KinematicArrays.of(chain.dof()).jacobian()))
              .toList();
      jacobian = new Unfolding(derivation, notebook).unfold(entries, false);
    }
    List<Link> links = new ArrayList<>();
    for (Chain.Section section : chain.sections()) {
      boolean isRow = Character.isDigit(section.label().charAt(0));
      if (withLinks && (isRow || !section.motions().isEmpty())) {
        Formula.Name name = new Formula.Name((isRow ? "A" : "A_") + section.label());
        links.add(
            new Link(name, pose(Deriver.asWritten(chain.only(section)).pose(), notebook, false)));
      }
    }
    return new Sheet(
        List.copyOf(notebook.constants().freeParameters().values()),
        notebook.renamed(),
        notebook.constants().definitions(),
        notebook.angles(),
        links,
        notebook.terms(),
        pose,
        jacobian);
  }

  /** Returns every name that is defined or taken as given, but for the joints. */
  Set<String> names() {
    Stream<Formula.Name> defined =
        Stream.of(constants, angles, terms).flatMap(List::stream).map(Assignment::name);
    return Stream.concat(free.stream(), defined)
        .map(Formula.Name::text)
        .collect(Collectors.toSet());
  }

  /** Arranges the twelve entries of a pose as a 4×4 matrix. */
  static List<List<Formula>> matrix(List<Assignment> pose, Function<Assignment, Formula> entry) {
    List<List<Formula>> rows = new ArrayList<>();
    for (int row = 0; row < 3; row++) {
      rows.add(
          Stream.of(3 * row, 3 * row + 1, 3 * row + 2, 9 + row).map(pose::get).map(entry).toList());
    }
    rows.add(
        List.of(Formula.zero(), Formula.zero(), Formula.zero(), Formula.number(BigFraction.ONE)));
    return rows;
  }

  private static List<Assignment> pose(Derivation derivation, Notebook notebook, boolean chained) {
    List<Result> rotationFirst =
        derivation.results().stream()
            .sorted(Comparator.comparing(result -> result.index() % 4 == 3))
            .toList();
    return new Unfolding(derivation, notebook).unfold(rotationFirst, chained);
  }
}
