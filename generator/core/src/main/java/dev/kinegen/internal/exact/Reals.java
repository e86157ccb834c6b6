package dev.kinegen.internal.exact;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;

/**
 * Arithmetic to 80 digits. It decides whether an exact value is zero or a right angle, and gives
 * correctly rounded doubles.
 */
public final class Reals {
  public static final MathContext CONTEXT = new MathContext(80);
  public static final BigDecimal PI = BigDecimalMath.pi(CONTEXT);
  public static final BigDecimal QUARTER_TURN = divide(PI, BigDecimal.valueOf(2));

  /** A sum this many digits smaller than its operands is the rounding error of an exact zero. */
  private static final int CANCELLED_DIGITS = 60;

  private static final BigDecimal LARGEST_ANGLE = BigDecimal.valueOf(1_000_000);

  private Reals() {}

  public static BigDecimal of(BigFraction fraction) {
    return divide(
        new BigDecimal(fraction.getNumerator()), new BigDecimal(fraction.getDenominator()));
  }

  public static BigFraction fraction(BigDecimal decimal) {
    return decimal.scale() > 0
        ? new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()))
        : new BigFraction(decimal.toBigIntegerExact());
  }

  public static BigDecimal add(BigDecimal a, BigDecimal b) {
    return unlessCancelled(a.add(b, CONTEXT), a);
  }

  public static BigDecimal multiply(BigDecimal a, BigDecimal b) {
    return a.multiply(b, CONTEXT);
  }

  public static BigDecimal divide(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      throw new ArithmeticException("this divides by zero");
    }
    return a.divide(b, CONTEXT);
  }

  public static BigDecimal sqrt(BigDecimal a) {
    if (a.signum() < 0) {
      throw new ArithmeticException("this takes the square root of a negative number");
    }
    return a.sqrt(CONTEXT);
  }

  public static BigDecimal sin(BigDecimal angle) {
    OptionalInt quarters = quarterTurns(angle);
    return quarters.isPresent()
        ? BigDecimal.valueOf(quarters.getAsInt() % 2 == 0 ? 0 : 2 - quarters.getAsInt())
        : BigDecimalMath.sin(wrap(angle), CONTEXT);
  }

  public static BigDecimal cos(BigDecimal angle) {
    return sin(add(angle, QUARTER_TURN));
  }

  public static BigDecimal atan2(BigDecimal y, BigDecimal x) {
    if (y.signum() == 0 && x.signum() == 0) {
      throw new ArithmeticException("atan2(0, 0) has no direction");
    }
    // The library's series converges slowly for large ratios, so it only corrects a double's
    // answer.
    BigDecimal scale = x.abs().max(y.abs());
    BigDecimal u = divide(x, scale);
    BigDecimal v = divide(y, scale);
    BigDecimal rough = new BigDecimal(StrictMath.atan2(v.doubleValue(), u.doubleValue()));
    BigDecimal cos = cos(rough);
    BigDecimal sin = sin(rough);
    BigDecimal across = add(multiply(v, cos), multiply(u, sin).negate());
    BigDecimal along = add(multiply(u, cos), multiply(v, sin));
    return add(rough, BigDecimalMath.atan(divide(across, along), CONTEXT));
  }

  /** Returns the same direction in [-pi, pi]. */
  public static BigDecimal wrap(BigDecimal angle) {
    BigDecimal turn = PI.add(PI);
    return add(angle, multiply(nearestWhole(divide(angle, turn)), turn).negate());
  }

  /** Returns 0 to 3 if the angle is a whole number of quarter turns. */
  public static OptionalInt quarterTurns(BigDecimal angle) {
    requireModestAngle(angle);
    BigDecimal quarters = divide(angle, QUARTER_TURN);
    BigDecimal whole = nearestWhole(quarters);
    return same(quarters, whole)
        ? OptionalInt.of(Math.floorMod(whole.intValueExact(), 4))
        : OptionalInt.empty();
  }

  public static boolean same(BigDecimal a, BigDecimal b) {
    return add(a, b.negate()).signum() == 0;
  }

  public static BigDecimal nearestWhole(BigDecimal value) {
    return value.setScale(0, RoundingMode.HALF_EVEN);
  }

  /** Returns the power of ten of the leading digit. */
  public static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static void requireModestAngle(BigDecimal angle) {
    if (angle.abs().compareTo(LARGEST_ANGLE) > 0) {
      throw new ArithmeticException("this has an angle of over a million radians");
    }
  }

  private static BigDecimal unlessCancelled(BigDecimal sum, BigDecimal operand) {
    boolean cancelled =
        sum.signum() == 0
            || (operand.signum() != 0 && exponent(sum) < exponent(operand) - CANCELLED_DIGITS);
    return cancelled ? BigDecimal.ZERO : sum;
  }
}
