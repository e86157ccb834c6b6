package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.inverse.FactoredDeterminant;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/**
 * The determinant of a Jacobian's rows.
 *
 * @param parts the factors that belong to the shoulder, the elbow and the wrist, if they are known
 * @param coefficient the determinant over the product of the parts
 */
public record WorkedDeterminant(
    Factored whole, Map<Part, Factored> parts, BigFraction coefficient) {
  public static final WorkedDeterminant ZERO = unnamed(Factored.ZERO);

  /**
   * A polynomial as a product.
   *
   * @param monomial a number, times the lengths, sines and cosines that are factors by themselves
   * @param sums the other factors
   */
  public record Factored(Term monomial, List<Polynomial> sums) {
    static final Factored ZERO = new Factored(new Term(BigFraction.ZERO, List.of()), List.of());
  }

  static WorkedDeterminant unnamed(Factored whole) {
    return new WorkedDeterminant(whole, Map.of(), BigFraction.ONE);
  }

  /** Writes out a family's factors. The result is empty if they are too long to read. */
  public static Optional<WorkedDeterminant> of(FactoredDeterminant factored) {
    return attempt(determinant -> determinant.of(factored));
  }

  /** Expands the determinant of any chain. The result is empty if it is too long to read. */
  public static Optional<WorkedDeterminant> of(Chain chain, List<Integer> rows) {
    return attempt(determinant -> determinant.of(chain, rows));
  }

  private static Optional<WorkedDeterminant> attempt(
      Function<Determinants, WorkedDeterminant> derivation) {
    try {
      return Optional.of(Symja.with(work -> derivation.apply(new Determinants(work))));
    } catch (Determinants.TooLongException swollen) {
      return Optional.empty();
    }
  }
}
