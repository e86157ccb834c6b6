package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.symbolic.Polynomial;
import dev.kinegen.internal.derive.symbolic.Polynomial.Term;
import dev.kinegen.internal.derive.symbolic.Symbol;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.WorkedDeterminant;
import dev.kinegen.internal.derive.symbolic.WorkedInverse;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Turns polynomials into formulas, with brackets around what terms have in common. */
final class Factoring {
  private final SymbolTable symbols;
  private final Map<Symbol, Formula.Name> names = new HashMap<>();
  private final List<Formula.Name> signs = new ArrayList<>();

  Factoring(SymbolTable symbols) {
    this.symbols = symbols;
  }

  /** Returns the signs met so far. */
  List<Formula.Name> signs() {
    return List.copyOf(signs);
  }

  /**
   * Writes a line for a joint or a shorthand. A shorthand that gets no such line is an intermediate
   * term.
   */
  Assignment line(WorkedInverse.Line line) {
    Formula value = formula(line.value());
    Formula.Name name =
        line.symbol() instanceof Definition definition
            ? symbols.fresh(definition.name())
            : symbols.joint(((Symbol.JointValue) line.symbol()).index());
    names.put(line.symbol(), name);
    return new Assignment(name, value);
  }

  Formula formula(WorkedDeterminant.Factored product) {
    Stream<Formula> factors =
        Stream.concat(
            product.monomial().factors().stream().map(this::formula),
            product.sums().stream().map(this::formula));
    return Formula.product(product.monomial().coefficient(), powers(factors.toList()));
  }

  Formula formula(Polynomial sum) {
    List<Formula> terms = new ArrayList<>();
    List<Formula> subtractedConstants = new ArrayList<>();
    List<Term> rest = new ArrayList<>(sum.terms());
    while (!rest.isEmpty()) {
      Polynomial group = new Polynomial(nextGroup(rest));
      // As in l1 + l2*c2, and in px**2 + py**2 - l1**2.
      (group.isConstant() && group.isNegative() ? subtractedConstants : terms).add(product(group));
      rest.removeAll(group.terms());
    }
    terms.addAll(subtractedConstants);
    return Formula.sum(terms).withPlusFirst();
  }

  /** Returns the first term, with those that share the most common of its factors that move. */
  private static List<Term> nextGroup(List<Term> terms) {
    List<Symbol> first = terms.get(0).factors();
    return first.stream()
        .filter(symbol -> !symbol.isConstant())
        .map(symbol -> withFactor(terms, symbol, Collections.frequency(first, symbol)))
        .max(Comparator.comparingInt(List::size))
        .orElseGet(() -> differingInMass(terms));
  }

  private static List<Term> withFactor(List<Term> terms, Symbol base, int power) {
    return terms.stream()
        .filter(term -> Collections.frequency(term.factors(), base) >= power)
        .toList();
  }

  /**
   * Returns the first term, with those that differ in their mass alone: {@code (m2 + m3)*a1**2}.
   */
  private static List<Term> differingInMass(List<Term> terms) {
    Optional<Term> lever = withoutMass(terms.get(0));
    return lever.isEmpty()
        ? List.of(terms.get(0))
        : terms.stream().filter(term -> withoutMass(term).equals(lever)).toList();
  }

  /** A mass is a product's first factor, unless it is a sum that has a name. */
  private static Optional<Term> withoutMass(Term term) {
    return Stream.concat(
            term.factors().stream().filter(Definition.class::isInstance), term.factors().stream())
        .findFirst()
        .filter(mass -> term.factors().size() > 1)
        .filter(mass -> mass.isConstant() && Collections.frequency(term.factors(), mass) == 1)
        .map(mass -> term.without(List.of(mass)));
  }

  /** Writes terms that have a factor in common. */
  private Formula product(Polynomial group) {
    List<Symbol> common = group.commonFactors();
    BigFraction number = group.commonNumber();
    Polynomial bracket = group.over(new Term(number, common));
    List<Formula> factors = powers(common.stream().map(this::formula).toList());
    if (bracket.terms().size() > 1) {
      factors.add(bracket.isConstant() ? 0 : factors.size(), formula(bracket));
    }
    return Formula.product(number, factors);
  }

  private static List<Formula> powers(List<Formula> factors) {
    List<Formula> powers = new ArrayList<>();
    for (Formula base : new LinkedHashSet<>(factors)) {
      int power = Collections.frequency(factors, base);
      powers.add(power == 1 ? base : new Formula.Power(base, power));
    }
    return powers;
  }

  private Formula formula(Symbol symbol) {
    if (symbol instanceof Symbol.Constant constant) {
      return symbols.constants().of(constant.value());
    }
    if (symbol instanceof Symbol.JointValue joint) {
      return symbols.joint(joint.index());
    }
    if (symbol instanceof Symbol.JointRate rate) {
      return symbols.variable("qd" + (rate.index() + 1));
    }
    if (symbol instanceof Symbol.GoalEntry entry) {
      return symbols.variable(entry.name());
    }
    if (symbol instanceof Symbol.Sign sign) {
      return new Formula.EitherSign(named(sign, () -> sign(sign)));
    }
    if (symbol instanceof Definition definition) {
      return named(definition, () -> symbols.term(formula(definition.value())));
    }
    return call((Symbol.Call) symbol);
  }

  private Formula call(Symbol.Call call) {
    Optional<Amount> angle = call.arguments().get(0).amount().filter(own -> !own.isConstant());
    if (call.isSineOrCosine() && angle.isPresent()) {
      return symbols.sinOrCos(call.op() == Op.SIN, angle.get());
    }
    List<Formula> arguments = call.arguments().stream().map(this::formula).toList();
    return call.op() == Op.DIVIDE
        ? Formula.quotient(arguments.get(0), arguments.get(1))
        : new Formula.Call(call.op().name().toLowerCase(Locale.ROOT), arguments);
  }

  private Formula.Name sign(Symbol.Sign sign) {
    Formula.Name name = symbols.fresh(sign.branch() + "_sign");
    signs.add(name);
    return name;
  }

  private Formula.Name named(Symbol symbol, Supplier<Formula.Name> naming) {
    Formula.Name name = names.get(symbol);
    if (name == null) {
      name = naming.get();
      names.put(symbol, name);
    }
    return name;
  }
}
