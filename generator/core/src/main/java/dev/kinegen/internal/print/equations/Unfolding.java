package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.symbolic.Derivation;
import dev.kinegen.internal.derive.symbolic.Derivation.Definition;
import dev.kinegen.internal.derive.symbolic.Derivation.Result;
import dev.kinegen.internal.derive.symbolic.Derivation.Role;
import dev.kinegen.internal.derive.symbolic.Polynomial;
import dev.kinegen.internal.derive.symbolic.Symbol;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;

/**
 * Writes a derivation's results out in full, as far as they stay readable. What would be too long
 * keeps a name, so the equations grow linearly with the joints.
 */
final class Unfolding {
  private static final int LONGEST_ENTRY = 12;

  private final List<Definition> definitions;
  private final SymbolTable symbols;
  private final int[] sizes;
  private final Map<Integer, Formula> named = new HashMap<>();

  private final Map<Integer, Amount> angles = new HashMap<>();

  Unfolding(Derivation derivation, SymbolTable symbols) {
    this.definitions = derivation.definitions();
    this.symbols = symbols;
    this.sizes = new int[definitions.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = definitions.get(i).value().terms().stream().mapToInt(this::size).sum();
      if (definitions.get(i).role() == Role.ANGLE) {
        angles.put(i, amount(definitions.get(i).value()));
      }
    }
  }

  List<Assignment> unfold(List<Result> wanted) {
    defineInOrder(wanted);
    return wanted.stream()
        .map(result -> new Assignment(symbols.variable(result.name()), formula(result)))
        .toList();
  }

  private Formula formula(Result result) {
    OptionalInt entry = soleEntry(result.value());
    if (entry.isEmpty() || named.containsKey(entry.getAsInt())) {
      return formula(result.value());
    }
    BigFraction sign = result.value().terms().get(0).coefficient();
    return Formula.product(sign, List.of(formula(definitions.get(entry.getAsInt()).value())))
        .withPlusFirst();
  }

  /** Names what the results need named, in the order of the derivation. */
  private void defineInOrder(List<Result> wanted) {
    BitSet used = new BitSet();
    Consumer<Polynomial> use =
        value ->
            value
                .symbols()
                .filter(Symbol.Defined.class::isInstance)
                .forEach(symbol -> used.set(((Symbol.Defined) symbol).index()));
    for (Result result : wanted) {
      OptionalInt entry = soleEntry(result.value());
      use.accept(entry.isPresent() ? definitions.get(entry.getAsInt()).value() : result.value());
    }
    for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
      use.accept(definitions.get(i).value());
    }
    used.stream().filter(i -> !isShort(i)).forEach(i -> named.put(i, define(definitions.get(i))));
  }

  private Formula define(Definition definition) {
    return definition.role() == Role.ENTRY
        ? symbols.term(formula(definition.value()))
        : symbols.sinOrCos(definition.role() == Role.SINE, amount(definition.value()));
  }

  private Amount amount(Polynomial angle) {
    Amount sum = Amount.ZERO;
    for (Polynomial.Term term : angle.terms()) {
      Amount unit = term.factors().isEmpty() ? Amount.of(Exact.ONE) : amount(term.factors().get(0));
      sum = sum.plus(unit.times(term.coefficient()));
    }
    return sum;
  }

  private Amount amount(Symbol symbol) {
    if (symbol instanceof Symbol.JointValue joint) {
      return new Amount(new TreeMap<>(Map.of(joint.index(), BigFraction.ONE)), Exact.ZERO);
    }
    return symbol instanceof Symbol.Defined angle
        ? Objects.requireNonNull(angles.get(angle.index()))
        : Amount.of(((Symbol.Constant) symbol).value());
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
    int index = ((Symbol.Defined) symbol).index();
    Formula name = named.get(index);
    return name != null ? name : formula(definitions.get(index).value());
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
  private OptionalInt soleEntry(Polynomial value) {
    List<Symbol> factors = value.symbols().toList();
    return value.terms().size() == 1
            && value.terms().get(0).coefficient().abs().equals(BigFraction.ONE)
            && factors.size() == 1
            && factors.get(0) instanceof Symbol.Defined entry
            && definitions.get(entry.index()).role() == Role.ENTRY
        ? OptionalInt.of(entry.index())
        : OptionalInt.empty();
  }

  private boolean isShort(int index) {
    return switch (definitions.get(index).role()) {
      case ANGLE -> true;
      case ENTRY -> sizes[index] <= LONGEST_ENTRY;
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
    if (symbol instanceof Symbol.Defined defined) {
      return isShort(defined.index()) ? sizes[defined.index()] : 1;
    }
    return symbol instanceof Symbol.Constant constant && !constant.value().isSymbol() ? 3 : 1;
  }
}
