package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Trigonometry.Circle;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One pass over a sum that joins pairs such as {@code c1*c2 - s1*s2} to one term, where their
 * coefficients agree. Symja's {@code TrigReduce} would rewrite every product of sines, which
 * lengthens the sum.
 */
final class AdditionTheorems {
  private final Workspace work;
  private final Function<IExpr, Circle> circles;
  private final Polynomial sum;
  private final Set<Term> unpaired;
  private final List<IExpr> joined = new ArrayList<>();

  /** {@code circles} gives the cosine and the sine of an angle. */
  AdditionTheorems(Workspace work, Function<IExpr, Circle> circles, IExpr sum) {
    this.work = work;
    this.circles = circles;
    this.sum = work.polynomial(sum);
    unpaired = new LinkedHashSet<>(this.sum.terms());
  }

  /** Returns the shorter sum, not yet expanded, if any two terms pair. */
  Optional<IExpr> apply() {
    for (Term term : sum.terms()) {
      for (Symbol.Call first : sinesAndCosines(term)) {
        for (Symbol.Call second : sinesAndCosines(term.without(List.of(first)))) {
          if (second.op() == Op.COS) {
            join(term, first, second, true);
            join(term, first, second, false);
          }
        }
      }
    }
    if (joined.isEmpty()) {
      return Optional.empty();
    }
    Stream<IExpr> terms = Stream.concat(joined.stream(), unpaired.stream().map(work::expression));
    return Optional.of(F.Plus(terms.toArray(IExpr[]::new)));
  }

  /** Joins a term to the one with both cofunctions, if they make the angles' sum or difference. */
  private void join(Term term, Symbol.Call first, Symbol.Call cosine, boolean adds) {
    boolean isSine = first.op() == Op.SIN;
    // Of one angle, only c² + s² is joined: a double angle is no easier to read.
    if (!unpaired.contains(term)
        || (first.arguments().equals(cosine.arguments()) && (adds || isSine))) {
      return;
    }
    Term rest = term.without(List.of(first, cosine));
    List<Symbol> factors = new ArrayList<>(rest.factors());
    factors.addAll(List.of(first.cofunction(), cosine.cofunction()));
    if (unpaired.remove(work.term(rest.coefficient().multiply(adds == isSine ? 1 : -1), factors))) {
      unpaired.remove(term);
      IExpr second = F.Times(adds ? F.C1 : F.CN1, work.expression(cosine.arguments().get(0)));
      Circle both = circles.apply(F.Plus(work.expression(first.arguments().get(0)), second));
      joined.add(F.Times(work.expression(rest), isSine ? both.sin() : both.cos()));
    }
  }

  private static List<Symbol.Call> sinesAndCosines(Term term) {
    return term.factors().stream()
        .filter(Symbol::isSineOrCosine)
        .map(Symbol.Call.class::cast)
        .toList();
  }
}
