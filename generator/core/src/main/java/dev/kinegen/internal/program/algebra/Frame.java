package dev.kinegen.internal.program.algebra;

import dev.kinegen.internal.program.Builder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A rigid transform: the columns of its rotation, and its origin. */
public record Frame(Vector x, Vector y, Vector z, Vector origin) {
  public static Frame identity(Builder builder) {
    Real zero = new Real(builder, builder.zero());
    Real one = zero.number(1);
    return new Frame(
        new Vector(one, zero, zero),
        new Vector(zero, one, zero),
        new Vector(zero, zero, one),
        new Vector(zero, zero, zero));
  }

  public Builder builder() {
    return x.x().builder();
  }

  /** Returns this frame with its axes renamed in turn, so that one of them is z. */
  public Frame withAxisAsZ(Axis axis) {
    return new Frame(axis(axis.next()), axis(axis.last()), axis(axis), origin);
  }

  /** Returns this frame, turned about or moved along one of its own axes. */
  public Frame moved(Axis axis, boolean turns, Real amount) {
    return turns ? turned(axis, Angle.of(amount)) : at(origin.plus(axis(axis).times(amount)));
  }

  public Vector axis(Axis axis) {
    return List.of(x, y, z).get(axis.index());
  }

  public Vector rotate(Vector v) {
    return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
  }

  public Vector unrotate(Vector v) {
    return new Vector(x.dot(v), y.dot(v), z.dot(v));
  }

  /** Takes a point from this frame to its parent. */
  public Vector place(Vector point) {
    return origin.plus(rotate(point));
  }

  /** Takes a point from the parent to this frame. */
  public Vector locate(Vector point) {
    return unrotate(point.minus(origin));
  }

  public Frame times(Frame child) {
    return new Frame(rotate(child.x), rotate(child.y), rotate(child.z), place(child.origin));
  }

  /** Returns another frame of the same parent, seen from this one. */
  public Frame locate(Frame other) {
    return new Frame(unrotate(other.x), unrotate(other.y), unrotate(other.z), locate(other.origin));
  }

  public Frame inverse() {
    return locate(identity(builder()));
  }

  /** Returns this frame as seen from a parent that has turned about its z axis. */
  public Frame undo(Angle turn) {
    return map(turn.negate()::turn);
  }

  public Frame at(Vector otherOrigin) {
    return new Frame(x, y, z, otherOrigin);
  }

  public Frame with(Axis axis, Vector column) {
    List<Vector> axes = new ArrayList<>(List.of(x, y, z));
    axes.set(axis.index(), column);
    return new Frame(axes.get(0), axes.get(1), axes.get(2), origin);
  }

  /** Changes each of the four columns. */
  public Frame map(UnaryOperator<Vector> change) {
    return new Frame(change.apply(x), change.apply(y), change.apply(z), change.apply(origin));
  }

  /** Returns this frame, turned about one of its own axes. */
  public Frame turned(Axis about, Angle angle) {
    Vector u = axis(about.next());
    Vector v = axis(about.last());
    return with(about.next(), u.times(angle.cos()).plus(v.times(angle.sin())))
        .with(about.last(), v.times(angle.cos()).minus(u.times(angle.sin())));
  }

  /** Returns the angle of a frame that is known to be turned about z only. */
  public Angle heading() {
    return Angle.unit(x.x(), x.y());
  }
}
