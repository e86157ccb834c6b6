package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Exact;
import java.util.Locale;
import org.hipparchus.fraction.BigFraction;

/** A unit of length or of angle. */
public enum Unit {
  M(Dimension.LENGTH, 1, 1),
  CM(Dimension.LENGTH, 1, 100),
  MM(Dimension.LENGTH, 1, 1000),
  IN(Dimension.LENGTH, 254, 10_000),
  RAD(Dimension.ANGLE, 1, 1),
  DEG(Dimension.ANGLE, 1, 180);

  private final Dimension dimension;
  private final int numerator;
  private final int denominator;

  Unit(Dimension dimension, int numerator, int denominator) {
    this.dimension = dimension;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Returns this unit in metres or radians. */
  public Exact size() {
    return (this == DEG ? Exact.PI : Exact.ONE).times(new BigFraction(numerator, denominator));
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
