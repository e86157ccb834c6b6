package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.derivation.Derivation.Definition;
import dev.kinegen.internal.derive.derivation.Derivation.Result;
import dev.kinegen.internal.derive.derivation.Derivation.Role;
import dev.kinegen.internal.derive.derivation.Polynomial;
import dev.kinegen.internal.derive.derivation.Symbol;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;

/**
 * Writes a derivation's results out in full, as far as they stay readable. What would be too long
 * keeps a name, so the equations grow linearly with the joints.
 */
final class Unfolding {
  private static final int LONGEST_ENTRY = 12;
  private static final int LONGEST_ANGLE = 5;
  private static final int SHORTEST_WORTH_A_NAME = 3;

  private final List<Definition> definitions;
  private final Notebook notebook;
  private final int[] sizes;
  private final Map<Integer, Formula> named = new HashMap<>();

  /** Earlier results, by which later ones can refer to the definitions that they equal. */
  private final Map<Integer, Formula> results = new HashMap<>();

  Unfolding(Derivation derivation, Notebook notebook) {
    this.definitions = derivation.definitions();
    this.notebook = notebook;
    this.sizes = new int[definitions.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = definitions.get(i).value().terms().stream().mapToInt(this::size).sum();
    }
  }

  /** Unfolds results in order. With {@code chained}, they may refer to the ones before. */
  List<Assignment> unfold(List<Result> wanted, boolean chained) {
    defineInOrder(wanted);
    List<Assignment> assignments = new ArrayList<>();
    for (Result result : wanted) {
      Formula.Name name = notebook.variable(result.name());
      OptionalInt entry = soleEntry(result.value());
      if (entry.isEmpty()) {
        assignments.add(new Assignment(name, formula(result.value(), results)));
        continue;
      }
      int index = entry.getAsInt();
      BigFraction sign = result.value().terms().get(0).coefficient();
      Formula value =
          named.containsKey(index)
              ? named.get(index)
              : formula(definitions.get(index).value(), results);
      assignments.add(new Assignment(name, Formula.product(sign, List.of(value))));
      if (chained && sizes[index] >= SHORTEST_WORTH_A_NAME) {
        results.putIfAbsent(index, Formula.product(sign, List.of(name)));
      }
    }
    return assignments;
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
    Formula value = formula(definition.value(), Map.of());
    return switch (definition.role()) {
      case ANGLE -> notebook.angle(definition.name(), constantsLast(value));
      case COSINE -> notebook.angle(definition.name(), Formula.call("cos", constantsLast(value)));
      case SINE -> notebook.angle(definition.name(), Formula.call("sin", constantsLast(value)));
      case ENTRY -> notebook.term(value);
    };
  }

  private Formula formula(Polynomial polynomial, Map<Integer, Formula> earlier) {
    List<Formula> terms = new ArrayList<>();
    for (Polynomial.Term term : polynomial.terms()) {
      List<Formula> factors =
          term.factors().stream().map(symbol -> formula(symbol, earlier)).toList();
      terms.add(constantsFirst(Formula.product(term.coefficient(), factors)));
    }
    // A term such as d6*r13 belongs to the tool, so it goes last.
    Set<Formula.Name> names =
        earlier.values().stream().flatMap(Formula::names).collect(Collectors.toSet());
    return Formula.sum(
        sorted(Formula.sum(terms).terms(), term -> term.names().anyMatch(names::contains)));
  }

  private Formula formula(Symbol symbol, Map<Integer, Formula> earlier) {
    if (symbol instanceof Symbol.Constant constant) {
      return notebook.constants().of(constant.value());
    }
    if (symbol instanceof Symbol.JointValue joint) {
      return notebook.joint(joint.index());
    }
    int index = ((Symbol.Defined) symbol).index();
    Formula name = earlier.getOrDefault(index, named.get(index));
    return name != null ? name : formula(definitions.get(index).value(), earlier);
  }

  private Formula constantsFirst(Formula formula) {
    return formula instanceof Formula.Product product
        ? new Formula.Product(
            product.coefficient(),
            sorted(product.factors(), f -> !notebook.isConstant(f)),
            product.divisors())
        : formula;
  }

  private Formula constantsLast(Formula sum) {
    return Formula.sum(sorted(sum.terms(), notebook::isConstant));
  }

  private static List<Formula> sorted(List<Formula> formulas, Predicate<Formula> goesLast) {
    return formulas.stream().sorted(Comparator.comparing(goesLast::test)).toList();
  }

  /** Returns the entry that a polynomial is, but for its sign. */
  private OptionalInt soleEntry(Polynomial value) {
    List<Symbol> symbols = value.symbols().toList();
    return value.terms().size() == 1
            && value.terms().get(0).coefficient().abs().equals(BigFraction.ONE)
            && symbols.size() == 1
            && symbols.get(0) instanceof Symbol.Defined entry
            && definitions.get(entry.index()).role() == Role.ENTRY
        ? OptionalInt.of(entry.index())
        : OptionalInt.empty();
  }

  private boolean isShort(int index) {
    return switch (definitions.get(index).role()) {
      case ANGLE -> sizes[index] <= LONGEST_ANGLE;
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
