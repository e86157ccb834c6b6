package dev.kinegen.runtime;

/**
 * Spends the freedom that a goal leaves on coming nearer a chosen posture.
 *
 * <p>The whole way at once could be a leap. So one call moves the joints no further for this than
 * the goal itself moved them, and a path settles within its first few steps.
 */
final class RestPosture {
  /** How far the joints may creep while the goal stands still, in radians or arm sizes. */
  private static final double CREEP = 0.005;

  /** A longer move along the tangent would leave the goal too far behind. */
  private static final double LONGEST_MOVE = 0.3;

  private static final int MOST_MOVES = 20;
  private static final double SETTLED = 1e-7;
  private static final double DAMPING = 1e-12;

  final double[] posture;
  boolean isSet;

  private final JointSpace space;
  private final Linearisation linear;
  private final Descent descent;
  private final double[] wish;
  private final double[] trial;

  RestPosture(JointSpace space, Linearisation linear, Descent descent) {
    this.space = space;
    this.linear = linear;
    this.descent = descent;
    posture = new double[space.dof];
    wish = new double[space.dof];
    trial = new double[space.dof];
  }

  /** Moves from one solution to another that is nearer the rest posture, and no less exact. */
  void relax(double[] q) {
    double allowance = Math.max(CREEP, gap(q, space.seed));
    double share = 1;
    for (int move = 0; move < MOST_MOVES && linear.budget > 0 && allowance > SETTLED; move++) {
      double error = linear.evaluate(q);
      double length = findSpareMove(q);
      if (!(length > SETTLED)) {
        return;
      }
      double scale = share * Math.min(1, Math.min(allowance, LONGEST_MOVE) / length);
      for (int i = 0; i < space.dof; i++) {
        trial[i] = space.clamp(i, q[i] + scale * linear.step[i] * linear.unit(i));
      }
      if (descent.reach(trial, false)
          && linear.miss(trial) <= 1.001 * error + 2 * Goal.EXACT * Goal.EXACT
          && gap(trial, posture) < gap(q, posture)
          && gap(trial, q) <= 2 * scale * length) {
        allowance -= scale * length;
        space.copy(trial, q);
      } else if (share > 0.1) {
        share /= 2;
      } else {
        return;
      }
    }
  }

  /**
   * Puts the way towards the posture that keeps the goal in the linear's step; returns its length.
   */
  private double findSpareMove(double[] q) {
    for (int i = 0; i < space.dof; i++) {
      wish[i] = space.held[i] ? 0 : (posture[i] - q[i]) / linear.unit(i);
    }
    double squares = 0;
    for (boolean isBlocked = true; isBlocked; ) {
      linear.spareShareOf(wish, DAMPING);
      isBlocked = false;
      squares = 0;
      for (int i = 0; i < space.dof; i++) {
        squares += linear.step[i] * linear.step[i];
        if (space.blocks(i, q[i], linear.step[i])) {
          linear.lock(i);
          wish[i] = 0;
          isBlocked = true;
        }
      }
    }
    return Math.sqrt(squares);
  }

  private double gap(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < space.dof; i++) {
      double gap = (a[i] - b[i]) / linear.unit(i);
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }
}
