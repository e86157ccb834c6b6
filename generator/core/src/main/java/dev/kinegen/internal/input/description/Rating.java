package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.Optional;
import java.util.stream.Stream;

/** The most that a joint's drive may do, in the order of {@code Joint.withRatings}. */
public enum Rating {
  VELOCITY("max_velocity", "maxVelocity", "velocity|vel|speed|rate|v|qd"),
  ACCELERATION("max_acceleration", "maxAcceleration", "acceleration|accel|acc|qdd"),
  EFFORT("max_effort", "maxEffort", "effort|torque|force|tau");

  private final String key;
  private final String getter;
  private final String otherWords;

  Rating(String key, String getter, String otherWords) {
    this.key = key;
    this.getter = getter;
    this.otherWords = otherWords;
  }

  static String[] keys() {
    return Stream.of(values()).map(Rating::key).toArray(String[]::new);
  }

  /**
   * Returns the rating that an unknown key, such as {@code speed} or {@code torque_limit},
   * suggests.
   */
  static Optional<Rating> suggestedBy(String key) {
    String word = Vocabulary.fold(key).replaceAll("^(max|rated)|(max|limits?)$", "");
    return Stream.of(values()).filter(rating -> word.matches(rating.otherWords)).findFirst();
  }

  /** Returns its key in a description. */
  public String key() {
    return key;
  }

  /** Returns its name in the runtime and in JSON. */
  public String getter() {
    return getter;
  }

  /** Returns the unit of a bare value, such as {@code deg/s}. */
  public String unit(RowType type, Units units) {
    boolean slides = type == RowType.PRISMATIC;
    Unit travel = slides ? units.length() : units.angle();
    return switch (this) {
      case VELOCITY -> travel.symbol() + "/s";
      case ACCELERATION -> travel.symbol() + "/s^2";
      case EFFORT -> slides ? "N" : "N m";
    };
  }
}
