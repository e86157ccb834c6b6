package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.value.Dimension;
import java.util.Locale;

/** What moves in a row. */
public enum RowType {
  REVOLUTE,
  PRISMATIC,
  FIXED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what the value of a joint of this type measures. */
  public Dimension dimension() {
    return this == PRISMATIC ? Dimension.LENGTH : Dimension.ANGLE;
  }
}
