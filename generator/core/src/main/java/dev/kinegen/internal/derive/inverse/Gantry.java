package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.Optional;

/** Three slides: a linear system, solved by Cramer's rule. */
final class Gantry implements Family {
  @Override
  public Optional<Recipe> match(Geometry arm, GoalKind goal) {
    return goal == GoalKind.POSITION && arm.types().equals("PPP")
        ? Optional.of(new Recipe("Cartesian gantry", inverse -> solve(arm, inverse)))
        : Optional.empty();
  }

  private static void solve(Geometry arm, InverseBuilder inverse) {
    Vector travel = inverse.point().minus(arm.links(0, 3).origin());
    for (int joint = 0; joint < 3; joint++) {
      Vector normal = arm.links(0, (joint + 1) % 3).z().cross(arm.links(0, (joint + 2) % 3).z());
      Real volume = normal.dot(arm.links(0, joint).z());
      inverse.answer(joint, travel.dot(normal.times(volume.number(1).over(volume))));
    }
  }
}
