package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Names for the long sums of the dynamics. A sum and its opposite share one. */
final class Shorthands {
  private final Workspace work;
  private final Identities identities;
  private final Map<IExpr, IExpr> names = new HashMap<>();

  Shorthands(Workspace work, Identities identities) {
    this.work = work;
    this.identities = identities;
  }

  /** Returns a sum, or its name if it has more than {@code most} terms. */
  IExpr shortened(IExpr sum, int most) {
    if (Workspace.summands(sum).size() <= most) {
      return sum;
    }
    IExpr opposite = identities.negate(sum);
    boolean isOpposite = names.containsKey(opposite) || work.polynomial(sum).isNegative();
    IExpr name =
        names.computeIfAbsent(
            isOpposite ? opposite : sum,
            value -> work.dummy(new Definition(Role.ENTRY, "", work.polynomial(value))));
    return isOpposite ? identities.negate(name) : name;
  }

  /**
   * Writes out each name that saves nothing: its only use is as a whole term of a result.
   *
   * @param others what else is printed, and may use the names
   */
  List<Polynomial> writtenOut(List<Polynomial> results, List<Polynomial> others) {
    List<Polynomial> all = Stream.concat(results.stream(), others.stream()).distinct().toList();
    Set<Symbol> used = new HashSet<>();
    all.forEach(result -> result.collect(used));
    Map<Symbol, Long> uses =
        Stream.concat(
                all.stream(),
                used.stream()
                    .filter(Definition.class::isInstance)
                    .map(symbol -> ((Definition) symbol).value()))
            .flatMap(Polynomial::symbols)
            .collect(Collectors.groupingBy(symbol -> symbol, Collectors.counting()));
    return results.stream()
        .map(result -> work.polynomial(identities.expand(writtenOut(result, uses))))
        .toList();
  }

  private IExpr writtenOut(Polynomial sum, Map<Symbol, Long> uses) {
    List<IExpr> terms = new ArrayList<>();
    for (Term term : sum.terms()) {
      terms.add(
          term.factors().size() == 1
                  && term.factors().get(0) instanceof Definition name
                  && uses.getOrDefault(name, 0L) == 1
              ? F.Times(Workspace.number(term.coefficient()), writtenOut(name.value(), uses))
              : work.expression(term));
    }
    return F.Plus(terms.toArray(IExpr[]::new));
  }
}
