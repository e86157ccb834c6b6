package dev.kinegen.runtime;

import java.util.List;

/**
 * The joint values that the present call may answer with: the limits, narrowed round the seed by
 * the largest step and the held joints.
 */
final class JointSpace {
  static final double TURN = 2 * Math.PI;

  /** A solution this far past a limit is rounding: it is put on the limit and then verified. */
  private static final double ROUNDING = 1e-7;

  final int dof;
  final boolean[] turns;
  final boolean[] held;

  /** The least move that brings the arm back to where it was; infinity if none does. */
  final double[] period;

  final double[] seed;
  final double[] lower;
  final double[] upper;

  /** Whether the goal does not care where the last joint is. It then stays at its seed. */
  boolean isLastIdle;

  double maxMetres = Double.POSITIVE_INFINITY;
  double maxRadians = Double.POSITIVE_INFINITY;

  private final double[] lowerLimit;
  private final double[] upperLimit;

  JointSpace(List<Joint> joints) {
    dof = joints.size();
    turns = new boolean[dof];
    held = new boolean[dof];
    seed = new double[dof];
    period = new double[dof];
    lowerLimit = new double[dof];
    upperLimit = new double[dof];
    for (int i = 0; i < dof; i++) {
      Joint joint = joints.get(i);
      turns[i] = joint.type() == Joint.Type.REVOLUTE;
      period[i] = turns[i] ? TURN : Double.POSITIVE_INFINITY;
      lowerLimit[i] = joint.lower();
      upperLimit[i] = joint.upper();
    }
    lower = lowerLimit.clone();
    upper = upperLimit.clone();
  }

  /**
   * Keeps each joint within the largest step of its seed, and within this one. Returns false if
   * that leaves some joint no value within its limits; it then has the one that is nearest them.
   */
  boolean narrow(double metres, double radians) {
    boolean hasRoom = true;
    for (int i = 0; i < dof; i++) {
      double step =
          held[i] ? 0 : turns[i] ? Math.min(radians, maxRadians) : Math.min(metres, maxMetres);
      if (step == Double.POSITIVE_INFINITY) {
        lower[i] = lowerLimit[i];
        upper[i] = upperLimit[i];
        continue;
      }
      double from = within(seed[i], -step);
      double to = within(seed[i], step);
      hasRoom &= from <= upperLimit[i] && to >= lowerLimit[i];
      lower[i] = Math.min(to, Math.max(from, lowerLimit[i]));
      upper[i] = Math.max(from, Math.min(to, upperLimit[i]));
    }
    if (isLastIdle) {
      lower[dof - 1] = clamp(dof - 1, seed[dof - 1]);
      upper[dof - 1] = lower[dof - 1];
    }
    return hasRoom;
  }

  /** Goes back to the bounds that the solver's settings give. */
  boolean reset() {
    return narrow(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns whether the bounds are so close that the arm is nearly linear between them. */
  boolean isSmall() {
    for (int i = 0; i < dof; i++) {
      if (turns[i] && upper[i] - lower[i] > 1) {
        return false;
      }
    }
    return true;
  }

  int freeJoints() {
    int count = 0;
    for (boolean isHeld : held) {
      count += isHeld ? 0 : 1;
    }
    return count;
  }

  /** Returns the joint that is held, or -1 unless exactly one is. */
  int onlyHeld() {
    int only = -1;
    for (int i = 0; i < dof; i++) {
      if (held[i]) {
        only = only == -1 ? i : -2;
      }
    }
    return Math.max(only, -1);
  }

  /** Returns whether whole turns bring every angle of this joint within its bounds. */
  boolean isEndless(int joint) {
    return wraps(joint) && upper[joint] - lower[joint] >= period[joint];
  }

  /** Returns whether a joint is on a bound, and a move would take it past. */
  boolean blocks(int joint, double value, double move) {
    return (value <= lower[joint] && move < 0) || (value >= upper[joint] && move > 0);
  }

  double clamp(int joint, double value) {
    return value < lower[joint] ? lower[joint] : value > upper[joint] ? upper[joint] : value;
  }

  /** Writes the values within the bounds that are nearest the seed. */
  void start(double[] q) {
    for (int i = 0; i < dof; i++) {
      q[i] = clamp(i, seed[i]);
    }
  }

  void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, dof);
  }

  /** Returns the squared distance from the seed, in radians and metres alike. */
  double distance(double[] q) {
    double sum = 0;
    for (int i = 0; i < dof; i++) {
      sum += (q[i] - seed[i]) * (q[i] - seed[i]);
    }
    return sum;
  }

  /** Returns a joint's move without its whole turns. */
  double shortestWay(int joint, double move) {
    return wraps(joint) ? move - period[joint] * Math.rint(move / period[joint]) : move;
  }

  /** Returns the largest difference between two postures, without whole turns. */
  double gap(double[] a, double[] b) {
    return gap(a, b, Double.POSITIVE_INFINITY);
  }

  /** Stops as soon as the gap is more than enough. */
  double gap(double[] a, double[] b, double enough) {
    double gap = 0;
    for (int i = 0; i < dof && gap <= enough; i++) {
      gap = Math.max(gap, Math.abs(shortestWay(i, a[i] - b[i])));
    }
    return gap;
  }

  /**
   * Shifts each angle by whole turns to lie within its bounds and as near the seed as it can.
   * Returns whether all the joints are within their bounds.
   */
  boolean fit(double[] q) {
    return fit(q, ROUNDING);
  }

  /** The same, where a value up to {@code slack} past a bound is put on it. */
  boolean fit(double[] q, double slack) {
    boolean fits = true;
    for (int i = 0; i < dof; i++) {
      double value = q[i];
      if (wraps(i)) {
        value += period[i] * Math.rint((clamp(i, seed[i]) - value) / period[i]);
        if (value < lower[i] - slack) {
          value += period[i];
        } else if (value > upper[i] + slack) {
          value -= period[i];
        }
      }
      q[i] = clamp(i, value);
      fits &= Math.abs(q[i] - value) <= slack;
    }
    return fits;
  }

  /**
   * Returns the value a fraction of the way across a joint's bounds. An open range extends half a
   * turn, or {@code size}, to either side of the seed.
   */
  double across(int joint, double fraction, double size) {
    double centre = clamp(joint, seed[joint]);
    double half = wraps(joint) ? period[joint] / 2 : turns[joint] ? 2 * TURN : size;
    if (isEndless(joint)) {
      return centre + (2 * fraction - 1) * half;
    }
    double from = Double.isInfinite(lower[joint]) ? centre - half : lower[joint];
    double to = Double.isInfinite(upper[joint]) ? centre + half : upper[joint];
    return from + fraction * (to - from);
  }

  /** Writes one of a fixed sequence of scattered postures, and returns the state for the next. */
  long scatter(long state, double size, double[] q) {
    long random = state;
    for (int i = 0; i < dof; i++) {
      random = random * 6364136223846793005L + 1442695040888963407L; // Knuth's MMIX generator
      q[i] = across(i, (double) (random >>> 11) * 0x1p-53, size);
    }
    return random;
  }

  private boolean wraps(int joint) {
    return period[joint] < Double.POSITIVE_INFINITY;
  }

  /** Returns {@code value + move}, rounded so that it is no further than that. */
  private static double within(double value, double move) {
    double end = value + move;
    return Math.abs(end - value) > Math.abs(move) ? Math.nextAfter(end, value) : end;
  }
}
