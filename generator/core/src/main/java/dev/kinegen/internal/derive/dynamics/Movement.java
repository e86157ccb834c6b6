package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.function.Function;

/**
 * How a link's frame moves, in its own axes. Gravity counts as the base's acceleration upwards.
 *
 * @param spin the angular velocity
 * @param acceleration that of the origin
 */
record Movement(Vector spin, Vector spinRate, Vector acceleration) {
  static Movement still(Vector gravity) {
    Vector zero = Vector.onAxis(gravity.x().number(0));
    return new Movement(zero, zero, zero.minus(gravity));
  }

  /** Returns the movement of the next link, given its own rate and acceleration. */
  Movement next(PosedLink next, Real rate, Real rateOfRate) {
    Vector carried = next.outwards(spin);
    Vector coriolis = carried.cross(Vector.onAxis(rate));
    Vector driven = Vector.onAxis(rateOfRate);
    Vector angular = next.outwards(spinRate);
    Vector linear = next.outwards(acceleration.plus(relative(next.origin())));
    return next.link().turns()
        ? new Movement(
            carried.plus(Vector.onAxis(rate)), angular.plus(coriolis).plus(driven), linear)
        : new Movement(carried, angular, linear.plus(coriolis.plus(coriolis)).plus(driven));
  }

  /** Returns the wrench that gives a body this movement, by Newton's and Euler's equations. */
  Wrench loadOf(Inertia body) {
    Tensor t = body.tensor();
    Vector euler =
        new Vector(
            euler(Axis.X, t.xx(), t.zz().minus(t.yy()), t.xy(), t.xz(), t.yz()),
            euler(Axis.Y, t.yy(), t.xx().minus(t.zz()), t.yz(), t.xy(), t.xz()),
            euler(Axis.Z, t.zz(), t.yy().minus(t.xx()), t.xz(), t.yz(), t.xy()));
    return new Wrench(
        acceleration.times(body.mass()).plus(relative(body.moment())),
        euler.plus(body.moment().cross(acceleration)));
  }

  Movement named(Draft draft, int link) {
    spin.named(draft, "spin" + link);
    spinRate.named(draft, "spinRate" + link);
    acceleration.named(draft, "accel" + link);
    return this;
  }

  /** Returns the acceleration of a point of the link, relative to the origin's. */
  private Vector relative(Vector point) {
    Function<Axis, Real> along =
        row ->
            Axis.ALL.stream()
                .map(column -> accelerationMatrix(row, column).times(point.get(column)))
                .reduce(Real::plus)
                .orElseThrow();
    return new Vector(along.apply(Axis.X), along.apply(Axis.Y), along.apply(Axis.Z));
  }

  /** Returns an entry of {@code [spinRate]× + [spin]×²}, whose products Euler's equation shares. */
  private Real accelerationMatrix(Axis row, Axis column) {
    if (row == column) {
      return spin.get(row.next()).squared().plus(spin.get(row.last()).squared()).negate();
    }
    Real centripetal = spin.get(row).times(spin.get(column));
    return column == row.next()
        ? centripetal.minus(spinRate.get(row.last()))
        : centripetal.plus(spinRate.get(row.next()));
  }

  /**
   * Returns one component of {@code I spinRate + spin × I spin}. The products of inertia are with
   * the next axis, with the last, and between those.
   */
  private Real euler(
      Axis axis, Real own, Real difference, Real withNext, Real withLast, Real across) {
    Real next = spin.get(axis.next());
    Real last = spin.get(axis.last());
    return own.times(spinRate.get(axis))
        .plus(difference.times(next.times(last)))
        .minus(withNext.times(accelerationMatrix(axis.last(), axis)))
        .plus(withLast.times(accelerationMatrix(axis.next(), axis)))
        .plus(across.times(next.squared().minus(last.squared())));
  }
}
