package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Value;
import java.util.stream.Stream;

/** A program value with arithmetic, so that the geometry reads as mathematics. */
record Real(Builder builder, Value value) {
  Real number(double number) {
    return wrap(builder.number(number));
  }

  Real plus(Real other) {
    return wrap(builder.add(value, other.value));
  }

  Real minus(Real other) {
    return wrap(builder.subtract(value, other.value));
  }

  Real times(Real other) {
    return wrap(builder.multiply(value, other.value));
  }

  Real times(double factor) {
    return number(factor).times(this);
  }

  Real over(Real other) {
    return wrap(builder.divide(value, other.value));
  }

  Real negate() {
    return wrap(value.negate());
  }

  Real squared() {
    return times(this);
  }

  Real abs() {
    return isNeverNegative() ? this : wrap(builder.abs(value));
  }

  Real sqrt() {
    return apply(Op.SQRT);
  }

  Real hypot(Real other) {
    return isZero() ? other.abs() : other.isZero() ? abs() : squared().plus(other.squared()).sqrt();
  }

  Real min(Real other) {
    return apply(Op.MIN, other);
  }

  Real max(Real other) {
    return apply(Op.MAX, other);
  }

  /** Returns {@code this > bound ? ifAbove : otherwise}. */
  Real ifAbove(Real bound, Real ifAbove, Real otherwise) {
    return wrap(builder.ifAbove(value, bound.value, ifAbove.value, otherwise.value));
  }

  Real apply(Op op, Real... others) {
    return wrap(
        builder.apply(
            op,
            Stream.concat(Stream.of(this), Stream.of(others))
                .map(Real::value)
                .toArray(Value[]::new)));
  }

  /** Returns a constant under a name. */
  Real labelled(String label) {
    return wrap(builder.labelled(value, label));
  }

  /** Returns whether this has folded to zero. */
  boolean isZero() {
    return value.isZero();
  }

  private boolean isNeverNegative() {
    Node node = value.node();
    if (value.isConstant()) {
      return value.constant().signum() >= 0;
    }
    return !value.negated()
        && (node.op() == Op.SQRT
            || node.op() == Op.ABS
            || (node.op() == Op.ADD
                && node.operands().stream().map(this::wrap).allMatch(Real::isNeverNegative)));
  }

  private Real wrap(Value other) {
    return new Real(builder, other);
  }
}
