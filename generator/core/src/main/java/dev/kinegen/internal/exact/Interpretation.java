package dev.kinegen.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * Takes exact values into an {@link Algebra}. Each atom is visited once, since parameters that
 * refer to each other can spell an exponentially large tree.
 */
public final class Interpretation<T> {
  private final Algebra<T> algebra;
  private final Map<Atom, T> meanings = new HashMap<>();

  public Interpretation(Algebra<T> algebra) {
    this.algebra = algebra;
  }

  public T of(Exact value) {
    T sum = null;
    for (Map.Entry<Atom, BigFraction> term : value.terms().entrySet()) {
      T product = term(term.getKey(), term.getValue());
      sum = sum == null ? product : algebra.add(sum, product);
    }
    return sum == null ? algebra.rational(BigFraction.ZERO) : sum;
  }

  private T term(Atom atom, BigFraction factor) {
    if (atom == Atom.Constant.ONE) {
      return algebra.rational(factor);
    }
    T meaning = meanings.get(atom);
    if (meaning == null) {
      meaning = meaning(atom);
      meanings.put(atom, meaning);
    }
    return factor.equals(BigFraction.ONE)
        ? meaning
        : algebra.apply(Atom.Operation.MULTIPLY, List.of(algebra.rational(factor), meaning));
  }

  private T meaning(Atom atom) {
    if (atom instanceof Atom.Free free) {
      return algebra.free(free);
    }
    if (atom instanceof Atom.Named named) {
      return algebra.named(named, () -> of(named.value()));
    }
    if (atom instanceof Atom.Call call) {
      List<T> arguments = new ArrayList<>();
      for (Exact argument : call.arguments()) {
        arguments.add(of(argument));
      }
      return algebra.apply(call.operation(), arguments);
    }
    return algebra.pi();
  }
}
