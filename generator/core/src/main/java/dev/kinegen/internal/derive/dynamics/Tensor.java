package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;

/** A symmetric 3 × 3 matrix: an inertia, about a frame's origin and in its axes. */
record Tensor(Real xx, Real yy, Real zz, Real xy, Real xz, Real yz) {
  static Tensor diagonal(Real xx, Real yy, Real zz) {
    Real zero = xx.number(0);
    return new Tensor(xx, yy, zz, zero, zero, zero);
  }

  Tensor plus(Tensor other) {
    return new Tensor(
        xx.plus(other.xx),
        yy.plus(other.yy),
        zz.plus(other.zz),
        xy.plus(other.xy),
        xz.plus(other.xz),
        yz.plus(other.yz));
  }

  Vector times(Vector v) {
    return new Vector(
        new Vector(xx, xy, xz).dot(v),
        new Vector(xy, yy, yz).dot(v),
        new Vector(xz, yz, zz).dot(v));
  }

  Real trace() {
    return xx.plus(yy).plus(zz);
  }

  /** Takes it from a frame's axes to those of the frame's parent. */
  Tensor rotated(Frame frame) {
    Frame rows = frame.inverse();
    Vector x = times(rows.x());
    Vector y = times(rows.y());
    return new Tensor(
        rows.x().dot(x),
        rows.y().dot(y),
        rows.z().dot(times(rows.z())),
        rows.y().dot(x),
        rows.z().dot(x),
        rows.z().dot(y));
  }

  /** Turns the body about z. The sum of xx and yy does not change. */
  Tensor turned(Angle angle) {
    Real sinSquared = angle.sin().squared();
    Real sinCos = angle.sin().times(angle.cos());
    Real difference = xx.minus(yy);
    Real twice = xy.plus(xy);
    Real traded = difference.times(sinSquared).plus(twice.times(sinCos));
    Vector products = angle.turn(new Vector(xz, yz, zz));
    return new Tensor(
        xx.minus(traded),
        yy.plus(traded),
        zz,
        xy.plus(difference.times(sinCos)).minus(twice.times(sinSquared)),
        products.x(),
        products.y());
  }
}
