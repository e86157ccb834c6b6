package dev.kinegen.internal.input.value;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import java.util.List;

/** The units that a file's bare numbers are in. */
public record Units(Unit length, Unit angle, Unit mass, Unit inertia) {
  public static final Units SI = new Units(Unit.M, Unit.RAD);

  public Units(Unit length, Unit angle) {
    this(length, angle, Unit.KG, Unit.KG_M2);
  }

  public Unit of(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> length;
      case ANGLE -> angle;
      case MASS -> mass;
      case INERTIA -> inertia;
    };
  }

  /** Returns whether a bare mass times two bare lengths is in the unit of inertia. */
  public boolean isCoherent() {
    return mass.size().times(length.size()).times(length.size()).equals(inertia.size());
  }

  /** Brings two operands to the same unit: a bare one takes the file's. */
  List<Quantity> alike(Quantity a, Quantity b, Position at) {
    Quantity left = a.isBare() ? like(a, b) : a;
    Quantity right = b.isBare() ? like(b, a) : b;
    if (!left.powers().equals(right.powers())) {
      throw new Problem(
          at, "%s and %s cannot be combined; check the units".formatted(a.kind(), b.kind()));
    }
    return List.of(left, right);
  }

  private Quantity like(Quantity bare, Quantity model) {
    return model.dimension().map(dimension -> bare.in(of(dimension))).orElse(bare);
  }

  /** Returns a value as the wanted dimension: a bare one takes the file's unit. */
  Quantity require(Quantity value, Dimension wanted, Position at) {
    if (value.isBare()) {
      return value.in(of(wanted));
    }
    if (value.is(wanted)) {
      return value;
    }
    throw new Problem(
        at,
        "this is %s, but %s belongs here; check the key and the unit"
            .formatted(value.kind(), wanted.words()));
  }
}
