package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Reals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;

/** Recognises decimals that stand for a multiple of pi/2. */
public final class Snapping {
  private static final BigDecimal ALWAYS_NEAR = new BigDecimal("1e-8");
  private static final int DECIMALS_TO_SNAP = 4;
  private static final int DECIMALS_TO_SUSPECT = 2;

  private Snapping() {}

  /** Returns the number of quarter turns that a decimal in radians is read as. */
  public static OptionalInt snap(BigDecimal radians) {
    return radians.scale() < DECIMALS_TO_SNAP ? OptionalInt.empty() : near(radians);
  }

  /** Returns the number of quarter turns that a decimal such as 1.57 was probably meant as. */
  static OptionalInt suspect(BigDecimal radians) {
    BigDecimal digits = radians.stripTrailingZeros();
    return digits.scale() < DECIMALS_TO_SUSPECT ? OptionalInt.empty() : near(digits);
  }

  /** Returns whether a decimal is this many quarter turns to 15 digits. */
  static boolean isRight(BigDecimal radians, int quarters) {
    return gap(radians, quarters)
            .compareTo(BigDecimal.ONE.movePointLeft(14 - Reals.exponent(radians)))
        <= 0;
  }

  /** Returns quarter turns as text such as {@code -pi/2}, {@code pi} or {@code 3*pi/2}. */
  public static String text(int quarters) {
    return multipleOfPi(new BigFraction(quarters, 2));
  }

  public static String multipleOfPi(BigFraction factor) {
    BigInteger count = factor.getNumerator().abs();
    return (factor.signum() < 0 ? "-" : "")
        + (count.equals(BigInteger.ONE) ? "pi" : count + "*pi")
        + (factor.getDenominator().equals(BigInteger.ONE) ? "" : "/" + factor.getDenominator());
  }

  private static OptionalInt near(BigDecimal radians) {
    int quarters = (int) Math.rint(radians.doubleValue() / (Math.PI / 2));
    boolean isNear = gap(radians, quarters).compareTo(radians.ulp().max(ALWAYS_NEAR)) <= 0;
    return quarters != 0 && isNear ? OptionalInt.of(quarters) : OptionalInt.empty();
  }

  private static BigDecimal gap(BigDecimal radians, int quarters) {
    return radians.subtract(Reals.QUARTER_TURN.multiply(BigDecimal.valueOf(quarters))).abs();
  }
}
