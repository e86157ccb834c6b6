package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.stream.Stream;

/**
 * A body's spatial inertia about a frame's origin. Those of several bodies add.
 *
 * @param moment the mass times its centre
 */
record Inertia(Real mass, Vector moment, Tensor tensor) {
  static Inertia centred(Real mass, Tensor tensor) {
    return new Inertia(mass, Vector.onAxis(mass.number(0)), tensor);
  }

  static Inertia none(Builder builder) {
    Real zero = new Real(builder, builder.zero());
    return centred(zero, Tensor.diagonal(zero, zero, zero));
  }

  Inertia plus(Inertia other) {
    return new Inertia(mass.plus(other.mass), moment.plus(other.moment), tensor.plus(other.tensor));
  }

  /** Takes it from a frame to the frame's parent. */
  Inertia placed(Frame frame) {
    return new Inertia(mass, frame.rotate(moment), tensor.rotated(frame)).shifted(frame.origin());
  }

  Inertia turned(Angle angle) {
    return new Inertia(mass, angle.turn(moment), tensor.turned(angle));
  }

  /** Moves the body, by the theorem of parallel axes. */
  Inertia shifted(Vector by) {
    Vector moved = moment.plus(by.times(mass));
    Vector both = moment.plus(moved);
    Real x = by.x().times(both.x());
    Real y = by.y().times(both.y());
    Real z = by.z().times(both.z());
    Tensor gain =
        new Tensor(
            y.plus(z),
            x.plus(z),
            x.plus(y),
            by.x().times(moved.y()).plus(by.y().times(moment.x())).negate(),
            by.x().times(moved.z()).plus(by.z().times(moment.x())).negate(),
            by.y().times(moved.z()).plus(by.z().times(moment.y())).negate());
    return new Inertia(mass, moved, tensor.plus(gain));
  }

  /** Returns whether the body is the same when it is turned about z. */
  boolean isRound() {
    return Stream.of(
            moment.x(),
            moment.y(),
            tensor.xx().minus(tensor.yy()),
            tensor.xy(),
            tensor.xz(),
            tensor.yz())
        .allMatch(Real::isZero);
  }

  /** Returns the part that is invariant under a turn about z, or a slide along it. */
  Inertia unmoved(boolean turns) {
    Real zero = mass.number(0);
    return turns
        ? new Inertia(
            mass, Vector.onAxis(moment.z()), Tensor.diagonal(tensor.yy(), tensor.yy(), zero))
        : centred(zero, tensor);
  }

  /** Returns what {@link #unmoved} leaves. */
  Inertia moved(boolean turns) {
    Real zero = mass.number(0);
    Tensor t = tensor;
    return turns
        ? new Inertia(
            zero,
            moment.flat(),
            new Tensor(t.xx().minus(t.yy()), zero, t.zz(), t.xy(), t.xz(), t.yz()))
        : new Inertia(mass, moment, Tensor.diagonal(zero, zero, zero));
  }

  /** Gives the constants their usual names, such as mx2 and zz2. */
  Inertia labelled(int link) {
    Tensor t = tensor;
    return new Inertia(
        mass.labelled("m" + link),
        new Vector(
            moment.x().labelled("mx" + link),
            moment.y().labelled("my" + link),
            moment.z().labelled("mz" + link)),
        new Tensor(
            t.xx().labelled("xx" + link),
            t.yy().labelled("yy" + link),
            t.zz().labelled("zz" + link),
            t.xy().labelled("xy" + link),
            t.xz().labelled("xz" + link),
            t.yz().labelled("yz" + link)));
  }
}
