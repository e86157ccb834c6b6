package dev.kinegen.internal.derive.symbolic;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A sum of products, in joint order. It is zero if it has no terms. */
public record Polynomial(List<Term> terms) {
  /** A rational multiple of a product of symbols; constants come first. */
  public record Term(BigFraction coefficient, List<Symbol> factors) {}

  public Stream<Symbol> symbols() {
    return terms.stream().flatMap(term -> term.factors().stream());
  }
}
