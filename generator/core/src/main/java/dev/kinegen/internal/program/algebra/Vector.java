package dev.kinegen.internal.program.algebra;

import dev.kinegen.internal.program.Draft;
import java.util.List;
import java.util.function.UnaryOperator;

/** A point or a direction. "Flat" means seen along the z axis. */
public record Vector(Real x, Real y, Real z) {
  /** Returns the point of the z axis at a height. */
  public static Vector onAxis(Real height) {
    return new Vector(height.number(0), height.number(0), height);
  }

  public Vector plus(Vector other) {
    return new Vector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  public Vector minus(Vector other) {
    return new Vector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  public Vector times(Real factor) {
    return map(component -> component.times(factor));
  }

  public Vector map(UnaryOperator<Real> change) {
    return new Vector(change.apply(x), change.apply(y), change.apply(z));
  }

  public Real dot(Vector other) {
    return flatDot(other).plus(z.times(other.z));
  }

  public Vector cross(Vector other) {
    return new Vector(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        flatCross(other));
  }

  public Real length() {
    return z.isZero() ? flatLength() : dot(this).sqrt();
  }

  /** Returns the sum of the components' sizes, which is never less than the length. */
  public Real taxicab() {
    return x.abs().plus(y.abs()).plus(z.abs());
  }

  /** Asks a draft for variables that end in X, Y and Z. */
  public Vector named(Draft draft, String name) {
    return new Vector(
        x.named(draft, name + "X"), y.named(draft, name + "Y"), z.named(draft, name + "Z"));
  }

  public Vector flat() {
    return new Vector(x, y, z.number(0));
  }

  public Real flatDot(Vector other) {
    return x.times(other.x).plus(y.times(other.y));
  }

  public Real flatCross(Vector other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  public Real flatLength() {
    return x.hypot(y);
  }

  public Real get(Axis axis) {
    return List.of(x, y, z).get(axis.index());
  }
}
