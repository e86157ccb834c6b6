package dev.kinegen.internal.exact;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hipparchus.fraction.BigFraction;

/** Exact values as doubles, for given constructor arguments. */
public final class Doubles implements Algebra<Double> {
  private final double[] arguments;

  private Doubles(double[] arguments) {
    this.arguments = arguments.clone();
  }

  /** Returns an evaluator; it gives NaN or an infinity where a value is undefined. */
  public static ToDoubleFunction<Exact> at(double... arguments) {
    Interpretation<Double> doubles = new Interpretation<>(new Doubles(arguments));
    return value -> value.isKnown() ? value.toDouble() : doubles.of(value);
  }

  @Override
  public Double rational(BigFraction value) {
    return Reals.of(value).doubleValue();
  }

  @Override
  public Double pi() {
    return Math.PI;
  }

  @Override
  public Double free(Atom.Free parameter) {
    return arguments[parameter.index()];
  }

  @Override
  public Double named(Atom.Named named, Supplier<Double> definition) {
    return named.value().isKnown() ? named.value().toDouble() : definition.get();
  }

  @Override
  public Double add(Double left, Double right) {
    return left + right;
  }

  @Override
  public Double apply(Atom.Operation operation, List<Double> operands) {
    double first = operands.get(0);
    return switch (operation) {
      case MULTIPLY -> first * operands.get(1);
      case DIVIDE -> first / operands.get(1);
      case SQRT -> Math.sqrt(first);
      case SIN -> StrictMath.sin(first);
      case COS -> StrictMath.cos(first);
      case ATAN2 -> StrictMath.atan2(first, operands.get(1));
    };
  }
}
