package dev.kinegen.runtime.solver;

/**
 * Spends the freedom that a goal leaves on coming nearer a posture, as the weights measure that.
 */
final class SelfMotion {
  /** A longer move along the tangent would leave the goal too far behind. */
  private static final double LONGEST_MOVE = 0.3;

  private static final int MOST_MOVES = 30;
  private static final double LEAST_SHARE = 0.02;
  private static final double SETTLED = 1e-7;

  private final JointSpace space;
  private final Settings settings;
  private final Goal goal;
  private final Linearisation linear;
  private final PostureFilter filter;
  private final Descent descent;

  /** By joint, the move in its unit that costs 1. */
  private final double[] scales;

  private final double[] tangent;
  private final double[] trial;
  private final boolean[] isLocked;

  SelfMotion(
      JointSpace space,
      Settings settings,
      Goal goal,
      Linearisation linear,
      Descent descent,
      PostureFilter filter) {
    this.filter = filter;
    this.space = space;
    this.settings = settings;
    this.goal = goal;
    this.linear = linear;
    this.descent = descent;
    scales = new double[space.dof];
    tangent = new double[space.dof];
    trial = new double[space.dof];
    isLocked = new boolean[space.dof];
  }

  /** Moves an answer, by at most so many units, to another that is no less exact. */
  void move(double[] q, double[] towards, double most) {
    for (int i = 0; i < space.dof; i++) {
      scales[i] = settings.hasWeights ? 1 / Math.sqrt(settings.weights[i]) / space.unit[i] : 1;
    }
    double allowance = most;
    double share = 1;
    for (int move = 0; move < MOST_MOVES && linear.budget > 0 && allowance > SETTLED; move++) {
      double error = linear.evaluate(q);
      double length = findTangent(q, towards);
      if (!(length > SETTLED)) {
        return;
      }
      double scale = share * Math.min(1, Math.min(allowance, LONGEST_MOVE) / length);
      for (int i = 0; i < space.dof; i++) {
        trial[i] = space.clamp(i, q[i] + scale * tangent[i] * space.unit[i]);
      }
      if (descent.reach(trial, false)
          && linear.miss(trial) <= 1.001 * error + 2 * Goal.EXACT * Goal.EXACT
          && goal.isMet()
          && cost(trial, towards) < cost(q, towards)
          && gap(trial, q) <= 2 * scale * length
          && filter.accepts(trial)) {
        allowance -= scale * length;
        space.copy(trial, q);
      } else if (share > LEAST_SHARE) {
        share /= 2;
      } else {
        return;
      }
    }
  }

  /** Returns the distance between two postures, in the joints' units. */
  double gap(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < space.dof; i++) {
      double gap = (a[i] - b[i]) / space.unit[i];
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** Finds the move towards a posture that keeps the goal and the bounds; returns its length. */
  private double findTangent(double[] q, double[] towards) {
    for (int i = 0; i < space.dof; i++) {
      linear.scale(i, scales[i]);
      isLocked[i] = space.held[i];
    }
    double squares = 0;
    for (boolean isBlocked = true; isBlocked; ) {
      for (int i = 0; i < space.dof; i++) {
        tangent[i] = isLocked[i] ? 0 : (towards[i] - q[i]) / (space.unit[i] * scales[i]);
      }
      linear.keepNullSpacePart(tangent);
      isBlocked = false;
      squares = 0;
      for (int i = 0; i < space.dof; i++) {
        tangent[i] *= scales[i];
        squares += tangent[i] * tangent[i];
        if (space.blocks(i, q[i], tangent[i])) {
          linear.scale(i, 0);
          isLocked[i] = true;
          isBlocked = true;
        }
      }
    }
    return Math.sqrt(squares);
  }

  private double cost(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < space.dof; i++) {
      double gap = (a[i] - b[i]) / (space.unit[i] * scales[i]);
      sum += gap * gap;
    }
    return sum;
  }
}
