package dev.kinegen.runtime.solver;

/**
 * Damped least squares from one start, within the bounds.
 *
 * <p>It takes full steps until the tolerances are met, and then polishes, so that wide ones leave
 * no dead band. Where the goal cannot be met exactly, it shares the miss as the tolerances say.
 */
final class Descent {
  /** Damping follows the squared error: cautious far from the goal, Newton's method near it. */
  private static final double DAMPING = 0.1;

  private static final double LEAST_DAMPING = 1e-15;

  /** A descent is stuck after this many steps that fail to cut its best squared error enough. */
  private static final int PATIENCE = 3;

  private static final double PROGRESS = 0.7;

  /** Below this squared error a descent is closing in on a singular solution, which is slow. */
  static final double CLOSE = 1e-6;

  private static final int PATIENCE_WHEN_CLOSE = 12;

  private static final int MOST_GENTLE_STEPS = 25;
  private static final int MOST_WEIGHINGS = 4;

  /** About the least squared error of the last descent, and where it had it. */
  double best;

  final double[] closest;

  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final double[] kept;

  Descent(JointSpace space, Goal goal, Linearisation linear) {
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    closest = new double[space.dof];
    kept = new double[space.dof];
  }

  /**
   * Moves {@code q} to the goal, and returns whether it got there. With {@code wraps}, a joint may
   * pass a bound if a whole turn can bring it back.
   */
  boolean reach(double[] q, boolean wraps) {
    best = Double.POSITIVE_INFINITY;
    int idle = 0;
    while (linear.budget > 0) {
      double error = linear.evaluate(q);
      if (goal.isMet()) {
        return goal.isMetExactly() || polish(q, error, wraps);
      }
      if (error < PROGRESS * best) {
        best = error;
        space.copy(q, closest);
        idle = 0;
      } else if (++idle >= (best < CLOSE ? PATIENCE_WHEN_CLOSE : PATIENCE)) {
        return error <= 4 * goal.tolerableError() && share(q, wraps);
      }
      linear.advance(q, DAMPING * error + LEAST_DAMPING, wraps);
    }
    return false;
  }

  /**
   * Goes on from an acceptable posture for as long as gentle steps pay. Damping by the error, and
   * not its square, keeps the joints from chasing the goal's rounding along a singularity.
   */
  private boolean polish(double[] q, double start, boolean wraps) {
    space.copy(q, kept);
    double error = start;
    for (double before = Double.POSITIVE_INFINITY;
        error < PROGRESS * before && linear.budget > 0; ) {
      linear.advance(q, Math.sqrt(error), wraps);
      before = error;
      error = linear.evaluate(q);
      if (goal.isMetExactly()) {
        return true;
      }
    }
    if (!share(q, wraps)) {
      space.copy(kept, q);
    }
    return true;
  }

  /**
   * Finds the least error as the tolerances weigh it. That can still pass one of them while the
   * other has room to spare, so the weight then shifts until both are used alike.
   */
  private boolean share(double[] q, boolean wraps) {
    double weight = goal.angleWeight();
    for (int round = 0; round < MOST_WEIGHINGS; round++) {
      double before = Double.POSITIVE_INFINITY;
      for (int i = 0; i < MOST_GENTLE_STEPS && linear.budget > 0; i++) {
        linear.evaluate(q);
        double error = linear.weigh(weight);
        if (Math.abs(before - error) <= 1e-4 * error) {
          break;
        }
        before = error;
        linear.advance(q, Math.min(weight, 1 / weight) * Math.sqrt(error) + LEAST_DAMPING, wraps);
      }
      if (linear.meetsGoal(q)) {
        return true;
      }
      if (goal.rows == 3 || Math.min(goal.distanceShare(), goal.angleShare()) >= 1) {
        return false;
      }
      weight *= Math.max(0.1, Math.min(10, Math.sqrt(goal.angleShare() / goal.distanceShare())));
    }
    return false;
  }
}
