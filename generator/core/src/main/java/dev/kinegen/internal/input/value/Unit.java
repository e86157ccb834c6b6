package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Exact;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A unit of length, angle, mass or inertia. */
@SuppressWarnings("ImmutableEnumChecker") // an Exact is immutable
public enum Unit {
  M(Dimension.LENGTH, "1", "metres"),
  CM(Dimension.LENGTH, "0.01", "centimetres"),
  MM(Dimension.LENGTH, "0.001", "millimetres"),
  IN(Dimension.LENGTH, "0.0254", "inches"),
  RAD(Dimension.ANGLE, "1", "radians"),
  DEG(new BigFraction(1, 180), "degrees"),
  ROTATIONS(BigFraction.TWO, "rotations"),
  KG(Dimension.MASS, "1", "kilograms"),
  G(Dimension.MASS, "0.001", "grams"),
  LB(Dimension.MASS, "0.45359237", "pounds"),
  KG_M2(Dimension.INERTIA, "1", "kg m2"),
  KG_MM2(Dimension.INERTIA, "1e-6", "kg mm2"),
  G_MM2(Dimension.INERTIA, "1e-9", "g mm2"),
  LB_IN2(Dimension.INERTIA, "0.0002926396534292", "lb in2");

  private final Dimension dimension;
  private final Exact size;
  private final String plural;

  Unit(Dimension dimension, String size, String plural) {
    this(dimension, Exact.of(new BigDecimal(size)), plural);
  }

  Unit(BigFraction halfTurns, String plural) {
    this(Dimension.ANGLE, Exact.PI.times(halfTurns), plural);
  }

  Unit(Dimension dimension, Exact size, String plural) {
    this.dimension = dimension;
    this.size = size;
    this.plural = plural;
  }

  /** Returns the unit that a spelling such as {@code Inches} or {@code kg*m^2} means. */
  public static Optional<Unit> named(String spelling) {
    return Vocabulary.UNIT
        .find(spelling, Unit.class)
        .or(
            () ->
                Vocabulary.MASS_UNIT.find(
                    spelling.replace('²', '2').replaceAll("[*·.^]", ""), Unit.class));
  }

  /** Returns the symbols of a dimension's units, for a message. */
  public static String symbolsOf(Dimension dimension) {
    return Stream.of(values())
        .filter(unit -> unit.dimension == dimension)
        .map(Unit::symbol)
        .collect(Collectors.joining(", "));
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Returns this unit in SI units. */
  public Exact size() {
    return size;
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns the name as in "a length in inches". */
  public String plural() {
    return plural;
  }
}
