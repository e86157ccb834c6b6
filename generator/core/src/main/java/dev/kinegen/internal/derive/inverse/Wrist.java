package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;

/**
 * Solves {@code Rz(a) toFifth Rz(q5) toSixth Rz(q6) = goal}, in rotation only. Each angle comes
 * from the rotation that remains after the earlier ones, so the three stay consistent near the
 * singularity.
 */
record Wrist(InverseBuilder inverse, Frame toFifth, Frame toSixth, Frame goal) {
  /** Finds a: the fifth axis must keep its angle to the sixth, which the goal gives. */
  Angle first(Angle ifFree) {
    Vector sixth = inverse.name(goal.z(), "approach");
    inverse.nameForReaders(goal.x());
    return inverse
        .solver()
        .project("wrist", toFifth.z(), sixth, toSixth.z().z(), inverse.directions(), ifFree);
  }

  /** Returns how much the goal depends on a: zero at the singularity. */
  Real leverage() {
    return Angle.between(toFifth.z(), goal.z()).length();
  }

  /** Answers the fifth and the sixth joint. */
  void finish(Angle first) {
    inverse.remark("Joints %s and %s: what is left of the rotation.", 4, 5);
    Frame rest = toFifth.locate(goal.undo(first));
    Angle turn = Angle.between(toSixth.z(), rest.z());
    // Both vectors are as far from the axis, so the length is a constant.
    Angle fifth = new Angle(turn.x(), turn.y(), toSixth.z().flatDot(toSixth.z()));
    inverse.answer(5, toSixth.locate(rest.undo(inverse.answer(4, fifth))).heading());
  }
}
