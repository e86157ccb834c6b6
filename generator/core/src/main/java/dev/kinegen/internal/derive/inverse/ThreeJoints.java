package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.ConfigurationBuilder.Point;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Optional;

/** Three joints that place a point, such as an elbow arm. */
final class ThreeJoints implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    return Positioner.kindOf(arm)
        .filter(unused -> goal == GoalKind.POSITION && arm.axes() == 3)
        // Three parallel turns leave one free, which only a coupling can determine.
        .filter(unused -> !(arm.types().equals("RRR") && arm.isParallel(1) && arm.isParallel(2)))
        .map(
            kind ->
                new Recipe(
                    "three-joint arm, " + kind.words(arm),
                    inverse -> {
                      Vector wanted = inverse.nameForReaders(arm.link(0).locate(inverse.point()));
                      new Positioner(arm, inverse, arm.link(3).origin(), wanted).solve(kind);
                    },
                    configuration ->
                        Positioner.label(
                            arm, kind, new Point(2, arm.link(3).origin()), configuration)));
  }
}
