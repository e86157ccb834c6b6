package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.math.Matrices;

/**
 * The goal's error at one posture, and how the joints change it. Lengths are measured in arm sizes,
 * and each joint in its {@link ArmGeometry#unit}.
 */
final class Linearisation {
  private static final double LEAST_SINGULAR_VALUE = 1e-4;

  /** How many more Jacobians the present call may take. */
  int budget;

  private final Kinematics arm;
  private final JointSpace space;
  private final Goal goal;
  private final int dof;
  private final double[] pose = new double[12];
  private final double[] jacobian;
  private final double[] step;
  private final int[] active;
  private final double[] normal = new double[36];
  private final double[] weights = new double[6];

  Linearisation(Kinematics arm, JointSpace space, Goal goal) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    dof = space.dof;
    jacobian = new double[6 * dof];
    step = new double[dof];
    active = new int[dof];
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

  /** Evaluates the error and the Jacobian at a posture, and returns the squared error. */
  double evaluate(double[] q) {
    budget--;
    arm.forwardWithJacobian(q, pose, jacobian);
    double error = goal.measure(pose);
    goal.project(jacobian, dof);
    double perSize = 1 / goal.size;
    for (int i = 0; i < dof; i++) {
      if (space.held[i]) {
        scale(i, 0);
      } else if (space.turns[i]) {
        if (space.unit[i] != 1) {
          scale(i, space.unit[i]);
        }
        jacobian[i] *= perSize;
        jacobian[dof + i] *= perSize;
        jacobian[2 * dof + i] *= perSize;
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

  /**
   * Scales a joint's column until the next posture is evaluated. With 0, the joint stands still.
   */
  void scale(int joint, double factor) {
    for (int at = joint; at < jacobian.length; at += dof) {
      jacobian[at] *= factor;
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
          scale(i, 0);
          isBlocked = true;
        }
      }
    }
    for (int i = 0; i < dof; i++) {
      double moved = q[i] + step[i] * space.unit[i];
      q[i] = wraps && space.isEndless(i) ? moved : space.clamp(i, moved);
    }
  }

  /** Moves by a step of damped least squares, without regard to the bounds. */
  void advanceFreely(double[] q, double damping) {
    solve(goal.error, damping);
    for (int i = 0; i < dof; i++) {
      q[i] += step[i] * space.unit[i];
    }
  }

  /** Leaves the part of a move that keeps the tool where it is. No step can be taken afterwards. */
  void keepNullSpacePart(double[] move) {
    Matrices.removeRowSpace(jacobian, goal.rows, move);
  }

  /** Returns whether the active joints, at most six, each move the tool in a way of its own. */
  boolean hasFullRank() {
    int n = 0;
    for (int i = 0; i < dof; i++) {
      if (space.isActive(i)) {
        active[n++] = i;
      }
    }
    if (n > goal.rows) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      fillNormalRow(i, n);
      normal[n * i + i] -= LEAST_SINGULAR_VALUE * LEAST_SINGULAR_VALUE;
    }
    return Matrices.solveSymmetric(normal, n, 0, weights);
  }

  /** Writes the lower part of one row of J'J, for the first n of {@link #active}. */
  private void fillNormalRow(int i, int n) {
    for (int row = 0; row < goal.rows; row++) {
      weights[row] = jacobian[row * dof + active[i]];
    }
    for (int k = 0; k <= i; k++) {
      normal[n * i + k] = columnTimes(active[k], weights);
    }
  }

  /** Of the two forms of the normal equations, the smaller is the one that is not singular. */
  private void solve(double[] error, double damping) {
    int rows = goal.rows;
    if (dof < rows) {
      for (int i = 0; i < dof; i++) {
        active[i] = i;
        fillNormalRow(i, dof);
        step[i] = columnTimes(i, error);
      }
      Matrices.solveSymmetric(normal, dof, damping, step);
      return;
    }
    for (int row = 0; row < rows; row++) {
      for (int other = 0; other <= row; other++) {
        normal[rows * row + other] = Matrices.dot(jacobian, row * dof, jacobian, other * dof, dof);
      }
      weights[row] = error[row];
    }
    Matrices.solveSymmetric(normal, rows, damping, weights);
    for (int i = 0; i < dof; i++) {
      step[i] = columnTimes(i, weights);
    }
  }

  private double columnTimes(int joint, double[] values) {
    double sum = 0;
    for (int row = 0; row < goal.rows; row++) {
      sum += jacobian[row * dof + joint] * values[row];
    }
    return sum;
  }
}
