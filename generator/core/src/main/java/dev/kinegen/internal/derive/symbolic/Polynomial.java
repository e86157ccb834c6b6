package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.exact.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * An expression of Symja's, read back as terms in {@link JointOrder}. It is zero if it has no
 * terms. It has no arithmetic: that is Symja's.
 */
public record Polynomial(List<Term> terms) {
  /** A rational multiple of a product of symbols; constants come first, and a power repeats. */
  public record Term(BigFraction coefficient, List<Symbol> factors) {
    /** Returns the term without some of its factors. */
    public Term without(List<Symbol> some) {
      List<Symbol> rest = new ArrayList<>(factors);
      some.forEach(rest::remove);
      return new Term(coefficient, rest);
    }
  }

  public Stream<Symbol> symbols() {
    return terms.stream().flatMap(term -> term.factors().stream());
  }

  public boolean isConstant() {
    return symbols().allMatch(Symbol::isConstant);
  }

  /** Returns whether every term is subtracted. */
  public boolean isNegative() {
    return !terms.isEmpty() && terms.stream().allMatch(term -> term.coefficient().signum() < 0);
  }

  /** Returns the factors that every term has. */
  public List<Symbol> commonFactors() {
    return terms.stream()
        .reduce((common, term) -> common.without(common.without(term.factors()).factors()))
        .map(Term::factors)
        .orElse(List.of());
  }

  /** Returns the size that all coefficients have, or else 1; negative if all of them are. */
  public BigFraction commonNumber() {
    List<BigFraction> sizes =
        terms.stream().map(term -> term.coefficient().abs()).distinct().toList();
    return (sizes.size() == 1 ? sizes.get(0) : BigFraction.ONE).multiply(isNegative() ? -1 : 1);
  }

  /** Takes out a factor that every term has. */
  public Polynomial over(Term common) {
    return new Polynomial(
        terms.stream()
            .map(
                term ->
                    new Term(
                        term.coefficient().divide(common.coefficient()),
                        term.without(common.factors()).factors()))
            .toList());
  }

  /** Returns this as multiples of joints and a constant, if that is all it is. */
  public Optional<Amount> amount() {
    Amount sum = Amount.ZERO;
    for (Term term : terms) {
      Symbol symbol =
          term.factors().isEmpty() ? new Symbol.Constant(Exact.ONE) : term.factors().get(0);
      if (term.factors().size() > 1) {
        return Optional.empty();
      } else if (symbol instanceof Symbol.JointValue joint) {
        sum =
            sum.plus(
                new Amount(new TreeMap<>(Map.of(joint.index(), term.coefficient())), Exact.ZERO));
      } else if (symbol instanceof Symbol.Constant constant) {
        sum = sum.plus(Amount.of(constant.value().times(term.coefficient())));
      } else if (symbol instanceof Definition angle && angle.role() == Role.ANGLE) {
        sum = sum.plus(angle.value().amount().orElseThrow().times(term.coefficient()));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(sum);
  }

  /** Adds every symbol that this depends on, through calls and definitions too. */
  public void collect(Set<Symbol> used) {
    for (Symbol symbol : symbols().toList()) {
      boolean isNew = used.add(symbol);
      if (isNew && symbol instanceof Definition definition) {
        definition.value().collect(used);
      } else if (isNew && symbol instanceof Symbol.Call call) {
        call.arguments().forEach(argument -> argument.collect(used));
      }
    }
  }
}
