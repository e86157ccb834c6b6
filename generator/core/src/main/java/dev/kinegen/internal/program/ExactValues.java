package dev.kinegen.internal.program;

import dev.kinegen.internal.exact.Algebra;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Reals;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/** Exact values as nodes. */
final class ExactValues implements Algebra<Value> {
  private final Builder builder;

  ExactValues(Builder builder) {
    this.builder = builder;
  }

  @Override
  public Value rational(BigFraction value) {
    return builder.constant(Reals.of(value), Label.NONE);
  }

  @Override
  public Value pi() {
    return builder.constant(Reals.PI, Label.word("pi"));
  }

  @Override
  public Value free(Atom.Free parameter) {
    return builder.argument(parameter.name(), parameter.index());
  }

  @Override
  public Value named(Atom.Named named, Supplier<Value> definition) {
    BigDecimal known = named.known();
    return known == null
        ? builder.labelled(definition.get(), named.name())
        : builder.constant(known, Label.word(named.name()));
  }

  @Override
  public Value add(Value left, Value right) {
    return builder.add(left, right);
  }

  @Override
  public Value apply(Atom.Operation operation, List<Value> arguments) {
    Value first = arguments.get(0);
    return switch (operation) {
      case MULTIPLY -> builder.multiply(first, arguments.get(1));
      case DIVIDE -> builder.divide(first, arguments.get(1));
      case SQRT -> builder.apply(Op.SQRT, first);
      case SIN -> builder.apply(Op.SIN, first);
      case COS -> builder.apply(Op.COS, first);
      case ATAN2 -> builder.apply(Op.ATAN2, first, arguments.get(1));
    };
  }
}
