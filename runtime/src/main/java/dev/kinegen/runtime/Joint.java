package dev.kinegen.runtime;

import java.util.Objects;

/** A moving joint: its name, its type and the limits of its value. Immutable. */
public final class Joint {
  /** How a joint moves. */
  public enum Type {
    /** Turns about its axis; the value is in radians. */
    REVOLUTE,
    /** Slides along its axis; the value is in metres. */
    PRISMATIC
  }

  private final String name;
  private final Type type;
  private final double lower;
  private final double upper;

  /** Creates a joint without limits. */
  public Joint(String name, Type type) {
    this(name, type, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * Creates a joint with inclusive limits, in radians or metres.
   *
   * @throws IllegalArgumentException if a limit is NaN or the lower one is above the upper
   */
  public Joint(String name, Type type, double lower, double upper) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(
          "joint " + name + " has the limits " + lower + " and " + upper + ", not lower and upper");
    }
    this.name = Objects.requireNonNull(name);
    this.type = Objects.requireNonNull(type);
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the name in the description, or {@code q1}, {@code q2} and so on. */
  public String name() {
    return name;
  }

  /** Returns how the joint moves. */
  public Type type() {
    return type;
  }

  /** Returns the least value in radians or metres: negative infinity if there is no limit. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest value in radians or metres: positive infinity if there is no limit. */
  public double upper() {
    return upper;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Joint)) {
      return false;
    }
    Joint that = (Joint) other;
    return name.equals(that.name)
        && type == that.type
        && Double.compare(lower, that.lower) == 0
        && Double.compare(upper, that.upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type, lower, upper);
  }

  @Override
  public String toString() {
    return name + " " + type + " [" + lower + ", " + upper + "]";
  }
}
