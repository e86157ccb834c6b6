package dev.kinegen.internal.input.description;

import java.util.Locale;

/** What moves in a row. */
public enum RowType {
  REVOLUTE,
  PRISMATIC,
  FIXED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
