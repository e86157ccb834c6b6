package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * The rigid body from one moving row to the next. Its frame turns about, or slides along, its own
 * z.
 *
 * @param title what a comment calls it
 * @param drive how far it moves for each unit of each joint
 * @param seat its frame before it has moved, in that of the link before
 * @param offset a constant turn, which is made together with the joint's
 */
record Link(
    String title,
    boolean turns,
    Map<Integer, BigFraction> drive,
    Frame seat,
    Angle offset,
    Inertia inertia) {
  /** Returns its own rate or travel, given the joints'. */
  Real driven(IntFunction<Real> joints) {
    return drive.entrySet().stream()
        .map(joint -> joints.apply(joint.getKey()).times(joint.getValue()))
        .reduce(inertia.mass().number(0), Real::plus);
  }

  /** Returns how far it moves for each unit of a joint. */
  BigFraction factor(int joint) {
    return drive.getOrDefault(joint, BigFraction.ZERO);
  }

  int firstJoint() {
    return Collections.min(drive.keySet());
  }

  /** Returns the sign of its first joint's factor. */
  int sign() {
    return factor(firstJoint()).signum();
  }

  /** Returns whether the offset is whole quarter turns. */
  boolean hasQuarterTurnOffset() {
    return offset.x().isZero() || offset.y().isZero();
  }

  Link with(Inertia other) {
    return new Link(title, turns, drive, seat, offset, other);
  }

  /** Returns the same link, with its frame moved to another place on its axis. */
  Link reframed(Frame frame) {
    return new Link(
        title, turns, drive, seat.times(frame), offset, inertia.placed(frame.inverse()));
  }

  Link seatedAt(Frame other) {
    return new Link(title, turns, drive, other, offset, inertia);
  }

  /** If the seat is a twist about x and then a turn about z, leaves that turn to the joint. */
  Link withOffset() {
    if (!turns || !seat.z().x().isZero()) {
      return this;
    }
    Vector x = Frame.identity(seat.builder()).x();
    return new Link(
        title,
        true,
        drive,
        new Frame(x, seat.z().cross(x), seat.z(), seat.origin()),
        Angle.unit(seat.x().x(), seat.y().x().negate()),
        inertia);
  }
}
