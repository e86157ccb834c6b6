package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Kinematics;

/** Which postures within the bounds may be answers: by their configuration, and the user's test. */
final class PostureFilter {
  /** This near a singularity, a posture has the configurations of both its sides. */
  private static final double ON_SINGULARITY = 1e-6;

  private final Kinematics arm;
  private final Settings settings;
  private final Goal goal;
  private final double[] unit;
  private final double[] other;

  PostureFilter(Kinematics arm, ArmGeometry geometry, Settings settings, Goal goal) {
    this.arm = arm;
    this.settings = settings;
    this.goal = goal;
    unit = geometry.unit;
    other = new double[geometry.dof];
  }

  boolean accepts(double[] q) {
    return hasConfiguration(q) && isAllowed(q);
  }

  /** Asks the user's test, which gets a copy. */
  boolean isAllowed(double[] q) {
    if (settings.allowed == null) {
      return true;
    }
    System.arraycopy(q, 0, other, 0, other.length);
    return settings.allowed.test(other);
  }

  boolean hasConfiguration(double[] q) {
    int wrongBits = goal.configuration < 0 ? 0 : arm.configuration(q) ^ goal.configuration;
    for (int side = -1; side <= 1 && wrongBits != 0; side += 2) {
      for (int i = 0; i < other.length; i++) {
        // In a direction that has nothing special about it, and so crosses any singularity.
        other[i] = q[i] + side * ON_SINGULARITY * unit[i] / (1 + 0.618 * i);
      }
      wrongBits &= arm.configuration(other) ^ goal.configuration;
    }
    return wrongBits == 0;
  }
}
