package dev.kinegen.runtime;

import java.util.Objects;

/** A moving joint: its name, its type, the limits of its value and its ratings. Immutable. */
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
  private final double maxVelocity;
  private final double maxAcceleration;
  private final double maxEffort;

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
    maxVelocity = Double.POSITIVE_INFINITY;
    maxAcceleration = Double.POSITIVE_INFINITY;
    maxEffort = Double.POSITIVE_INFINITY;
  }

  private Joint(Joint joint, double maxVelocity, double maxAcceleration, double maxEffort) {
    name = joint.name;
    type = joint.type;
    lower = joint.lower;
    upper = joint.upper;
    this.maxVelocity = positive("maxVelocity", maxVelocity);
    this.maxAcceleration = positive("maxAcceleration", maxAcceleration);
    this.maxEffort = positive("maxEffort", maxEffort);
  }

  /**
   * Returns this joint with other ratings, in SI units. Infinity stands for none.
   *
   * @throws IllegalArgumentException unless each is positive
   */
  public Joint withRatings(double maxVelocity, double maxAcceleration, double maxEffort) {
    return new Joint(this, maxVelocity, maxAcceleration, maxEffort);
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

  /** Returns the rated speed in rad/s or m/s: infinity if none is stated. */
  public double maxVelocity() {
    return maxVelocity;
  }

  /** Returns the rated acceleration in rad/s^2 or m/s^2: infinity if none is stated. */
  public double maxAcceleration() {
    return maxAcceleration;
  }

  /** Returns the rated torque in N m, or a slide's force in N: infinity if none is stated. */
  public double maxEffort() {
    return maxEffort;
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
        && Double.compare(upper, that.upper) == 0
        && maxVelocity == that.maxVelocity
        && maxAcceleration == that.maxAcceleration
        && maxEffort == that.maxEffort;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type, lower, upper, maxVelocity, maxAcceleration, maxEffort);
  }

  @Override
  public String toString() {
    return name
        + " "
        + type
        + " ["
        + lower
        + ", "
        + upper
        + "]"
        + stated("maxVelocity", maxVelocity)
        + stated("maxAcceleration", maxAcceleration)
        + stated("maxEffort", maxEffort);
  }

  private static String stated(String rating, double value) {
    return Double.isInfinite(value) ? "" : " " + rating + " " + value;
  }

  private double positive(String rating, double value) {
    if (!(value > 0)) {
      throw new IllegalArgumentException(
          rating + " of joint " + name + " is " + value + ", but must be positive");
    }
    return value;
  }
}
