package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** A symmetric matrix of expansions. */
record Tensor(List<Triple> columns) {
  static final Tensor ZERO = of((row, column) -> Expansion.ZERO);

  static Tensor of(BiFunction<Axis, Axis, Expansion> entry) {
    return new Tensor(
        Axis.ALL.stream().map(column -> Triple.of(row -> entry.apply(row, column))).toList());
  }

  /**
   * Returns {@code (a·b) E - (a bᵀ + b aᵀ)/2}: for {@code m r} and {@code r}, a point's inertia.
   */
  static Tensor across(Triple a, Triple b) {
    Expansion dot = a.dot(b);
    return of(
        (row, column) ->
            (row == column ? dot : Expansion.ZERO)
                .minus(
                    a.get(row)
                        .times(b.get(column))
                        .plus(a.get(column).times(b.get(row)))
                        .times(BigFraction.ONE_HALF)));
  }

  Triple column(Axis axis) {
    return columns.get(axis.index());
  }

  Tensor map(UnaryOperator<Expansion> change) {
    return of((row, column) -> change.apply(column(column).get(row)));
  }

  Tensor plus(Tensor other) {
    return of((row, column) -> column(column).get(row).plus(other.column(column).get(row)));
  }

  /** Returns {@code R T Rᵀ}. */
  Tensor turned(Axis about, Expansion angle) {
    List<Triple> half = columns.stream().map(column -> column.turned(about, angle)).toList();
    return new Tensor(
        Axis.ALL.stream()
            .map(row -> Triple.of(column -> half.get(column.index()).get(row)).turned(about, angle))
            .toList());
  }
}
