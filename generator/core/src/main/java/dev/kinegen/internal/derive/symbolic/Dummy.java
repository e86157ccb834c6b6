package dev.kinegen.internal.derive.symbolic;

import org.matheclipse.core.expression.Context;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A dummy symbol that compares by its number. Symja's own compare their names with a collator,
 * where long sums then spend nearly half their time.
 */
final class Dummy extends org.matheclipse.core.expression.Symbol {
  private static final long serialVersionUID = 1;

  private final int number;

  Dummy(int number) {
    super("v" + number, Context.DUMMY);
    this.number = number;
  }

  @Override
  public int compareTo(IExpr other) {
    return other instanceof Dummy dummy
        ? Integer.compare(number, dummy.number)
        : super.compareTo(other);
  }
}
