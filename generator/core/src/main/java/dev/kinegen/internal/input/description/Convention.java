package dev.kinegen.internal.input.description;

import java.util.Locale;

/** The order of a row's four motions. */
public enum Convention {
  /** Rz(theta) Tz(d) Tx(a) Rx(alpha). */
  STANDARD,
  /** Rx(alpha) Tx(a) Rz(theta) Tz(d), after Craig. */
  MODIFIED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String product() {
    return this == STANDARD ? "Rz(theta) Tz(d) Tx(a) Rx(alpha)" : "Rx(alpha) Tx(a) Rz(theta) Tz(d)";
  }
}
