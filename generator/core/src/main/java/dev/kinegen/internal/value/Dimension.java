package dev.kinegen.internal.value;

/** What a value measures. */
public enum Dimension {
  LENGTH,
  ANGLE
}
