package dev.kinegen.internal.exact;

import dev.kinegen.internal.exact.Atom.Operation;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/** A meaning for exact values: as doubles, as program nodes, as formulas. */
public interface Algebra<T> {
  T rational(BigFraction value);

  T pi();

  T free(Atom.Free parameter);

  /** Gives a name's meaning; {@code definition} works out what it stands for, if that is needed. */
  T named(Atom.Named named, Supplier<T> definition);

  T add(T left, T right);

  T apply(Operation operation, List<T> arguments);
}
