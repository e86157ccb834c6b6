package dev.kinegen.internal.input.value;

/** What a value measures. */
public enum Dimension {
  LENGTH,
  ANGLE
}
