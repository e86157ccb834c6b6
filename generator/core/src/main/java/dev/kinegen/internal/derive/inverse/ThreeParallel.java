package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Configuration.Part;
import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.derive.inverse.GuardedSubproblems.Ring;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Optional;

/**
 * Six turns with axes 2, 3 and 4 parallel and axes 5 and 6 meeting, as Universal Robots builds
 * them. The sum of the three parallel turns, the pitch, acts as the first joint of a wrist.
 */
final class ThreeParallel implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    boolean fits =
        goal == GoalKind.POSE
            && arm.types().equals("RRRRRR")
            && arm.isParallel(2)
            && arm.isParallel(3)
            && arm.crossing(5).isPresent();
    String name =
        "three parallel axes, with the " + (arm.isReversed() ? "first" : "last") + " two meeting";
    return fits
        ? Optional.of(
            new Recipe(
                name, inverse -> solve(arm, inverse), configuration -> label(arm, configuration)))
        : Optional.empty();
  }

  private static void label(Geometry arm, ConfigurationBuilder configuration) {
    Point centre = new Point(4, arm.link(5).place(arm.crossing(5).orElseThrow()));
    configuration.side(Part.SHOULDER, 0, centre, 1);
    configuration.elbow(configuration.on(1), 2, new Point(2, arm.link(3).origin()));
    configuration.wrist(4);
  }

  private static void solve(Geometry arm, InverseBuilder inverse) {
    Vector crossing = arm.crossing(5).orElseThrow();
    Frame pose = inverse.pose();
    inverse.remark("The point where axes %s and %s meet.", 4, 5);
    Frame goal = arm.link(0).locate(pose.times(arm.link(6).inverse()));
    Vector centre = inverse.name(goal.place(crossing), "centre");
    Angle first = Positioner.shoulder(arm, inverse, centre, arm.links(2, 5).place(crossing).z());

    inverse.remark(
        "The pitch, the sum of joints %s to %s: sets axis %s at its fixed angle to axis %s.",
        1, 3, 4, 5);
    Frame rest = arm.link(1).locate(goal.at(centre).undo(first));
    Vector reach = inverse.name(rest.origin().flat(), "reach");
    Wrist wrist = new Wrist(inverse, arm.links(2, 4), arm.link(5), rest);
    Vector fifthAxis = rest.rotate(inverse.seed(5).negate().turn(arm.link(5).inverse().z()));
    Angle pitch = wrist.first(Angle.between(arm.links(2, 4).z(), fifthAxis));
    Vector offset = arm.links(2, 3).rotate(arm.links(4, 5).place(crossing)).flat();
    if (!inverse.isForReaders() && !arm.vanishes(offset.dot(offset))) {
      pitch = keepInReach(arm, inverse, wrist, inverse.name(pitch, "Aim"), offset, reach);
    }
    pitch = inverse.name(pitch, "Pitch");
    wrist.finish(pitch);

    Vector fourthAxis = inverse.name(reach.minus(pitch.turn(offset)), "axis4");
    Pair pair = Pair.solve(inverse, 1, 2, arm.link(2), arm.link(3).origin(), fourthAxis);
    inverse.remark("Joint %s: what is left of the pitch.", 3);
    Frame pitched = arm.links(2, 3).undo(pitch.negate());
    Frame fourth = arm.link(2).locate(pitched.undo(pair.first())).undo(pair.second());
    inverse.answer(3, arm.link(3).locate(fourth).heading());
  }

  /**
   * At and near the wrist's singularity the goal hardly fixes the pitch, yet the pitch swings the
   * fourth axis in and out of the elbow's reach. If it is out, this takes the nearest pitch that is
   * in, provided that the goal's orientation cannot tell the two apart.
   */
  private static Angle keepInReach(
      Geometry arm, InverseBuilder inverse, Wrist wrist, Angle pitch, Vector offset, Vector reach) {
    inverse.remark(
        "Near the singularity the pitch has leeway: use it to stay in the elbow's reach.");
    Ring ring = Ring.of(arm.link(3).origin().flat(), arm.link(2).inverse().origin().flat());
    Real span = reach.minus(pitch.turn(offset)).flatLength();
    inverse.name(span, "aimSpan");
    Real zero = span.number(0);
    Real one = span.number(1);
    Real possible =
        span.ifAbove(ring.far(), ring.far(), span.ifAbove(ring.near(), span, ring.near()));
    Real side = reach.flatCross(pitch.turn(offset)).ifAbove(zero, one, one.negate());
    Angle corrected =
        new GuardedSubproblems(inverse)
            .towardsDistance(
                "mend",
                offset,
                reach,
                inverse.name(possible, "mendSpan"),
                inverse.name(side, "side"));
    inverse.name(corrected, "Mend");
    Real chord =
        corrected.cos().minus(pitch.cos()).abs().plus(corrected.sin().minus(pitch.sin()).abs());
    Real slack = inverse.directions().slack();
    Real leeway =
        wrist.leverage().ifAbove(slack, slack.times(0.5).over(wrist.leverage()), one.times(3));
    Real shortfall = leeway.ifAbove(chord, span.minus(possible).abs(), zero);
    Real bound = inverse.lengths().slack();
    inverse.name(leeway, "leeway");
    inverse.name(shortfall, "shortfall");
    return Angle.unit(
        shortfall.ifAbove(bound, corrected.cos(), pitch.cos()),
        shortfall.ifAbove(bound, corrected.sin(), pitch.sin()));
  }
}
