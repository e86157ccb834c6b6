package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.symbolic.Derivation;
import dev.kinegen.internal.derive.symbolic.Derivation.Result;
import dev.kinegen.internal.derive.symbolic.Polynomial;
import dev.kinegen.internal.derive.symbolic.Symbol;
import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;

/**
 * Writes a derivation's results out in full, as far as they stay readable. What would be too long
 * keeps a name, so the equations grow linearly with the joints.
 */
final class Unfolding {
  private static final int LONGEST_ENTRY = 12;

  private final List<Definition> definitions;
  private final SymbolTable symbols;
  private final Map<Symbol, Integer> sizes = new HashMap<>();
  private final Map<Symbol, Formula> named = new HashMap<>();

  Unfolding(Derivation derivation, SymbolTable symbols) {
    this.definitions = derivation.definitions();
    this.symbols = symbols;
    definitions.forEach(
        own -> sizes.put(own, own.value().terms().stream().mapToInt(this::size).sum()));
  }

  List<Assignment> unfold(List<Result> wanted) {
    defineInOrder(wanted);
    return wanted.stream()
        .map(result -> new Assignment(symbols.variable(result.name()), formula(result)))
        .toList();
  }

  private Formula formula(Result result) {
    Optional<Definition> entry = soleEntry(result.value());
    if (entry.isEmpty() || named.containsKey(entry.get())) {
      return formula(result.value());
    }
    BigFraction sign = result.value().terms().get(0).coefficient();
    return Formula.product(sign, List.of(formula(entry.get().value()))).withPlusFirst();
  }

  /** Names what the results need named, in the order of the derivation. */
  private void defineInOrder(List<Result> wanted) {
    Set<Symbol> used = new HashSet<>();
    for (Result result : wanted) {
      soleEntry(result.value()).map(Definition::value).orElse(result.value()).collect(used);
    }
    definitions.stream()
        .filter(definition -> used.contains(definition) && !isShort(definition))
        .forEach(definition -> named.put(definition, define(definition)));
  }

  private Formula define(Definition definition) {
    return definition.role() == Role.ENTRY
        ? symbols.term(formula(definition.value()))
        : symbols.sinOrCos(
            definition.role() == Role.SINE, definition.value().amount().orElseThrow());
  }

  /**
   * Books write an entry of a rotation with its longest term first, and lengths from the base on.
   */
  private Formula formula(Polynomial polynomial) {
    List<Formula> terms = new ArrayList<>();
    for (Polynomial.Term term : polynomial.terms()) {
      List<Formula> factors = term.factors().stream().map(this::formula).toList();
      terms.add(constantsFirst(Formula.product(term.coefficient(), factors)));
    }
    if (terms.stream().flatMap(Formula::names).noneMatch(symbols::isConstant)
        && terms.stream().allMatch(Unfolding::hasNoNumber)) {
      terms.sort(Comparator.comparingLong(term -> -term.names().count()));
    }
    return Formula.sum(terms).withPlusFirst();
  }

  private static boolean hasNoNumber(Formula formula) {
    return !(formula instanceof Formula.Product product
            && !product.coefficient().abs().equals(BigFraction.ONE))
        && formula.parts().stream().allMatch(Unfolding::hasNoNumber);
  }

  private Formula formula(Symbol symbol) {
    if (symbol instanceof Symbol.Constant constant) {
      return symbols.constants().of(constant.value());
    }
    if (symbol instanceof Symbol.JointValue joint) {
      return symbols.joint(joint.index());
    }
    Formula name = named.get(symbol);
    return name != null ? name : formula(((Definition) symbol).value());
  }

  private Formula constantsFirst(Formula formula) {
    return formula instanceof Formula.Product product
        ? new Formula.Product(
            product.coefficient(),
            product.factors().stream()
                .sorted(Comparator.comparing(f -> !symbols.isConstant(f)))
                .toList(),
            product.divisors())
        : formula;
  }

  /** Returns the entry that a polynomial is, but for its sign. */
  private static Optional<Definition> soleEntry(Polynomial value) {
    List<Symbol> factors = value.symbols().toList();
    return value.terms().size() == 1
            && value.terms().get(0).coefficient().abs().equals(BigFraction.ONE)
            && factors.size() == 1
            && factors.get(0) instanceof Definition entry
            && entry.role() == Role.ENTRY
        ? Optional.of(entry)
        : Optional.empty();
  }

  private boolean isShort(Definition definition) {
    return switch (definition.role()) {
      case ANGLE -> true;
      case ENTRY -> Objects.requireNonNull(sizes.get(definition)) <= LONGEST_ENTRY;
      case COSINE, SINE -> false;
    };
  }

  /** Counts names and numbers; a call such as cos(alpha2) is as long as three. */
  private int size(Polynomial.Term term) {
    boolean hasNumber =
        term.factors().isEmpty() || !term.coefficient().abs().equals(BigFraction.ONE);
    return (hasNumber ? 1 : 0) + term.factors().stream().mapToInt(this::size).sum();
  }

  private int size(Symbol symbol) {
    if (symbol instanceof Definition definition) {
      return isShort(definition) ? Objects.requireNonNull(sizes.get(definition)) : 1;
    }
    return symbol instanceof Symbol.Constant constant && !constant.value().isSymbol() ? 3 : 1;
  }
}
