package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.longhand.Expansion;
import dev.kinegen.internal.derive.longhand.Monomial;
import dev.kinegen.internal.derive.longhand.Variable;
import dev.kinegen.internal.derive.longhand.WorkedInverse;
import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/** Turns expansions into formulas, with brackets around what terms have in common. */
final class Factoring {
  private final SymbolTable symbols;
  private final Map<Variable, Formula.Name> names = new HashMap<>();
  private final List<Formula.Name> signs = new ArrayList<>();

  Factoring(SymbolTable symbols) {
    this.symbols = symbols;
  }

  /** Returns the signs met so far. */
  List<Formula.Name> signs() {
    return List.copyOf(signs);
  }

  /** Writes a line of an inverse. A shorthand that gets no such line is an intermediate term. */
  Assignment line(WorkedInverse.Line line) {
    Formula value = formula(line.value());
    Formula.Name name =
        line.letter() instanceof Variable.Shorthand shorthand
            ? symbols.fresh(shorthand.preferredName())
            : symbols.joint(((Variable.JointValue) line.letter()).index());
    names.put(line.letter(), name);
    return new Assignment(name, value);
  }

  Formula formula(Expansion sum) {
    List<Formula> terms = new ArrayList<>();
    Expansion rest = sum;
    while (rest.size() > 0) {
      Expansion group = nextGroup(rest);
      terms.add(product(group));
      rest = rest.minus(group);
    }
    // As in l1 + l2*c2, and in px**2 - l1**2.
    terms.sort(Comparator.comparing(term -> term.isNegative() || !symbols.isConstant(term)));
    return Formula.sum(terms).withPlusFirst();
  }

  /** Returns the first term, with those that share the most common of its letters that move. */
  private static Expansion nextGroup(Expansion sum) {
    Map.Entry<Monomial, BigFraction> first = sum.terms().entrySet().iterator().next();
    return first.getKey().powers().keySet().stream()
        .filter(letter -> !letter.isConstant())
        .sorted(Comparator.comparing(letter -> !(letter instanceof Variable.SinOrCos)))
        .map(sum::termsWith)
        .max(Comparator.comparingInt(Expansion::size))
        .orElseGet(() -> Expansion.of(first.getKey(), first.getValue()));
  }

  /** Writes terms that have a factor in common. */
  private Formula product(Expansion group) {
    Monomial common = group.commonFactor();
    BigFraction number = group.commonNumber();
    Expansion bracket = group.over(common).times(number.reciprocal());
    List<Formula> factors = new ArrayList<>(List.of(Formula.number(number)));
    if (bracket.size() > 1) {
      factors.add(formula(bracket));
    }
    int beforeBracket = 1;
    for (Variable letter :
        common.powers().keySet().stream().sorted(Comparator.comparing(Factoring::rank)).toList()) {
      Formula power =
          common.power(letter) == 1
              ? formula(letter)
              : new Formula.Power(formula(letter), common.power(letter));
      factors.add(
          bracket.isConstant() && bracket.size() > 1 ? factors.size() : beforeBracket++, power);
    }
    return Formula.product(BigFraction.ONE, factors);
  }

  /** Constants come first, and then sines and cosines from the base outwards. */
  private static int rank(Variable letter) {
    if (letter instanceof Variable.SinOrCos wave) {
      return wave.angle()
          .amount()
          .filter(angle -> !angle.isConstant())
          .map(angle -> 1 + angle.joints().lastKey())
          .orElse(0);
    }
    return letter.isConstant() ? -1 : Integer.MAX_VALUE;
  }

  private Formula formula(Variable letter) {
    if (letter instanceof Variable.Constant constant) {
      return symbols.constants().of(constant.value());
    }
    if (letter instanceof Variable.JointValue joint) {
      return symbols.joint(joint.index());
    }
    if (letter instanceof Variable.GoalEntry entry) {
      return symbols.variable(entry.name());
    }
    if (letter instanceof Variable.Choice choice) {
      return new Formula.EitherSign(named(choice, () -> sign(choice)));
    }
    if (letter instanceof Variable.Shorthand shorthand) {
      return named(shorthand, () -> symbols.term(formula(shorthand.value())));
    }
    return function(letter);
  }

  private Formula function(Variable letter) {
    if (letter instanceof Variable.SinOrCos wave) {
      Optional<Amount> ofJoints = wave.angle().amount().filter(angle -> !angle.isConstant());
      return ofJoints.isPresent()
          ? symbols.sinOrCos(wave.isSine(), ofJoints.get())
          : Formula.call(wave.isSine() ? "sin" : "cos", formula(wave.angle()));
    }
    List<Formula> arguments = letter.arguments().stream().map(this::formula).toList();
    return letter instanceof Variable.Quotient
        ? Formula.quotient(arguments.get(0), arguments.get(1))
        : new Formula.Call(letter instanceof Variable.Root ? "sqrt" : "atan2", arguments);
  }

  private Formula.Name sign(Variable.Choice choice) {
    Formula.Name name = symbols.fresh(choice.branch() + "_sign");
    signs.add(name);
    return name;
  }

  private Formula.Name named(Variable letter, Supplier<Formula.Name> naming) {
    Formula.Name name = names.get(letter);
    if (name == null) {
      name = naming.get();
      names.put(letter, name);
    }
    return name;
  }
}
