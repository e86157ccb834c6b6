package dev.kinegen.internal.program.algebra;

import dev.kinegen.internal.program.Op;

/**
 * The direction of (x, y). Solving goes from one such pair to the next, so only the final answers
 * need an arctangent, and nothing needs a sine.
 */
public record Angle(Real x, Real y, Real length) {
  public static Angle towards(Real x, Real y) {
    return new Angle(x, y, x.hypot(y));
  }

  public static Angle unit(Real cos, Real sin) {
    return new Angle(cos, sin, cos.number(1));
  }

  public static Angle of(Real radians) {
    return unit(radians.apply(Op.COS), radians.apply(Op.SIN));
  }

  /** Returns the turn about z from one vector to another. */
  public static Angle between(Vector from, Vector to) {
    return towards(from.flatDot(to), from.flatCross(to));
  }

  public Real cos() {
    return x.times(scale());
  }

  public Real sin() {
    return y.times(scale());
  }

  public Real scale() {
    return x.number(1).over(length);
  }

  public Angle plus(Angle other) {
    return towards(
        x.times(other.x).minus(y.times(other.y)), y.times(other.x).plus(x.times(other.y)));
  }

  public Angle negate() {
    return new Angle(x, y.negate(), length);
  }

  /** Returns this if {@code measure} is above {@code bound}, and otherwise the fallback. */
  public Angle ifAbove(Real measure, Real bound, Angle fallback) {
    return towards(measure.ifAbove(bound, x, fallback.x), measure.ifAbove(bound, y, fallback.y));
  }

  public Real radians() {
    return y.apply(Op.ATAN2, x);
  }

  /** Turns a vector about z. */
  public Vector turn(Vector v) {
    return new Vector(
        cos().times(v.x()).minus(sin().times(v.y())),
        sin().times(v.x()).plus(cos().times(v.y())),
        v.z());
  }
}
