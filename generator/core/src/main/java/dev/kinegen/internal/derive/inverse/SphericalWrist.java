package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Optional;

/** Six joints whose last three axes meet in a point: PUMA, Stanford and most industrial arms. */
final class SphericalWrist implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    return Positioner.kindOf(arm)
        .filter(unused -> goal == GoalKind.POSE && isSpherical(arm))
        .map(
            kind ->
                new Recipe(
                    (arm.isReversed() ? "spherical shoulder, " : "spherical wrist, ")
                        + kind.words(arm)
                        + (arm.movingAxis(2).turns()
                            ? ""
                            : arm.withAxisNames(", joint %s sliding", 2)),
                    inverse -> solve(arm, kind, inverse),
                    configuration -> label(arm, kind, configuration)));
  }

  static boolean isSpherical(Geometry arm) {
    if (!arm.types().matches("...RRR") || arm.crossing(4).isEmpty() || arm.crossing(5).isEmpty()) {
      return false;
    }
    Vector second = arm.link(5).place(arm.crossing(5).orElseThrow());
    return arm.vanishes(second.z().minus(arm.crossing(4).orElseThrow().z()));
  }

  private static void label(
      Geometry arm, Positioner.Kind kind, ConfigurationBuilder configuration) {
    Point centre = new Point(2, arm.links(3, 4).place(arm.crossing(4).orElseThrow()));
    Positioner.label(arm, kind, centre, configuration);
    configuration.wrist(4);
  }

  private static void solve(Geometry arm, Positioner.Kind kind, InverseBuilder inverse) {
    Frame pose = inverse.pose();
    inverse.remark(
        arm.isReversed()
            ? "The shoulder's centre, seen from the tool: only the last joints move it there."
            : "The wrist's centre, which only the first three joints move.");
    Frame goal = arm.link(0).locate(pose.times(arm.link(6).inverse()));
    Vector centre = inverse.name(goal.place(arm.crossing(5).orElseThrow()), "centre");
    Vector onForearm = arm.links(3, 4).place(arm.crossing(4).orElseThrow());
    Positioner.Turns turns = new Positioner(arm, inverse, onForearm, centre).solve(kind);
    inverse.remark(
        inverse.isForReaders()
            ? "Two columns of the rotation that is left for the wrist. Joint %s then sets axis %s"
                + " at its fixed angle to axis %s."
            : "Joint %s: sets axis %s at its fixed angle to axis %s, seen from the forearm.",
        3,
        4,
        5);
    Frame rest = arm.link(1).locate(goal.undo(turns.first()));
    rest = arm.link(2).locate(rest.undo(turns.second()));
    rest = arm.link(3).locate(rest.undo(turns.third()));
    Wrist wrist = new Wrist(inverse, arm.link(4), arm.link(5), rest);
    wrist.finish(inverse.answer(3, wrist.first(inverse.seed(3))));
  }
}
