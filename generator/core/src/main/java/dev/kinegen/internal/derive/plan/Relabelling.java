package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.List;

/**
 * A rotation by quarter turns, which only renames axes and changes signs.
 *
 * @param columns where the x, y and z axes end up
 */
public record Relabelling(List<Direction> columns) {
  static final Relabelling NONE =
      new Relabelling(Axis.ALL.stream().map(axis -> new Direction(axis, 1)).toList());

  /** An axis, with the sign 1 or -1. */
  public record Direction(Axis axis, int sign) {}

  public Direction of(Axis axis) {
    return columns.get(axis.index());
  }

  /** Returns this, followed by quarter turns about one of its own axes. */
  Relabelling turned(Axis axis, int quarters) {
    if (quarters == 0) {
      return this;
    }
    List<Direction> turned = new ArrayList<>(columns);
    Direction next = of(axis.next());
    turned.set(axis.next().index(), of(axis.last()));
    turned.set(axis.last().index(), new Direction(next.axis(), -next.sign()));
    return new Relabelling(List.copyOf(turned)).turned(axis, quarters - 1);
  }
}
