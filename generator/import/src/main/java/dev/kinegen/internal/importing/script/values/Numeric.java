package dev.kinegen.internal.importing.script.values;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Snapping;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A number, kept as {@code plain + pis * pi} so that {@code 90*pi/180} is a right angle exactly.
 * What does not fit that form is rounded to a double, as the script itself would.
 */
public record Numeric(BigFraction plain, BigFraction pis) implements Datum {
  public static final Numeric ZERO = of(0);
  public static final Numeric ONE = of(1);
  public static final Numeric PI = new Numeric(BigFraction.ZERO, BigFraction.ONE);
  public static final Numeric DEGREE = new Numeric(BigFraction.ZERO, new BigFraction(1, 180));

  private static final int MOST_BITS = 200;
  private static final double LARGEST = 1e30;

  public static Numeric of(int whole) {
    return new Numeric(new BigFraction(whole), BigFraction.ZERO);
  }

  public static Numeric of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  /** Returns nothing for what is not finite, or far too large or too small for an arm. */
  public static Optional<Numeric> of(double value) {
    return Math.abs(value) < LARGEST ? parse(Decimals.shortest(value)) : Optional.empty();
  }

  public static Optional<Numeric> parse(String digits) {
    double size = digits.length() > 100 ? Double.NaN : Math.abs(Double.parseDouble(digits));
    if (!(size < LARGEST) || size < 1 / LARGEST) {
      return Optional.of(ZERO).filter(unused -> size < 1);
    }
    return Exact.of(new BigDecimal(digits))
        .rational()
        .map(value -> new Numeric(value, BigFraction.ZERO));
  }

  public double toDouble() {
    return plain.doubleValue() + pis.doubleValue() * Math.PI;
  }

  public boolean isZero() {
    return plain.signum() == 0 && pis.signum() == 0;
  }

  public OptionalInt toInt() {
    return pis.signum() == 0
            && plain.getDenominator().equals(BigInteger.ONE)
            && plain.getNumerator().bitLength() < 30
        ? OptionalInt.of(plain.intValue())
        : OptionalInt.empty();
  }

  Numeric negate() {
    return new Numeric(plain.negate(), pis.negate());
  }

  Optional<Numeric> plus(Numeric other) {
    return bounded(plain.add(other.plain), pis.add(other.pis));
  }

  Optional<Numeric> times(Numeric other) {
    return pis.signum() != 0 && other.pis.signum() != 0
        ? of(toDouble() * other.toDouble())
        : bounded(
            plain.multiply(other.plain), plain.multiply(other.pis).add(pis.multiply(other.plain)));
  }

  Optional<Numeric> dividedBy(Numeric other) {
    if (other.isZero()) {
      return Optional.empty();
    }
    if (other.pis.signum() == 0) {
      return bounded(plain.divide(other.plain), pis.divide(other.plain));
    }
    return plain.signum() == 0 && other.plain.signum() == 0
        ? bounded(pis.divide(other.pis), BigFraction.ZERO)
        : of(toDouble() / other.toDouble());
  }

  Optional<Numeric> power(Numeric exponent) {
    int whole = exponent.toInt().orElse(Integer.MAX_VALUE);
    return pis.signum() == 0 && Math.abs(whole) <= 12 && !isZero()
        ? bounded(plain.pow(whole), BigFraction.ZERO)
        : of(StrictMath.pow(toDouble(), exponent.toDouble()));
  }

  /** Writes it as a length, in which pi would be taken for an angle. */
  public String lengthText() {
    return pis.signum() == 0 ? text(plain) : Decimals.shortest(toDouble());
  }

  /** Writes it as an angle: a simple multiple of pi as that, and any other in degrees. */
  public String angleText() {
    BigFraction degrees = pis.multiply(180);
    boolean isSimple = pis.getDenominator().compareTo(BigInteger.valueOf(6)) <= 0;
    return sum(
        isSimple || Decimals.terminating(degrees).isEmpty()
            ? Snapping.multipleOfPi(pis)
            : text(degrees) + " deg");
  }

  String formulaText() {
    return sum(Snapping.multipleOfPi(pis));
  }

  private String sum(String piTerm) {
    if (pis.signum() == 0 || plain.signum() == 0) {
      return pis.signum() == 0 ? text(plain) : piTerm;
    }
    return piTerm + (plain.signum() < 0 ? " - " : " + ") + text(plain.abs());
  }

  private static String text(BigFraction value) {
    return Decimals.terminating(value)
        .map(Decimals::text)
        .orElseGet(() -> Decimals.shortest(value.doubleValue()));
  }

  private static Optional<Numeric> bounded(BigFraction plain, BigFraction pis) {
    Numeric exact = new Numeric(plain, pis);
    boolean isShort =
        Stream.of(plain, pis)
            .allMatch(
                part ->
                    part.getNumerator().bitLength() + part.getDenominator().bitLength()
                        < MOST_BITS);
    return isShort ? Optional.of(exact) : of(exact.toDouble());
  }
}
