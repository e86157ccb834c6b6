package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Trigonometry.Circle;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Expressions for readers: multiplied out by Symja, so that terms cancel. Every sine, root and
 * quotient is a dummy symbol, so each result is a polynomial with rational coefficients.
 */
final class Identities {
  private final Workspace work;
  private final Trigonometry trigonometry;
  private final Map<IExpr, IExpr> simplified = new HashMap<>();

  Identities(Workspace work) {
    this.work = work;
    trigonometry = new Trigonometry(work, angle -> symbolsOf(work.sum(angle, true)));
  }

  /** Returns the algebra that simplifies every entry. */
  MatrixAlgebra matrices(int dof) {
    return matrices(dof, this::simplify);
  }

  MatrixAlgebra matrices(int dof, UnaryOperator<IExpr> finish) {
    return new MatrixAlgebra(work, dof, trigonometry, finish);
  }

  /** Expands, and applies the addition theorems wherever they make one term of two. */
  IExpr simplify(IExpr expression) {
    IExpr value = work.evaluate(expression);
    IExpr result = value.isAST() ? simplified.get(value) : value;
    if (result == null) {
      IExpr sum = expand(value);
      Optional<IExpr> shorter =
          sum.isPlus() ? new AdditionTheorems(work, this::circle, sum).apply() : Optional.empty();
      result = shorter.map(this::simplify).orElse(sum);
      simplified.put(value, result);
      simplified.put(result, result);
    }
    return result;
  }

  Circle circle(IExpr unexpanded) {
    IExpr angle = expand(unexpanded);
    Polynomial sum = work.polynomial(angle);
    Optional<Amount> amount = sum.amount();
    if (amount.isPresent()) {
      return trigonometry.of(amount.get());
    }
    // An angle and its opposite share their symbols.
    if (sum.terms().get(sum.terms().size() - 1).coefficient().signum() > 0) {
      return symbolsOf(angle);
    }
    Circle opposite = symbolsOf(negate(angle));
    return new Circle(opposite.cos(), negate(opposite.sin()));
  }

  IExpr root(IExpr square) {
    return Optional.of(square)
        .filter(value -> value.isRational() && !value.isNegative())
        .map(value -> Exact.of(Workspace.fraction((IRational) value)))
        .flatMap(value -> Exact.call(Atom.Operation.SQRT, value).fraction())
        .map(Workspace::number)
        .orElseGet(() -> call(Op.SQRT, square));
  }

  /** Gives {@code x/(2*a)} for {@code (-x/2)/(-a)}. */
  IExpr quotient(IExpr above, IExpr below) {
    if (above.isZero() || (below.isRational() && !below.isZero())) {
      return above.isZero() ? above : expand(F.Divide(above, below));
    }
    List<Symbol> common = commonFactors(above, below);
    if (!common.isEmpty() && !below.isZero()) {
      return quotient(without(above, common), without(below, common));
    }
    boolean hasHalves =
        work.polynomial(above).terms().stream()
            .anyMatch(term -> term.coefficient().abs().equals(BigFraction.ONE_HALF));
    IExpr scale = F.ZZ((hasHalves ? 2 : 1) * (work.polynomial(below).isNegative() ? -1 : 1));
    return call(Op.DIVIDE, expand(F.Times(scale, above)), expand(F.Times(scale, below)));
  }

  /** Returns the direction of (x, y), which may be a whole turn off that of {@code atan2}. */
  IExpr direction(IExpr y, IExpr x) {
    Symbol own = work.meaning(x).or(() -> work.meaning(negate(x))).orElse(null);
    for (int quarters = -1; own != null && own.isSineOrCosine() && quarters <= 2; quarters++) {
      IExpr turn = work.sum(Amount.of(Angles.quarterTurns(quarters)), true);
      for (IExpr sign : List.of(F.C1, F.CN1)) {
        IExpr angle = expand(F.Plus(turn, F.Times(sign, argument(own))));
        if (circle(angle).equals(new Circle(x, y))) {
          return angle;
        }
      }
    }
    for (Symbol symbol : commonFactors(y, x)) {
      if (symbol instanceof Symbol.Constant length && length.value().isKnown()) {
        IExpr sign = F.ZZ(length.value().value().signum());
        return direction(
            expand(F.Times(sign, without(y, List.of(length)))),
            expand(F.Times(sign, without(x, List.of(length)))));
      }
    }
    Polynomial rise = work.polynomial(y);
    boolean isMirrored =
        !y.isPlus() && rise.isNegative() && rise.symbols().noneMatch(Symbol.Sign.class::isInstance);
    return isMirrored ? negate(call(Op.ATAN2, negate(y), x)) : call(Op.ATAN2, y, x);
  }

  IExpr negate(IExpr value) {
    return expand(F.Negate(value));
  }

  IExpr expand(IExpr value) {
    IExpr sum = work.evaluate(F.Expand(value));
    IExpr reduced = F.subst(sum, part -> part.isPower() ? reducePower(part) : F.NIL);
    return reduced.equals(sum) ? sum : expand(reduced);
  }

  /** Takes the square out of a root's power, and gives the root in an exact sine a symbol. */
  private IExpr reducePower(IExpr power) {
    IExpr base = power.base();
    if (base.isRational()) {
      return F.Times(F.Power(base, F.Subtract(power.exponent(), F.C1D2)), root(base));
    }
    return work.meaning(base).orElse(null) instanceof Symbol.Call call && call.op() == Op.SQRT
        ? F.Times(F.Power(base, F.Subtract(power.exponent(), F.C2)), argument(call))
        : F.NIL;
  }

  private List<Symbol> commonFactors(IExpr a, IExpr b) {
    return new Polynomial(
            Stream.of(a, b).flatMap(sum -> work.polynomial(sum).terms().stream()).toList())
        .commonFactors();
  }

  private IExpr without(IExpr sum, List<Symbol> factors) {
    return expand(F.Divide(sum, work.expression(new Term(BigFraction.ONE, factors))));
  }

  private Circle symbolsOf(IExpr angle) {
    return new Circle(call(Op.COS, angle), call(Op.SIN, angle));
  }

  private IExpr call(Op op, IExpr... arguments) {
    return work.dummy(new Symbol.Call(op, Stream.of(arguments).map(work::polynomial).toList()));
  }

  private IExpr argument(Symbol call) {
    return work.expression(((Symbol.Call) call).arguments().get(0));
  }
}
