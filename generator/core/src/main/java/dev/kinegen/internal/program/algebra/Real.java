package dev.kinegen.internal.program.algebra;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Value;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A program value with arithmetic, so that the geometry reads as mathematics. */
public record Real(Builder builder, Value value) {
  public Real number(double number) {
    return wrap(builder.number(number));
  }

  public Real plus(Real other) {
    return wrap(builder.add(value, other.value));
  }

  public Real minus(Real other) {
    return wrap(builder.subtract(value, other.value));
  }

  public Real times(Real other) {
    return wrap(builder.multiply(value, other.value));
  }

  public Real times(double factor) {
    return number(factor).times(this);
  }

  public Real times(BigFraction factor) {
    return times(wrap(builder.of(Exact.of(factor))));
  }

  public Real over(Real other) {
    return wrap(builder.divide(value, other.value));
  }

  public Real negate() {
    return wrap(value.negate());
  }

  public Real squared() {
    return times(this);
  }

  public Real abs() {
    return isNeverNegative() ? this : wrap(builder.abs(value));
  }

  public Real sqrt() {
    return apply(Op.SQRT);
  }

  public Real hypot(Real other) {
    return isZero() ? other.abs() : other.isZero() ? abs() : squared().plus(other.squared()).sqrt();
  }

  public Real min(Real other) {
    return apply(Op.MIN, other);
  }

  public Real max(Real other) {
    return apply(Op.MAX, other);
  }

  /** Returns {@code this > bound ? ifAbove : otherwise}. */
  public Real ifAbove(Real bound, Real ifAbove, Real otherwise) {
    return wrap(builder.ifAbove(value, bound.value, ifAbove.value, otherwise.value));
  }

  public Real apply(Op op, Real... others) {
    return wrap(
        builder.apply(
            op,
            Stream.concat(Stream.of(this), Stream.of(others))
                .map(Real::value)
                .toArray(Value[]::new)));
  }

  /** Asks a draft to give this a variable of that name. */
  public Real named(Draft draft, String name) {
    draft.name(value, name, Name.Role.TERM);
    return this;
  }

  /** Returns a constant under a name. */
  public Real labelled(String label) {
    return wrap(builder.labelled(value, label));
  }

  /** Returns whether this has folded to zero. */
  public boolean isZero() {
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
