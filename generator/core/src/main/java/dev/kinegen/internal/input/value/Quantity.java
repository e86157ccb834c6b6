package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.value.Dimension.Powers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated piece of a value. A piece with a unit is in SI units; a bare one has yet to take the
 * file's unit.
 *
 * @param variables the joint variables that are added to the amount
 * @param literal the decimal as typed, if the amount is nothing more than that or its negative
 * @param partlyBare whether a term in it took the file's unit, as the 400 in {@code 400 + 25 mm}
 */
record Quantity(
    Exact amount,
    Powers powers,
    List<JointVariable> variables,
    @Nullable BigDecimal literal,
    boolean partlyBare) {
  Quantity(Exact amount, Powers powers) {
    this(amount, powers, List.of(), null, false);
  }

  static Quantity bare(Exact amount) {
    return new Quantity(amount, Powers.NONE);
  }

  boolean needsFileUnit() {
    return partlyBare || (isBare() && !amount.isZero());
  }

  boolean isBare() {
    return powers.equals(Powers.NONE);
  }

  boolean moves() {
    return !variables.isEmpty();
  }

  boolean is(Dimension dimension) {
    return powers.equals(dimension.powers());
  }

  Optional<Dimension> dimension() {
    return Stream.of(Dimension.values()).filter(this::is).findFirst();
  }

  Quantity negate() {
    return times(BigFraction.MINUS_ONE);
  }

  Quantity times(BigFraction factor) {
    boolean keepsDigits = factor.abs().equals(BigFraction.ONE);
    return new Quantity(
        amount.times(factor),
        powers,
        variables.stream().map(variable -> variable.times(factor)).toList(),
        literal == null || !keepsDigits ? null : factor.signum() < 0 ? literal.negate() : literal,
        partlyBare);
  }

  /** Gives a bare quantity a unit. A literal stays one only while it is in radians. */
  Quantity in(Unit unit) {
    return new Quantity(
        amount.inUnit(unit.size()),
        unit.dimension().powers(),
        variables,
        unit == Unit.RAD ? literal : null,
        partlyBare);
  }

  String kind() {
    return dimension().map(Dimension::words).orElse("a product or quotient of units");
  }
}
