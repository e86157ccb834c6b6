package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Three rows of Symja expressions: a rotation, or with one column a vector. */
record Matrix(List<IExpr> entries) {
  static final Matrix ORIGIN = of(1, (row, column) -> F.C0);
  static final Matrix IDENTITY = of(3, (row, column) -> row == column ? F.C1 : F.C0);

  /** The entry at a row and a column. */
  @FunctionalInterface
  interface Entries {
    IExpr at(int row, int column);
  }

  static Matrix of(int columns, Entries entries) {
    List<IExpr> list = new ArrayList<>();
    for (int at = 0; at < 3 * columns; at++) {
      list.add(entries.at(at / columns, at % columns));
    }
    return new Matrix(List.copyOf(list));
  }

  static Matrix along(Axis axis, IExpr length) {
    return of(1, (row, column) -> row == axis.index() ? length : F.C0);
  }

  int columns() {
    return entries.size() / 3;
  }

  IExpr get(int row, int column) {
    return entries.get(row * columns() + column);
  }

  /** Returns a vector's component. */
  IExpr get(int row) {
    return get(row, 0);
  }

  Matrix map(UnaryOperator<IExpr> change) {
    return new Matrix(entries.stream().map(change).toList());
  }

  Matrix transpose() {
    return of(3, (row, column) -> get(column, row));
  }

  /** Counts the multiplications in {@code this × vector}. */
  long multipliesWith(Matrix vector) {
    return IntStream.range(0, 9)
        .filter(at -> !entries.get(at).isRational() && !vector.get(at % 3).isZero())
        .count();
  }
}
