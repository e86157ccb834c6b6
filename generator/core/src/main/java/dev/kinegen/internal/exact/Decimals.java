package dev.kinegen.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Decimals {
  private Decimals() {}

  /** Returns the fewest digits that read back as this finite double. */
  public static String shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return text(rounded);
      }
    }
  }

  /** Returns a finite double to at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return text(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  /** Returns a decimal without trailing zeros, and with an exponent only if it would be long. */
  public static String text(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = Reals.exponent(stripped);
    return exponent > -7 && exponent < 15
        ? stripped.toPlainString()
        : stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns the fraction as a decimal, if that ends. */
  public static Optional<BigDecimal> terminating(BigFraction value) {
    BigInteger denominator = value.getDenominator();
    boolean ends = BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0;
    return ends
        ? Optional.of(new BigDecimal(value.getNumerator()).divide(new BigDecimal(denominator)))
        : Optional.empty();
  }
}
