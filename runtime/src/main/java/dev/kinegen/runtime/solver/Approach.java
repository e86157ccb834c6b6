package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.math.Matrices;

/**
 * Finds the posture within the bounds that misses the goal least.
 *
 * <p>Far from the goal, the curvature of the tool's path matters more than its direction. Least
 * squares leaves that out and oscillates, so this is Newton's method, damped until each step is a
 * gain.
 */
final class Approach {
  private static final int RESTARTS = 24;

  /** Enough to leave a saddle, such as a straight arm whose goal lies along it. */
  private static final int RESTARTS_IN_A_SMALL_SPACE = 2;

  private static final int MOST_STEPS = 40;
  private static final double NUDGE = 1e-7;

  /** The differences that give the curvature would drown a lighter weight in rounding. */
  private static final double LEAST_WEIGHT = 1e-3;

  /** Errors within this share of each other are the same, and then the nearer posture wins. */
  private static final double TIE = 1e-9;

  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final PostureFilter filter;
  private final int dof;
  private final double[] other;
  private final double[] trial;
  private final double[] pull;
  private final double[] curvature;
  private final double[] factors;
  private double weight;

  Approach(JointSpace space, Goal goal, Linearisation linear, PostureFilter filter) {
    this.filter = filter;
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    dof = space.dof;
    other = new double[dof];
    trial = new double[dof];
    pull = new double[dof];
    curvature = new double[dof * dof];
    factors = new double[dof * dof];
  }

  /** Returns false if the filter refuses all that was found; {@code q} is then the start. */
  boolean run(double[] q) {
    weight = Math.max(LEAST_WEIGHT, Math.min(1 / LEAST_WEIGHT, goal.angleWeight()));
    space.start(q);
    double least = settle(q, false);
    least = filter.accepts(q) ? least : Double.POSITIVE_INFINITY;
    int restarts = space.isSmall() ? RESTARTS_IN_A_SMALL_SPACE : RESTARTS;
    long random = 1;
    for (int start = 0; start < restarts && linear.budget > dof; start++) {
      random = space.scatter(random, other);
      settle(other, true);
      space.fit(other, JointSpace.ROUNDING);
      double error = errorAt(other);
      if (error <= least * (1 + TIE) && filter.accepts(other)) {
        restoreIdleJoints(other, error);
        if (error < least * (1 - TIE) || space.distance(other) < space.distance(q) / 2) {
          least = error;
          space.copy(other, q);
        }
      }
    }
    return filter.accepts(q);
  }

  /** A start leaves the joints that do not matter wherever it had them. */
  private void restoreIdleJoints(double[] q, double error) {
    for (int i = 0; i < dof; i++) {
      double value = q[i];
      q[i] = space.clamp(i, space.seed[i]);
      if (!(errorAt(q) <= error * (1 + 1e-13) && filter.accepts(q))) {
        q[i] = value;
      }
    }
  }

  /**
   * Moves to the nearest minimum, and returns its squared error. Unless it wraps, it takes no step
   * to a posture that the filter refuses.
   */
  private double settle(double[] q, boolean wraps) {
    double error = errorAt(q);
    double damping = 0.1 * Math.sqrt(error);
    for (int step = 0; step < MOST_STEPS && linear.budget > dof && error > 0; step++) {
      takeCurvature(q, wraps);
      double next = tryStep(q, damping, wraps);
      for (int attempt = 0; !(next <= error); attempt++) {
        if (attempt == MOST_STEPS || linear.budget <= 0) {
          return error;
        }
        damping *= 4;
        next = tryStep(q, damping, wraps);
      }
      space.copy(trial, q);
      if (error - next <= 1e-14 * error) {
        return next;
      }
      error = next;
      damping = Math.max(damping / 6, 1e-7 * Math.sqrt(error));
    }
    return error;
  }

  /** Takes the gradient, and the Hessian by differences, for the joints that are free to follow. */
  private void takeCurvature(double[] q, boolean wraps) {
    errorAt(q);
    for (int i = 0; i < dof; i++) {
      pull[i] = linear.pull(i);
    }
    for (int i = 0; i < dof; i++) {
      space.copy(q, trial);
      trial[i] += NUDGE * space.unit[i];
      errorAt(trial);
      for (int k = 0; k < dof; k++) {
        curvature[dof * i + k] = (pull[k] - linear.pull(k)) / NUDGE;
      }
    }
    for (int i = 0; i < dof; i++) {
      if (space.held[i] || (space.blocks(i, q[i], pull[i]) && !(wraps && space.isEndless(i)))) {
        pull[i] = 0;
        for (int k = 0; k < dof; k++) {
          curvature[dof * i + k] = 0;
          curvature[dof * k + i] = 0;
        }
      }
    }
  }

  /** Puts a step's end in {@link #trial}, and returns its squared error; NaN if it is refused. */
  private double tryStep(double[] q, double damping, boolean wraps) {
    System.arraycopy(curvature, 0, factors, 0, dof * dof);
    space.copy(pull, trial);
    if (!Matrices.solveSymmetric(factors, dof, damping, trial)) {
      return Double.NaN;
    }
    for (int i = 0; i < dof; i++) {
      double moved = q[i] + trial[i] * space.unit[i];
      trial[i] = wraps && space.isEndless(i) ? moved : space.clamp(i, moved);
    }
    double error = errorAt(trial);
    return wraps || filter.accepts(trial) ? error : Double.NaN;
  }

  private double errorAt(double[] q) {
    linear.evaluate(q);
    return linear.weigh(weight);
  }
}
