package dev.kinegen.internal.value;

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
 */
record Quantity(
    Exact amount,
    int lengths,
    int angles,
    @Nullable JointVariable variable,
    @Nullable BigDecimal literal) {

  Quantity(Exact amount, int lengths, int angles) {
    this(amount, lengths, angles, null, null);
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
        literal == null ? null : literal.negate());
  }

  /** Gives a bare quantity a unit. A literal stays one only while it is in radians. */
  Quantity in(Unit unit) {
    boolean isLength = unit.dimension() == Dimension.LENGTH;
    return new Quantity(
        amount.inUnit(unit.size()),
        isLength ? 1 : 0,
        isLength ? 0 : 1,
        variable,
        unit == Unit.RAD ? literal : null);
  }

  String kind() {
    return is(Dimension.LENGTH)
        ? "a length"
        : is(Dimension.ANGLE) ? "an angle" : "a product or quotient of units";
  }
}
