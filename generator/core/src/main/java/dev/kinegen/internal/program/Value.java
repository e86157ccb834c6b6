package dev.kinegen.internal.program;

import java.math.BigDecimal;

/** A node with a sign. Signs cost nothing, so they are kept outside the nodes. */
public record Value(Node node, boolean negated) {
  public Value negate() {
    return isZero() ? this : new Value(node, !negated);
  }

  public Value negateIf(boolean condition) {
    return condition ? negate() : this;
  }

  public boolean isConstant() {
    return node.op() == Op.CONSTANT;
  }

  public BigDecimal constant() {
    return negated ? node.constant().negate() : node.constant();
  }

  public boolean isZero() {
    return isConstant() && node.constant().signum() == 0;
  }

  boolean isUnit() {
    return isConstant() && node.constant().compareTo(BigDecimal.ONE) == 0;
  }
}
