package dev.kinegen.internal.value;

/** The units that a file's bare numbers are in. */
public record Units(Unit length, Unit angle) {
  public static final Units SI = new Units(Unit.M, Unit.RAD);

  public Unit of(Dimension dimension) {
    return dimension == Dimension.LENGTH ? length : angle;
  }
}
