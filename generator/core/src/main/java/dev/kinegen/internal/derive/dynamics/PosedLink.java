package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * A link at the joint values of a call.
 *
 * @param number its place in the chain, from 1
 * @param origin where its frame is, in that of the link before
 * @param turn how far it is turned from its seat
 */
record PosedLink(Link link, int number, Vector origin, Angle turn) {
  /** Works out each link's cosine and sine, or its travel. */
  static List<PosedLink> all(Linkage arm, IntFunction<Real> q, Draft draft) {
    // The angles are computed first, so that they stand together in the code.
    arm.links().stream().filter(Link::turns).forEach(PosedLink::radians);
    List<PosedLink> posed = new ArrayList<>();
    for (Link link : arm.links()) {
      int number = posed.size() + 1;
      Frame seat = link.seat();
      Vector origin =
          link.turns()
              ? seat.origin()
              : seat.origin().plus(seat.z().times(link.driven(q))).named(draft, "origin" + number);
      // A last link that is symmetric about its axis needs no sine or cosine.
      boolean isWheel = number == arm.links().size() && link.inertia().isRound();
      posed.add(
          new PosedLink(
              link,
              number,
              origin,
              link.turns() && !isWheel ? turn(link, number, draft) : link.offset()));
    }
    return List.copyOf(posed);
  }

  /** Takes a direction from the axes of the link before to this one's. */
  Vector outwards(Vector v) {
    return turn.negate().turn(link.seat().unrotate(v));
  }

  /** Takes a load on this link to the frame of the link before. */
  Wrench inwards(Wrench load) {
    Vector force = link.seat().rotate(turn.turn(load.force()));
    return new Wrench(
        force, link.seat().rotate(turn.turn(load.moment())).plus(origin.cross(force)));
  }

  Inertia inwards(Inertia body) {
    return body.turned(turn).placed(link.seat().at(origin));
  }

  /** Returns the part of a load that the joint's drive bears. */
  Real effort(Wrench load) {
    return link.turns() ? load.moment().z() : load.force().z();
  }

  private static Angle turn(Link link, int number, Draft draft) {
    Real angle = radians(link);
    Angle circle = Angle.of(angle);
    boolean isPlain =
        link.hasQuarterTurnOffset()
            && link.drive().size() == 1
            && link.factor(link.firstJoint()).abs().equals(BigFraction.ONE);
    String name = isPlain ? Integer.toString(link.firstJoint() + 1) : "theta" + number;
    draft.name(angle.value(), isPlain ? "q" + name : name, Name.Role.JOINTS);
    draft.name(circle.x().value(), "c" + name, Name.Role.CIRCLE);
    draft.name(circle.y().value(), "s" + name, Name.Role.CIRCLE);
    Vector x = new Vector(circle.x(), circle.y().times(link.sign()), angle.number(0));
    Vector turned = link.hasQuarterTurnOffset() ? link.offset().turn(x) : x;
    return Angle.unit(turned.x(), turned.y());
  }

  /**
   * Returns the link's angle, or its negative if that starts with a minus. It has no quarter turns,
   * which only swap the cosine and the sine.
   */
  private static Real radians(Link link) {
    Builder builder = link.seat().builder();
    Real moved =
        new Real(
            builder,
            link.drive().keySet().stream()
                .map(
                    joint ->
                        Angles.reducedMultiple(
                            builder, joint, link.factor(joint).multiply(link.sign())))
                .reduce(builder.zero(), builder::add));
    return link.hasQuarterTurnOffset()
        ? moved
        : moved.plus(link.offset().radians().apply(Op.REDUCE).times(link.sign()));
  }
}
