package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Exact;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated piece of a value. A piece with a unit is in metres and radians; a bare one, with
 * both powers zero, has yet to take the file's unit.
 *
 * @param lengths the power of length in its unit
 * @param angles the power of angle in its unit
 * @param variable the joint variable that is added to the amount, if any
 * @param literal the decimal as typed, if the amount is nothing more than that or its negative
 * @param partlyBare whether a term in it took the file's unit, as the 400 in {@code 400 + 25 mm}
 */
record Quantity(
    Exact amount,
    int lengths,
    int angles,
    @Nullable JointVariable variable,
    @Nullable BigDecimal literal,
    boolean partlyBare) {
  Quantity(Exact amount, int lengths, int angles) {
    this(amount, lengths, angles, null, null, false);
  }

  boolean needsFileUnit() {
    return partlyBare || (isBare() && !amount.isZero());
  }

  boolean isBare() {
    return lengths == 0 && angles == 0;
  }

  boolean is(Dimension dimension) {
    return dimension == Dimension.LENGTH
        ? lengths == 1 && angles == 0
        : lengths == 0 && angles == 1;
  }

  Quantity negate() {
    return new Quantity(
        amount.negate(),
        lengths,
        angles,
        variable == null ? null : variable.negate(),
        literal == null ? null : literal.negate(),
        partlyBare);
  }

  /** Gives a bare quantity a unit. A literal stays one only while it is in radians. */
  Quantity in(Unit unit) {
    boolean isLength = unit.dimension() == Dimension.LENGTH;
    return new Quantity(
        amount.inUnit(unit.size()),
        isLength ? 1 : 0,
        isLength ? 0 : 1,
        variable,
        unit == Unit.RAD ? literal : null,
        partlyBare);
  }

  String kind() {
    return is(Dimension.LENGTH)
        ? "a length"
        : is(Dimension.ANGLE) ? "an angle" : "a product or quotient of units";
  }
}
