package dev.kinegen.internal.derive.inverse;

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
    return fits ? Optional.of(new Recipe(name, script -> solve(arm, script))) : Optional.empty();
  }

  private static void solve(Geometry arm, InverseBuilder script) {
    Vector crossing = arm.crossing(5).orElseThrow();
    Frame pose = script.pose();
    script.remark("The point where axes %s and %s meet.", 4, 5);
    Frame goal = arm.link(0).locate(pose.times(arm.link(6).inverse()));
    Vector centre = script.name(goal.place(crossing), "centre");
    Angle first = Positioner.shoulder(arm, script, centre, arm.links(2, 5).place(crossing).z());

    script.remark(
        "The pitch, the sum of joints %s to %s: sets axis %s at its fixed angle to axis %s.",
        1, 3, 4, 5);
    Frame rest = arm.link(1).locate(goal.at(centre).undo(first));
    Vector reach = script.name(rest.origin().flat(), "reach");
    Wrist wrist = new Wrist(script, arm.links(2, 4), arm.link(5), rest);
    Vector fifthAxis = rest.rotate(script.seed(5).negate().turn(arm.link(5).inverse().z()));
    Angle pitch = wrist.first(Angle.between(arm.links(2, 4).z(), fifthAxis));
    Vector offset = arm.links(2, 3).rotate(arm.links(4, 5).place(crossing)).flat();
    if (!script.isForReaders() && !arm.vanishes(offset.dot(offset))) {
      pitch = keepInReach(arm, script, wrist, script.name(pitch, "Aim"), offset, reach);
    }
    pitch = script.name(pitch, "Pitch");
    wrist.finish(pitch);

    Vector fourthAxis = script.name(reach.minus(pitch.turn(offset)), "axis4");
    Pair pair = Pair.solve(script, 1, 2, arm.link(2), arm.link(3).origin(), fourthAxis);
    script.remark("Joint %s: what is left of the pitch.", 3);
    Frame pitched = arm.links(2, 3).undo(pitch.negate());
    Frame fourth = arm.link(2).locate(pitched.undo(pair.first())).undo(pair.second());
    script.answer(3, arm.link(3).locate(fourth).heading());
  }

  /**
   * At and near the wrist's singularity the goal hardly fixes the pitch, yet the pitch swings the
   * fourth axis in and out of the elbow's reach. If it is out, this takes the nearest pitch that is
   * in, provided that the goal's orientation cannot tell the two apart.
   */
  private static Angle keepInReach(
      Geometry arm, InverseBuilder script, Wrist wrist, Angle pitch, Vector offset, Vector reach) {
    script.remark(
        "Near the singularity the pitch has leeway: use it to stay in the elbow's reach.");
    Ring ring = Ring.of(arm.link(3).origin().flat(), arm.link(2).inverse().origin().flat());
    Real span = reach.minus(pitch.turn(offset)).flatLength();
    script.name(span, "aimSpan");
    Real zero = span.number(0);
    Real one = span.number(1);
    Real possible =
        span.ifAbove(ring.far(), ring.far(), span.ifAbove(ring.near(), span, ring.near()));
    Real side = reach.flatCross(pitch.turn(offset)).ifAbove(zero, one, one.negate());
    Angle mended =
        new GuardedSubproblems(script)
            .towardsDistance(
                "mend",
                offset,
                reach,
                script.name(possible, "mendSpan"),
                script.name(side, "side"));
    script.name(mended, "Mend");
    Real chord = mended.cos().minus(pitch.cos()).abs().plus(mended.sin().minus(pitch.sin()).abs());
    Real slack = script.directions().slack();
    Real leeway =
        wrist.leverage().ifAbove(slack, slack.times(0.5).over(wrist.leverage()), one.times(3));
    Real shortfall = leeway.ifAbove(chord, span.minus(possible).abs(), zero);
    Real bound = script.lengths().slack();
    script.name(leeway, "leeway");
    script.name(shortfall, "shortfall");
    return Angle.unit(
        shortfall.ifAbove(bound, mended.cos(), pitch.cos()),
        shortfall.ifAbove(bound, mended.sin(), pitch.sin()));
  }
}
