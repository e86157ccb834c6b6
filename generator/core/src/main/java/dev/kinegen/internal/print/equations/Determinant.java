package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.derive.inverse.Inverses;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.symbolic.WorkedDeterminant;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.reference.JacobianRows;
import dev.kinegen.internal.reference.SampleValues;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The determinant of the rows that make an arm's Jacobian square. */
record Determinant(JacobianRows rows, WorkedDeterminant value) {
  private static final double ROUNDING = 1e-15;

  /** Takes the factors from the arm's family, or else expands. Warns if there is no result. */
  static Optional<Determinant> of(Compilation arm, Chain chain, Diagnostics diagnostics) {
    Description description = arm.description();
    List<SampleValues> samples = SampleValues.varied(description);
    JacobianRows nonZero = JacobianRows.nonZero(samples.get(0));
    Optional<JacobianRows> square = nonZero.square(description.dof());
    Optional<Determinant> determinant =
        square.flatMap(
            rows -> derive(arm, chain, rows, samples).map(value -> new Determinant(rows, value)));
    if (determinant.isEmpty()) {
      String why =
          square.isPresent()
              ? "it would be too long to read, as too few of the axes are exactly parallel or meet"
              : whyNotSquare(nonZero, description.dof());
      diagnostics.warning(
          description.rows().get(0).at(),
          "the determinant is left out: " + why + "; `kinegen fk --jacobian` tests one posture");
    }
    return determinant;
  }

  private static Optional<WorkedDeterminant> derive(
      Compilation arm, Chain chain, JacobianRows rows, List<SampleValues> samples) {
    if (samples.stream().allMatch(sample -> vanishes(rows, sample))) {
      return Optional.of(WorkedDeterminant.ZERO);
    }
    return arm.reachability()
        .inverse()
        .main()
        .flatMap(form -> Inverses.determinant(form, chain, arm.description().free(), samples, rows))
        .flatMap(WorkedDeterminant::of)
        .or(() -> WorkedDeterminant.of(chain, rows.indices()));
  }

  private static boolean vanishes(JacobianRows rows, SampleValues sample) {
    return Stream.generate(sample::nextPosture)
        .limit(3)
        .allMatch(
            q ->
                Math.abs(rows.determinant(sample.arm(), q))
                    <= ROUNDING * rows.scale(sample.arm(), q));
  }

  private static String whyNotSquare(JacobianRows nonZero, int dof) {
    return "the Jacobian is not square, with %s %s and %s"
        .formatted(
            dof,
            dof == 1 ? "column" : "columns",
            nonZero.indices().isEmpty() ? "only zeros" : "the non-zero rows " + nonZero.inWords());
  }
}
