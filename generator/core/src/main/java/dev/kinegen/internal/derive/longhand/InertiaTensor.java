package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** A symmetric matrix of expansions. */
record InertiaTensor(List<Triple> columns) {
  static final InertiaTensor ZERO = of((row, column) -> Expansion.ZERO);

  static InertiaTensor of(BiFunction<Axis, Axis, Expansion> entry) {
    return new InertiaTensor(
        Axis.ALL.stream().map(column -> Triple.of(row -> entry.apply(row, column))).toList());
  }

  /**
   * Returns {@code (a·b) E - (a bᵀ + b aᵀ)/2}: for {@code m r} and {@code r}, a point's inertia.
   */
  static InertiaTensor across(Triple a, Triple b) {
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

  InertiaTensor map(UnaryOperator<Expansion> change) {
    return of((row, column) -> change.apply(column(column).get(row)));
  }

  InertiaTensor plus(InertiaTensor other) {
    return of((row, column) -> column(column).get(row).plus(other.column(column).get(row)));
  }

  /** Returns {@code R T Rᵀ}. */
  InertiaTensor turned(Axis about, Expansion angle) {
    List<Triple> half = columns.stream().map(column -> column.turned(about, angle)).toList();
    return new InertiaTensor(
        Axis.ALL.stream()
            .map(row -> Triple.of(column -> half.get(column.index()).get(row)).turned(about, angle))
            .toList());
  }
}
