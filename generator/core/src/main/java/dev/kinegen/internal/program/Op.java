package dev.kinegen.internal.program;

import dev.kinegen.internal.exact.Reals;
import dev.kinegen.runtime.Trig;
import java.math.BigDecimal;
import java.util.List;

/** What a node computes. */
public enum Op {
  /** A number that is known when the class is generated. */
  CONSTANT,
  /** A constructor argument. */
  ARGUMENT,
  /** An element of one of a method's input arrays. */
  INPUT,
  /** 1 or -1: which of two solutions is being followed. */
  BRANCH,
  /** NaN, which a method writes when there is no answer. */
  NAN,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  SQRT,
  ABS,
  MIN,
  MAX,
  /** The same angle, within the fast range of the sine and cosine. */
  REDUCE,
  SIN,
  COS,
  ATAN2,
  /** The third operand if the first is above the second, else the fourth. */
  IF_ABOVE;

  /** Computes as the generated code does. */
  public double apply(double... x) {
    return switch (this) {
      case ADD -> x[0] + x[1];
      case SUBTRACT -> x[0] - x[1];
      case MULTIPLY -> x[0] * x[1];
      case DIVIDE -> x[0] / x[1];
      case SQRT -> Math.sqrt(x[0]);
      case ABS -> Math.abs(x[0]);
      case MIN -> Math.min(x[0], x[1]);
      case MAX -> Math.max(x[0], x[1]);
      case REDUCE -> Trig.reduce(x[0]);
      case SIN -> Trig.sin(x[0]);
      case COS -> Trig.cos(x[0]);
      case ATAN2 -> Trig.atan2(x[0], x[1]);
      case IF_ABOVE -> x[0] > x[1] ? x[2] : x[3];
      case NAN -> Double.NaN;
      case CONSTANT, ARGUMENT, INPUT, BRANCH -> throw new IllegalStateException(name());
    };
  }

  /** Computes to the precision of {@link Reals}, for folding. */
  public BigDecimal apply(List<BigDecimal> x) {
    BigDecimal first = x.get(0);
    return switch (this) {
      case ADD -> Reals.add(first, x.get(1));
      case SUBTRACT -> Reals.add(first, x.get(1).negate());
      case MULTIPLY -> Reals.multiply(first, x.get(1));
      case DIVIDE -> Reals.divide(first, x.get(1));
      case SQRT -> Reals.sqrt(first);
      case ABS -> first.abs();
      case MIN -> first.min(x.get(1));
      case MAX -> first.max(x.get(1));
      case REDUCE -> Math.abs(first.doubleValue()) > 2 * Math.PI ? Reals.wrap(first) : first;
      case SIN -> Reals.sin(first);
      case COS -> Reals.cos(first);
      case ATAN2 -> Reals.atan2(first, x.get(1));
      case IF_ABOVE -> first.compareTo(x.get(1)) > 0 ? x.get(2) : x.get(3);
      case CONSTANT, ARGUMENT, INPUT, BRANCH, NAN -> throw new IllegalStateException(name());
    };
  }
}
