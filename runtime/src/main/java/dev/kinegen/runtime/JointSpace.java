package dev.kinegen.runtime;

import java.util.List;

/** An arm's joint limits, and moves that respect them. */
final class JointSpace {
  private static final double TURN = 2 * Math.PI;

  /** A solution this far past a limit is rounding: it is put on the limit and then verified. */
  private static final double ROUNDING = 1e-7;

  final int dof;
  final boolean[] turns;
  final double[] lower;
  final double[] upper;

  JointSpace(List<Joint> joints) {
    dof = joints.size();
    turns = new boolean[dof];
    lower = new double[dof];
    upper = new double[dof];
    for (int i = 0; i < dof; i++) {
      Joint joint = joints.get(i);
      turns[i] = joint.type() == Joint.Type.REVOLUTE;
      lower[i] = joint.lower();
      upper[i] = joint.upper();
    }
  }

  /** Returns whether whole turns bring every angle of this joint within its limits. */
  boolean isEndless(int joint) {
    return turns[joint] && upper[joint] - lower[joint] >= TURN;
  }

  double clamp(int joint, double value) {
    return value < lower[joint] ? lower[joint] : value > upper[joint] ? upper[joint] : value;
  }

  void clamp(double[] q, double[] clamped) {
    for (int i = 0; i < dof; i++) {
      clamped[i] = clamp(i, q[i]);
    }
  }

  /** Returns a joint's move without its whole turns. */
  double shortestWay(int joint, double move) {
    return turns[joint] ? move - TURN * Math.rint(move / TURN) : move;
  }

  /**
   * Shifts each angle by whole turns to lie within its limits and as near the seed as it can.
   * Returns whether all the joints are within their limits.
   */
  boolean fit(double[] q, double[] seed) {
    return fit(q, seed, ROUNDING);
  }

  /** The same, where a value up to {@code slack} past a limit is put on it. */
  boolean fit(double[] q, double[] seed, double slack) {
    boolean fits = true;
    for (int i = 0; i < dof; i++) {
      double value = q[i];
      if (turns[i]) {
        value += TURN * Math.rint((clamp(i, seed[i]) - value) / TURN);
        if (value < lower[i] - slack) {
          value += TURN;
        } else if (value > upper[i] + slack) {
          value -= TURN;
        }
      }
      q[i] = clamp(i, value);
      fits &= Math.abs(q[i] - value) <= slack;
    }
    return fits;
  }

  /**
   * Returns the value a fraction of the way across a joint's range. An open range extends half a
   * turn, or {@code size}, to either side of {@code around}.
   */
  double across(int joint, double fraction, double around, double size) {
    double centre = clamp(joint, around);
    double half = turns[joint] ? Math.PI : size;
    if (isEndless(joint)) {
      return centre + (2 * fraction - 1) * half;
    }
    double from = Double.isInfinite(lower[joint]) ? centre - half : lower[joint];
    double to = Double.isInfinite(upper[joint]) ? centre + half : upper[joint];
    return from + fraction * (to - from);
  }
}
