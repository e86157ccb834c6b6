package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.program.algebra.Axis;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalInt;

/** The cost model: a matrix or a vector of which only the kind of each entry is known. */
final class Shape {
  // A multiply weighs a little more than an addition, which only breaks ties.
  private static final int MULTIPLY = 101;
  private static final int ADD = 100;

  private enum Kind {
    ZERO,
    UNIT,
    CONSTANT,
    VARIABLE
  }

  /** A result, and the cost of the operations that gave it. */
  record Priced(Shape shape, int cost) {}

  static final Shape ORIGIN = new Shape(1);
  static final Shape IDENTITY = rotation(Axis.Z, Amount.ZERO);

  private final int columns;
  private final Kind[] entries;

  private Shape(int columns) {
    this.columns = columns;
    entries = new Kind[3 * columns];
    Arrays.fill(entries, Kind.ZERO);
  }

  static Shape rotation(Axis axis, Amount angle) {
    OptionalInt quarters =
        angle.isConstant() ? angle.constant().quarterTurns() : OptionalInt.empty();
    Kind cos = angle.isConstant() ? Kind.CONSTANT : Kind.VARIABLE;
    Kind sin = cos;
    if (quarters.isPresent()) {
      cos = quarters.getAsInt() % 2 == 0 ? Kind.UNIT : Kind.ZERO;
      sin = quarters.getAsInt() % 2 == 0 ? Kind.ZERO : Kind.UNIT;
    }
    int u = axis.next().index();
    int v = axis.last().index();
    Shape shape = new Shape(3);
    shape.entries[4 * axis.index()] = Kind.UNIT;
    shape.entries[4 * u] = cos;
    shape.entries[4 * v] = cos;
    shape.entries[3 * u + v] = sin;
    shape.entries[3 * v + u] = sin;
    return shape;
  }

  /** Returns a factor's own translation; what it costs is the same in every order. */
  static Shape translation(Factor factor) {
    Shape shape = new Shape(1);
    if (factor instanceof Slide slide) {
      shape.entries[slide.axis().index()] = kind(slide.length());
    } else if (factor instanceof Run run) {
      for (Leg leg : run.legs()) {
        boolean isFixed =
            leg.angle().isConstant()
                && leg.slides().stream().allMatch(s -> s.length().isConstant());
        Kind kind = isFixed ? Kind.CONSTANT : Kind.VARIABLE;
        shape.entries[run.axis().next().index()] = kind;
        shape.entries[run.axis().last().index()] = kind;
      }
    }
    return shape;
  }

  Priced times(Shape right) {
    return timesPlus(right, new Shape(right.columns));
  }

  /** Returns {@code this × right + addend}. Constants fold, so they cost one addition at most. */
  Priced timesPlus(Shape right, Shape addend) {
    Shape result = new Shape(right.columns);
    int cost = 0;
    for (int at = 0; at < result.entries.length; at++) {
      int variables = addend.entries[at] == Kind.VARIABLE ? 1 : 0;
      Kind constant = variables == 1 ? Kind.ZERO : addend.entries[at];
      for (int k = 0; k < 3; k++) {
        Kind a = entries[at / right.columns * 3 + k];
        Kind b = right.entries[k * right.columns + at % right.columns];
        if (a == Kind.ZERO || b == Kind.ZERO) {
          continue;
        }
        if (a == Kind.VARIABLE || b == Kind.VARIABLE) {
          variables++;
          cost += a == Kind.UNIT || b == Kind.UNIT ? 0 : MULTIPLY;
        } else {
          boolean isUnit = constant == Kind.ZERO && a == Kind.UNIT && b == Kind.UNIT;
          constant = isUnit ? Kind.UNIT : Kind.CONSTANT;
        }
      }
      cost += variables == 0 ? 0 : ADD * (constant == Kind.ZERO ? variables - 1 : variables);
      result.entries[at] = variables == 0 ? constant : Kind.VARIABLE;
    }
    return new Priced(result, cost);
  }

  private static Kind kind(Amount length) {
    Exact value = length.constant();
    if (!length.isConstant()) {
      return Kind.VARIABLE;
    }
    if (value.isZero()) {
      return Kind.ZERO;
    }
    return value.isKnown() && Reals.same(value.value().abs(), BigDecimal.ONE)
        ? Kind.UNIT
        : Kind.CONSTANT;
  }
}
