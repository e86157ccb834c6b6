package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Vector;

/** Two joints with parallel axes, seen along them. */
record Pair(Angle first, Angle second) {
  /** Solves {@code Rz(first) link Rz(second) point = goal}, leaving heights aside. */
  static Pair solve(
      InverseBuilder script, int first, int second, Frame link, Vector point, Vector goal) {
    script.remark(
        "Joint %s: the triangle of the two links gives the distance to the goal.", second);
    Vector firstAxis = link.inverse().origin().flat();
    Angle elbow =
        script.answer(
            second,
            script
                .solver()
                .distance(
                    "elbow", point.flat(), firstAxis, goal.flatLength(), script.seed(second)));
    script.remark("Joint %s: turns the bent arm onto the goal.", first);
    Angle shoulder = script.solver().align(link.place(elbow.turn(point)), goal, script.seed(first));
    return new Pair(script.answer(first, shoulder), elbow);
  }
}
