package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.exact.Algebra;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Interpretation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Exact values as formulas. Named values stay names, and their definitions are collected. */
public final class ExactFormulas implements Algebra<Formula> {
  private final UnaryOperator<String> naming;
  private final Interpretation<Formula> formulas = new Interpretation<>(this);
  private final List<Assignment> definitions = new ArrayList<>();
  private final Map<Atom.Free, Formula.Name> free =
      new TreeMap<>(Comparator.comparingInt(Atom.Free::index));

  /** {@code naming} is asked once for each named value and each parameter without a value. */
  public ExactFormulas(UnaryOperator<String> naming) {
    this.naming = naming;
  }

  public Formula of(Exact value) {
    return formulas.of(value);
  }

  /** Returns the named values met so far, each after those that it uses. */
  public List<Assignment> definitions() {
    return List.copyOf(definitions);
  }

  /** Returns the parameters without values met so far, in the order of the description. */
  public Map<Atom.Free, Formula.Name> freeParameters() {
    return Collections.unmodifiableMap(free);
  }

  @Override
  public Formula rational(BigFraction value) {
    return Formula.number(value);
  }

  @Override
  public Formula pi() {
    return new Formula.Pi();
  }

  @Override
  public Formula free(Atom.Free parameter) {
    return free.computeIfAbsent(
        parameter, unused -> new Formula.Name(naming.apply(parameter.name())));
  }

  @Override
  public Formula named(Atom.Named named, Supplier<Formula> definition) {
    Formula value = definition.get();
    Formula.Name name = new Formula.Name(naming.apply(named.name()));
    definitions.add(new Assignment(name, value));
    return name;
  }

  @Override
  public Formula add(Formula left, Formula right) {
    return Formula.sum(List.of(left, right));
  }

  @Override
  public Formula apply(Atom.Operation operation, List<Formula> arguments) {
    return switch (operation) {
      case MULTIPLY -> Formula.product(BigFraction.ONE, arguments);
      case DIVIDE -> Formula.quotient(arguments.get(0), arguments.get(1));
      case SQRT, SIN, COS, ATAN2 ->
          new Formula.Call(operation.name().toLowerCase(Locale.ROOT), List.copyOf(arguments));
    };
  }
}
