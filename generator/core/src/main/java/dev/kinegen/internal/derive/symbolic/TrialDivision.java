package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Factors sums. A factor that lacks a symbol divides every coefficient of that symbol, and a
 * repeated one divides the derivative. That finds what the determinants of arms have; Symja's
 * {@code Factor} finds all, but can take ten seconds over two dozen terms.
 */
final class TrialDivision {
  private final Workspace work;
  private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

  TrialDivision(Workspace work) {
    this.work = work;
  }

  /** Takes a sum whose terms have no factor in common. */
  List<Polynomial> factors(Polynomial sum) {
    List<Polynomial> factors = known.get(sum);
    if (factors == null) {
      factors = search(sum);
      known.put(sum, factors);
    }
    return factors;
  }

  private List<Polynomial> search(Polynomial sum) {
    for (Symbol symbol : sum.symbols().distinct().toList()) {
      Map<Integer, List<Term>> byPower =
          sum.terms().stream()
              .collect(
                  Collectors.groupingBy(
                      term -> power(term, symbol), TreeMap::new, Collectors.toList()));
      List<Polynomial> divisors =
          new ArrayList<>(
              factors(
                  primitive(
                      Collections.min(byPower.values(), Comparator.comparingInt(List::size)))));
      if (byPower.containsKey(2)) {
        divisors.add(primitive(derivative(sum, symbol)));
      }
      for (Polynomial divisor : divisors) {
        Optional<Polynomial> rest =
            divisor.terms().size() > 1 ? quotient(sum, divisor) : Optional.empty();
        if (rest.isPresent()) {
          return Stream.concat(Stream.of(divisor), factors(rest.get()).stream()).toList();
        }
      }
    }
    return List.of(sum);
  }

  /** Long division, with the terms in lexicographic order. It is empty unless it comes out even. */
  private Optional<Polynomial> quotient(Polynomial sum, Polynomial divisor) {
    List<Symbol> symbols = sum.symbols().distinct().toList();
    Comparator<Term> order =
        Comparator.comparing(
            term -> symbols.stream().mapToInt(symbol -> power(term, symbol)).toArray(),
            Arrays::compare);
    Term lead = Collections.max(divisor.terms(), order);
    List<Term> quotient = new ArrayList<>();
    Polynomial rest = sum;
    while (!rest.terms().isEmpty()) {
      Term top = Collections.max(rest.terms(), order);
      Term next =
          new Term(
              top.coefficient().divide(lead.coefficient()), top.without(lead.factors()).factors());
      if (!lead.without(top.factors()).factors().isEmpty()
          || quotient.size() == sum.terms().size()) {
        return Optional.empty();
      }
      quotient.add(next);
      IExpr product = F.Expand(F.Times(F.CN1, work.expression(next), work.expression(divisor)));
      rest = work.polynomial(work.evaluate(F.Plus(work.expression(rest), product)));
    }
    return Optional.of(inOrder(new Polynomial(quotient)));
  }

  /** Returns the derivative times the symbol. */
  private static List<Term> derivative(Polynomial sum, Symbol symbol) {
    return sum.terms().stream()
        .filter(term -> power(term, symbol) > 0)
        .map(term -> new Term(term.coefficient().multiply(power(term, symbol)), term.factors()))
        .toList();
  }

  private Polynomial primitive(List<Term> terms) {
    Polynomial sum = new Polynomial(terms);
    return inOrder(sum.over(new Term(sum.commonNumber(), sum.commonFactors())));
  }

  private Polynomial inOrder(Polynomial sum) {
    return work.polynomial(work.expression(sum));
  }

  private static int power(Term term, Symbol symbol) {
    return Collections.frequency(term.factors(), symbol);
  }
}
