package dev.kinegen.internal.input.value;

import java.util.Optional;

/** What a value measures. */
@SuppressWarnings("ImmutableEnumChecker") // a record of numbers is immutable
public enum Dimension {
  LENGTH("a length", 1, 0, 0),
  ANGLE("an angle", 0, 1, 0),
  MASS("a mass", 0, 0, 1),
  INERTIA("an inertia", 2, 0, 1);

  private final String words;
  private final Powers powers;

  /** The powers of length, angle and mass in a unit. */
  record Powers(int lengths, int angles, int masses) {
    static final Powers NONE = new Powers(0, 0, 0);

    Powers plus(int times, Powers other) {
      return new Powers(
          lengths + times * other.lengths,
          angles + times * other.angles,
          masses + times * other.masses);
    }

    Optional<Powers> halved() {
      return Optional.of(new Powers(lengths / 2, angles / 2, masses / 2))
          .filter(half -> half.plus(1, half).equals(this));
    }

    int total() {
      return Math.abs(lengths) + Math.abs(angles) + Math.abs(masses);
    }
  }

  Dimension(String words, int lengths, int angles, int masses) {
    this.words = words;
    this.powers = new Powers(lengths, angles, masses);
  }

  /** Returns the noun with its article. */
  public String words() {
    return words;
  }

  Powers powers() {
    return powers;
  }
}
