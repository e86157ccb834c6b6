package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A vector of expansions. */
record Triple(List<Expansion> entries) {
  static final Triple ZERO = of(axis -> Expansion.ZERO);

  static Triple of(Function<Axis, Expansion> entry) {
    return new Triple(Axis.ALL.stream().map(entry).toList());
  }

  static Triple along(Axis direction, Expansion length) {
    return of(axis -> axis == direction ? length : Expansion.ZERO);
  }

  Expansion get(Axis axis) {
    return entries.get(axis.index());
  }

  Triple map(UnaryOperator<Expansion> change) {
    return of(axis -> change.apply(get(axis)));
  }

  Triple plus(Triple other) {
    return of(axis -> get(axis).plus(other.get(axis)));
  }

  Expansion dot(Triple other) {
    return Identities.contracted(
        Axis.ALL.stream()
            .map(axis -> get(axis).times(other.get(axis)))
            .reduce(Expansion.ZERO, Expansion::plus));
  }

  Triple cross(Triple other) {
    return of(
        axis ->
            get(axis.next())
                .times(other.get(axis.last()))
                .minus(get(axis.last()).times(other.get(axis.next()))));
  }

  Triple turned(Axis about, Expansion angle) {
    Expansion cos = Identities.cos(angle);
    Expansion sin = Identities.sin(angle);
    Triple ahead = along(about, Expansion.ONE).cross(this);
    return of(
        axis ->
            axis == about
                ? get(axis)
                : Identities.contracted(get(axis).times(cos).plus(ahead.get(axis).times(sin))));
  }
}
