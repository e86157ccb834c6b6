package dev.kinegen.runtime;

/**
 * The goal's error at one posture, and how the joints change it. Lengths and slides are measured in
 * arm sizes, so that nothing here has a unit.
 */
final class Linearisation {
  /** How many more Jacobians the present call may take. */
  int budget;

  /** A move of each joint. */
  final double[] step;

  private final Kinematics arm;
  private final JointSpace space;
  private final Goal goal;
  private final int dof;
  private final double[] pose = new double[12];
  private final double[] jacobian;
  private final double[] normal = new double[36];
  private final double[] weights = new double[6];

  Linearisation(Kinematics arm, JointSpace space, Goal goal) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    dof = space.dof;
    jacobian = new double[6 * dof];
    step = new double[dof];
  }

  /** Measures a posture against the goal, without a Jacobian, and returns the squared error. */
  double miss(double[] q) {
    arm.forward(q, pose);
    return goal.measure(pose);
  }

  boolean meetsGoal(double[] q) {
    miss(q);
    return goal.isMet();
  }

  /** Takes the error and the Jacobian at a posture, and returns the squared error. */
  double evaluate(double[] q) {
    budget--;
    arm.forwardWithJacobian(q, pose, jacobian);
    double error = goal.measure(pose);
    goal.project(jacobian, dof);
    double scale = 1 / goal.size;
    for (int i = 0; i < dof; i++) {
      if (space.held[i]) {
        lock(i);
      } else if (space.turns[i]) {
        jacobian[i] *= scale;
        jacobian[dof + i] *= scale;
        jacobian[2 * dof + i] *= scale;
      }
    }
    return error;
  }

  /**
   * Makes a radian count as {@code weight} arm sizes, by scaling the lighter rows down. Returns the
   * squared error that is left.
   */
  double weigh(double weight) {
    double sum = 0;
    for (int row = 0; row < goal.rows; row++) {
      double scale = Math.min(1, row < 3 ? 1 / weight : weight);
      for (int at = row * dof; at < (row + 1) * dof; at++) {
        jacobian[at] *= scale;
      }
      goal.error[row] *= scale;
      sum += goal.error[row] * goal.error[row];
    }
    return sum;
  }

  /** Returns how fast half the squared error falls as a joint's value rises. */
  double pull(int joint) {
    return columnTimes(joint, goal.error);
  }

  /** Takes a joint out of the steps, until the next posture is taken. */
  void lock(int joint) {
    for (int at = joint; at < jacobian.length; at += dof) {
      jacobian[at] = 0;
    }
  }

  /**
   * Moves by a step of damped least squares, in which no joint pushes against its bound. With
   * {@code wraps}, a joint may pass one if a whole turn can bring it back.
   */
  void advance(double[] q, double damping, boolean wraps) {
    boolean isBlocked = true;
    while (isBlocked) {
      solve(goal.error, damping);
      isBlocked = false;
      for (int i = 0; i < dof; i++) {
        if (space.blocks(i, q[i], step[i]) && !(wraps && space.isEndless(i))) {
          lock(i);
          isBlocked = true;
        }
      }
    }
    for (int i = 0; i < dof; i++) {
      double moved = q[i] + step[i] * unit(i);
      q[i] = wraps && space.isEndless(i) ? moved : space.clamp(i, moved);
    }
  }

  /** Moves by a step of damped least squares, without regard to the bounds. */
  void advanceFreely(double[] q, double damping) {
    solve(goal.error, damping);
    for (int i = 0; i < dof; i++) {
      q[i] += step[i] * unit(i);
    }
  }

  /** Sets {@link #step} to the part of a move that leaves the tool where it is. */
  void spareShareOf(double[] move, double damping) {
    for (int row = 0; row < goal.rows; row++) {
      goal.error[row] = rowTimes(row, move, 0);
    }
    solve(goal.error, damping);
    for (int i = 0; i < dof; i++) {
      step[i] = move[i] - step[i];
    }
  }

  /** Returns the metres or radians in one unit of a joint's step. */
  double unit(int joint) {
    return space.turns[joint] ? 1 : goal.size;
  }

  /** Of the two forms of the normal equations, the smaller is the one that is not singular. */
  private void solve(double[] error, double damping) {
    int rows = goal.rows;
    if (dof < rows) {
      for (int i = 0; i < dof; i++) {
        for (int row = 0; row < rows; row++) {
          weights[row] = jacobian[row * dof + i];
        }
        for (int k = 0; k <= i; k++) {
          normal[dof * i + k] = columnTimes(k, weights);
        }
        step[i] = columnTimes(i, error);
      }
      Cholesky.solve(normal, dof, damping, step);
      return;
    }
    for (int row = 0; row < rows; row++) {
      for (int other = 0; other <= row; other++) {
        normal[rows * row + other] = rowTimes(row, jacobian, other * dof);
      }
      weights[row] = error[row];
    }
    Cholesky.solve(normal, rows, damping, weights);
    for (int i = 0; i < dof; i++) {
      step[i] = columnTimes(i, weights);
    }
  }

  private double rowTimes(int row, double[] values, int start) {
    double sum = 0;
    for (int i = 0; i < dof; i++) {
      sum += jacobian[row * dof + i] * values[start + i];
    }
    return sum;
  }

  private double columnTimes(int joint, double[] values) {
    double sum = 0;
    for (int row = 0; row < goal.rows; row++) {
      sum += jacobian[row * dof + joint] * values[row];
    }
    return sum;
  }
}
