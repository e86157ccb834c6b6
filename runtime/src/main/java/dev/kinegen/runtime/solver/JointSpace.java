package dev.kinegen.runtime.solver;

import java.util.Arrays;

/**
 * The joint values that the present call may answer with: the limits, narrowed round the seed by
 * the largest step and the held joints.
 */
final class JointSpace {
  /** A solution this far past a bound is on it, but for rounding. */
  static final double ROUNDING = 1e-7;

  /** No joint leaps if it moves less than this, in its unit. */
  static final double SMALL_MOVE = 0.1;

  final int dof;
  final boolean[] turns;
  final boolean[] held;

  /** See {@link ArmGeometry#unit}. */
  final double[] unit;

  final double[] seed;
  final double[] lower;
  final double[] upper;

  /** Whether the goal does not care where the last joint is. It then stays at its seed. */
  boolean isLastIdle;

  private final ArmGeometry geometry;
  private final Settings settings;
  private final Windings windings;
  private final double[] noLower;
  private final double[] noUpper;
  private final double[] scratch;

  JointSpace(ArmGeometry geometry, Settings settings) {
    this.geometry = geometry;
    this.settings = settings;
    dof = geometry.dof;
    turns = geometry.turns;
    unit = geometry.unit;
    held = settings.held;
    seed = new double[dof];
    scratch = new double[dof];
    lower = geometry.lowerLimit.clone();
    upper = geometry.upperLimit.clone();
    noLower = new double[dof];
    noUpper = new double[dof];
    Arrays.fill(noLower, Double.NEGATIVE_INFINITY);
    Arrays.fill(noUpper, Double.POSITIVE_INFINITY);
    windings = new Windings(geometry.periods, seed, settings.weights);
  }

  /**
   * Keeps each joint within the largest step of its seed, and within so many of its units. Returns
   * false if that leaves some joint no value within its limits; it then has the one nearest them.
   */
  boolean narrow(double radius) {
    boolean hasRoom = true;
    for (int i = 0; i < dof; i++) {
      double least = geometry.lowerLimit[i];
      double most = geometry.upperLimit[i];
      double step = held[i] ? 0 : Math.min(radius * unit[i], settings.maxStep[i]);
      if (step == Double.POSITIVE_INFINITY) {
        lower[i] = least;
        upper[i] = most;
        continue;
      }
      double from = within(seed[i], -step);
      double to = within(seed[i], step);
      hasRoom &= from <= most && to >= least;
      lower[i] = Windings.clamp(least, from, to);
      upper[i] = Windings.clamp(most, from, to);
    }
    if (isLastIdle) {
      lower[dof - 1] = clamp(dof - 1, seed[dof - 1]);
      upper[dof - 1] = lower[dof - 1];
    }
    return hasRoom;
  }

  /** Goes back to the bounds that the solver's settings give. */
  boolean reset() {
    return narrow(Double.POSITIVE_INFINITY);
  }

  /** Returns whether the bounds are so close that the arm is nearly linear between them. */
  boolean isSmall() {
    for (int i = 0; i < dof; i++) {
      if (turns[i] && upper[i] - lower[i] > unit[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a joint takes part in reaching the goal. */
  boolean isActive(int joint) {
    return !held[joint] && !(isLastIdle && joint == dof - 1);
  }

  int activeJoints() {
    int count = 0;
    for (int i = 0; i < dof; i++) {
      count += isActive(i) ? 1 : 0;
    }
    return count;
  }

  int heldJoints() {
    int count = 0;
    for (boolean isHeld : held) {
      count += isHeld ? 1 : 0;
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
    return windings.hasPeriod(joint) && upper[joint] - lower[joint] >= windings.period[joint];
  }

  /** Returns whether a joint is on a bound, and a move would take it past. */
  boolean blocks(int joint, double value, double move) {
    return (value <= lower[joint] && move < 0) || (value >= upper[joint] && move > 0);
  }

  double clamp(int joint, double value) {
    return Windings.clamp(value, lower[joint], upper[joint]);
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

  /** Returns what ranks the answers: the sum of each joint's weight times its step squared. */
  double distance(double[] q) {
    double sum = 0;
    for (int i = 0; i < dof; i++) {
      sum += settings.weights[i] * (q[i] - seed[i]) * (q[i] - seed[i]);
    }
    return sum;
  }

  /** Returns the largest step from the seed, in the joints' units. */
  double largestMove(double[] q) {
    double largest = 0;
    for (int i = 0; i < dof; i++) {
      largest = Math.max(largest, Math.abs(q[i] - seed[i]) / unit[i]);
    }
    return largest;
  }

  /** See {@link Windings#difference}. */
  double difference(double[] a, double[] b, double enough, double[] difference) {
    return windings.difference(a, b, enough, difference);
  }

  /** Returns the largest difference between two postures, or any that is more than enough. */
  double gap(double[] a, double[] b, double enough) {
    return windings.difference(a, b, enough, scratch);
  }

  /** See {@link Windings#fit}. */
  double fit(double[] q, double slack) {
    return windings.fit(q, lower, upper, slack);
  }

  /** Shifts a posture to its winding that is nearest the seed, whatever the bounds. */
  void unwind(double[] q) {
    windings.fit(q, noLower, noUpper, 0);
  }

  /** Writes one of a fixed sequence of scattered postures, and returns the state for the next. */
  long scatter(long state, double[] q) {
    long random = state;
    for (int i = 0; i < dof; i++) {
      random = next(random);
      double period = windings.hasPeriod(i) ? windings.period[i] : 4 * Periods.TURN * unit[i];
      double half = turns[i] ? period / 2 : unit[i];
      double centre = clamp(i, seed[i]);
      double from = isEndless(i) || Double.isInfinite(lower[i]) ? centre - half : lower[i];
      double to = isEndless(i) || Double.isInfinite(upper[i]) ? centre + half : upper[i];
      q[i] = from + fraction(random) * (to - from);
    }
    return random;
  }

  /** The same, within so many units of a posture. */
  long scatterRound(long state, double[] centre, double radius, double[] q) {
    long random = state;
    for (int i = 0; i < dof; i++) {
      random = next(random);
      double value = centre[i] + (2 * fraction(random) - 1) * radius * unit[i];
      q[i] = isEndless(i) ? value : clamp(i, value);
    }
    return random;
  }

  /** Knuth's MMIX generator. */
  private static long next(long state) {
    return state * 6364136223846793005L + 1442695040888963407L;
  }

  private static double fraction(long state) {
    return (double) (state >>> 11) * 0x1p-53;
  }

  /** Returns {@code value + move}, rounded so that it is no further than that. */
  private static double within(double value, double move) {
    double end = value + move;
    return Math.abs(end - value) > Math.abs(move) ? Math.nextAfter(end, value) : end;
  }
}
