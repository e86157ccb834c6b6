package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Vector;

/** Two joints with parallel axes, seen along them. */
record Pair(Angle first, Angle second) {
  /** Solves {@code Rz(first) link Rz(second) point = goal}, leaving heights aside. */
  static Pair solve(
      InverseBuilder inverse, int first, int second, Frame link, Vector point, Vector goal) {
    inverse.remark(
        "Joint %s: the triangle of the two links gives the distance to the goal.", second);
    Vector firstAxis = link.inverse().origin().flat();
    Angle elbow =
        inverse.answer(
            second,
            inverse
                .solver()
                .distance(
                    "elbow", point.flat(), firstAxis, goal.flatLength(), inverse.seed(second)));
    inverse.remark("Joint %s: turns the bent arm onto the goal.", first);
    Angle shoulder =
        inverse.solver().align(link.place(elbow.turn(point)), goal, inverse.seed(first));
    return new Pair(inverse.answer(first, shoulder), elbow);
  }
}
