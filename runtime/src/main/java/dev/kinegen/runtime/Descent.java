package dev.kinegen.runtime;

/** Damped least squares on an arm's Jacobian, within the joint limits. */
final class Descent {
  /** Damping follows the squared error: cautious far from the goal, Newton's method near it. */
  private static final double DAMPING = 0.1;

  private static final double LEAST_DAMPING = 1e-15;

  /** A descent is stuck after this many steps that fail to cut its best squared error enough. */
  private static final int PATIENCE = 3;

  private static final double PROGRESS = 0.7;

  /** Below this squared error a descent is closing in on a singular solution, which is slow. */
  private static final double CLOSE = 1e-6;

  private static final int PATIENCE_WHEN_CLOSE = 12;

  /** The steps that may still be taken. */
  int budget;

  private final Kinematics arm;
  private final JointSpace space;
  private final Goal goal;
  private final double[] pose = new double[12];
  private final double[] jacobian;
  private final double[] step;
  private final double[] factor = new double[36];
  private final double[] weights = new double[6];

  Descent(Kinematics arm, JointSpace space, Goal goal) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    jacobian = new double[6 * space.dof];
    step = new double[space.dof];
  }

  /**
   * Moves {@code q} towards the goal, and returns whether it got there. With {@code wraps}, a joint
   * may pass a limit if a whole turn can bring it back.
   */
  boolean run(double[] q, boolean wraps) {
    double best = Double.POSITIVE_INFINITY;
    int idle = 0;
    while (budget > 0) {
      budget--;
      arm.forwardWithJacobian(q, pose, jacobian);
      double error = goal.measure(pose);
      if (goal.isMet()) {
        return true;
      }
      if (error < PROGRESS * best) {
        best = error;
        idle = 0;
      } else if (++idle >= (best < CLOSE ? PATIENCE_WHEN_CLOSE : PATIENCE)) {
        return false;
      }
      scaleLevers();
      do {
        solveStep(DAMPING * error + LEAST_DAMPING);
      } while (holdJointAtLimit(q, wraps));
      for (int i = 0; i < q.length; i++) {
        double moved = q[i] + (space.turns[i] ? step[i] : step[i] * goal.size);
        q[i] = wraps && space.isEndless(i) ? moved : space.clamp(i, moved);
      }
    }
    return false;
  }

  /** Measures lengths in arm sizes, as the error does. A slide's column has no unit. */
  private void scaleLevers() {
    int dof = space.dof;
    double scale = 1 / goal.size;
    for (int i = 0; i < dof; i++) {
      if (space.turns[i]) {
        jacobian[i] *= scale;
        jacobian[dof + i] *= scale;
        jacobian[2 * dof + i] *= scale;
      }
    }
  }

  /** Clears the column of each joint that the step pushes against a limit; false if none does. */
  private boolean holdJointAtLimit(double[] q, boolean wraps) {
    boolean held = false;
    for (int i = 0; i < q.length; i++) {
      boolean pushes =
          (q[i] <= space.lower[i] && step[i] < 0) || (q[i] >= space.upper[i] && step[i] > 0);
      if (pushes && !(wraps && space.isEndless(i))) {
        for (int at = i; at < jacobian.length; at += q.length) {
          jacobian[at] = 0;
        }
        held = true;
      }
    }
    return held;
  }

  /** Sets step = J' (J J' + damping I)^-1 error, through the factors L D L'. */
  private void solveStep(double damping) {
    int dof = space.dof;
    int rows = goal.rows;
    // Below the diagonal is L, above it D L', and on it 1 / D.
    for (int row = 0; row < rows; row++) {
      double weight = goal.error[row];
      for (int column = 0; column <= row; column++) {
        double sum = 0;
        for (int i = 0; i < dof; i++) {
          sum += jacobian[row * dof + i] * jacobian[column * dof + i];
        }
        for (int k = 0; k < column; k++) {
          sum -= factor[6 * k + row] * factor[6 * column + k];
        }
        if (column == row) {
          factor[7 * row] = 1 / (Math.abs(sum) + damping);
        } else {
          factor[6 * column + row] = sum;
          factor[6 * row + column] = sum * factor[7 * column];
          weight -= factor[6 * row + column] * weights[column];
        }
      }
      weights[row] = weight;
    }
    for (int row = rows - 1; row >= 0; row--) {
      double weight = weights[row] * factor[7 * row];
      for (int k = row + 1; k < rows; k++) {
        weight -= factor[6 * k + row] * weights[k];
      }
      weights[row] = weight;
    }
    for (int i = 0; i < dof; i++) {
      double sum = 0;
      for (int row = 0; row < rows; row++) {
        sum += jacobian[row * dof + i] * weights[row];
      }
      step[i] = sum;
    }
  }
}
