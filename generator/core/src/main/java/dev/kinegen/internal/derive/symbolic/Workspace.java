package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.symbolic.Derivation.Result;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * One derivation under way: Symja's engine, the meaning of each dummy symbol, and the definitions
 * that keep expressions small.
 */
final class Workspace {
  private final EvalEngine engine;
  private final JointOrder order = new JointOrder();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private final Map<Symbol, IExpr> dummies = new HashMap<>();
  private final Map<IExpr, Symbol> meanings = new HashMap<>();
  private final Map<IExpr, IExpr> entries = new HashMap<>();

  Workspace(EvalEngine engine) {
    this.engine = engine;
  }

  IExpr evaluate(IExpr expression) {
    return engine.evaluate(expression);
  }

  /** Evaluates an entry, and returns a symbol for it unless it is a number or a symbol already. */
  IExpr entry(IExpr expression) {
    IExpr value = evaluate(expression);
    if ((value.isNumericFunction() && !value.isPlus()) || value.isSymbol()) {
      return value;
    }
    IExpr known = entries.get(value);
    if (known != null) {
      return known;
    }
    IExpr opposite = evaluate(F.Negate(value));
    if (opposite.isSymbol()) {
      return value;
    }
    Polynomial polynomial = polynomial(value);
    boolean negative = polynomial.terms().get(0).coefficient().signum() < 0;
    IExpr symbol = define(Role.ENTRY, "", negative ? opposite : value);
    entries.put(negative ? opposite : value, symbol);
    entries.put(negative ? value : opposite, evaluate(F.Negate(symbol)));
    return Objects.requireNonNull(entries.get(value));
  }

  IExpr define(Role role, String name, IExpr value) {
    Definition definition = new Definition(role, name, polynomial(evaluate(value)));

    definitions.add(definition);
    order.register(definition);
    return dummy(definition);
  }

  /** Returns an angle or a length as a sum. */
  IExpr sum(Amount amount, boolean turns) {
    List<IExpr> terms = new ArrayList<>();
    amount
        .joints()
        .forEach(
            (joint, factor) ->
                terms.add(F.Times(number(factor), dummy(new Symbol.JointValue(joint, turns)))));
    amount.constant().terms().forEach((atom, factor) -> terms.add(multiple(atom, factor)));
    return evaluate(F.Plus(terms.toArray(IExpr[]::new)));
  }

  IExpr sum(Exact value) {
    return sum(Amount.of(value), false);
  }

  IExpr constant(Exact value) {
    return dummy(new Symbol.Constant(value));
  }

  static IExpr number(BigFraction value) {
    return F.fraction(value.getNumerator(), value.getDenominator());
  }

  void result(Array array, int index, String name, IExpr value) {
    results.add(new Result(array, index, name, polynomial(evaluate(value))));
  }

  Derivation finish() {
    return new Derivation(
        List.copyOf(definitions),
        results.stream().sorted(Comparator.comparingInt(Result::index)).toList());
  }

  private IExpr multiple(Atom atom, BigFraction factor) {
    return atom == Atom.Constant.ONE
        ? number(factor)
        : F.Times(number(factor), constant(Exact.of(atom)));
  }

  IExpr dummy(Symbol symbol) {
    IExpr dummy = dummies.get(symbol);
    if (dummy == null) {
      dummy = new Dummy(dummies.size());
      dummies.put(symbol, dummy);
      meanings.put(dummy, symbol);
      order.see(symbol);
    }
    return dummy;
  }

  /** Returns what an expression stands for, if it is a dummy symbol. */
  Optional<Symbol> meaning(IExpr value) {
    return Optional.ofNullable(meanings.get(value));
  }

  /** The reverse of {@link #polynomial}. */
  IExpr expression(Polynomial polynomial) {
    return evaluate(
        F.Plus(polynomial.terms().stream().map(this::expression).toArray(IExpr[]::new)));
  }

  IExpr expression(Term term) {
    IExpr product = F.Times(term.factors().stream().map(this::dummy).toArray(IExpr[]::new));
    return evaluate(F.Times(number(term.coefficient()), product));
  }

  /** Reads an evaluated sum of products. */
  Polynomial polynomial(IExpr value) {
    List<Term> terms = new ArrayList<>();
    for (IExpr summand : summands(value)) {
      BigFraction coefficient = BigFraction.ONE;
      List<Symbol> factors = new ArrayList<>();
      for (IExpr factor : operands(summand, summand.isTimes())) {
        coefficient = coefficient.multiply(absorb(factor, factors));
      }
      terms.add(term(coefficient, factors));
    }
    return new Polynomial(order.sortTerms(terms));
  }

  /** Returns a term as {@link #polynomial} would read it. */
  Term term(BigFraction coefficient, List<Symbol> factors) {
    return new Term(coefficient, order.sortFactors(factors));
  }

  /** Adds a factor's symbols to the list, and returns its rational part. */
  private BigFraction absorb(IExpr factor, List<Symbol> symbols) {
    if (factor instanceof IRational rational) {
      return fraction(rational);
    }
    if (factor.isPower() && factor.base() instanceof IRational base) {
      // Symja has (p/q)^(±1/2); people write sqrt(p q)/q and sqrt(p q)/p.
      BigFraction radicand = fraction(base);
      BigInteger p = radicand.getNumerator();
      BigInteger q = radicand.getDenominator();
      if (!fraction((IRational) factor.exponent()).abs().equals(BigFraction.ONE_HALF)) {
        throw new IllegalStateException("unexpected power " + factor);
      }
      Exact square = Exact.of(new BigFraction(p.multiply(q)));
      symbols.add(new Symbol.Constant(Exact.call(Atom.Operation.SQRT, square)));
      return new BigFraction(BigInteger.ONE, factor.exponent().isNegative() ? p : q);
    }
    IExpr base = factor.isPower() ? factor.base() : factor;
    Symbol symbol = meanings.get(base);
    if (symbol == null) {
      throw new IllegalStateException("unexpected factor " + factor);
    }
    symbols.addAll(
        Collections.nCopies(factor.isPower() ? factor.exponent().toIntDefault() : 1, symbol));
    return BigFraction.ONE;
  }

  static BigFraction fraction(IRational value) {
    return new BigFraction(value.toBigNumerator(), value.toBigDenominator());
  }

  static List<IExpr> summands(IExpr value) {
    return value.isZero() ? List.of() : operands(value, value.isPlus());
  }

  static List<IExpr> operands(IExpr value, boolean isCompound) {
    return isCompound
        ? IntStream.range(1, value.size()).mapToObj(((IAST) value)::get).toList()
        : List.of(value);
  }
}
