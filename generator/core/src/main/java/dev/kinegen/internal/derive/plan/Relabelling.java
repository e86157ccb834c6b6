package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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

  /** Returns the fewest turns, about z, y and x, whose product is this. */
  public List<Motion> asTurns() {
    List<Axis> order = List.of(Axis.Z, Axis.Y, Axis.X);
    List<List<Motion>> ways = new ArrayList<>();
    for (int counts = 0; counts < 4 * 4 * 4; counts++) {
      Relabelling product = NONE;
      List<Motion> turns = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        int quarters = (counts >> (2 * k)) & 3;
        product = product.turned(order.get(k), quarters);
        if (quarters > 0) {
          turns.add(
              new Motion.Turn(
                  order.get(k), Amount.of(Angles.quarterTurns(quarters == 3 ? -1 : quarters))));
        }
      }
      if (product.equals(this)) {
        ways.add(turns);
      }
    }
    return Collections.min(ways, Comparator.comparingInt(List::size));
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
