package dev.kinegen.runtime;

import dev.kinegen.runtime.math.DampedInverse;
import dev.kinegen.runtime.math.Matrices;
import dev.kinegen.runtime.math.Vectors;
import dev.kinegen.runtime.solver.ArmGeometry;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the joint rates that give the tool a velocity.
 *
 * <p>Away from singularities they are exact, with the least sum of squares. Near one, only the
 * direction that is being lost is damped, smoothly, down to no motion. Of a velocity that the arm
 * cannot have, it gives the nearest. <b>The tool then leaves its course</b>, and {@link #miss} says
 * by how much.
 *
 * <p>A solver is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class VelocitySolver {
  private final Kinematics arm;
  private final List<Joint> joints;
  private final int dof;

  /** The arm's size without a tool that can be changed, and that tool. */
  private final double bareSize;

  private final double[] tool = new double[12];

  private final double[] maxRates;
  private final boolean[] held;

  /** By joint, the rate that costs 1. */
  private final double[] scales;

  private boolean hasWeights;
  private double period;

  // The last call: what was asked for, the joints whose rates were fixed, and the answer.
  private final double[] jacobian;
  private final double[] asked = new double[6];
  private int rows;
  private final boolean[] isFixed;
  private final double[] rates;
  private double scale;

  private final DampedInverse inverse;
  private final double[] remaining = new double[6];
  private final double[] free;
  private final double[] spare;

  /** Creates a solver whose largest rates are the joints' {@link Joint#maxVelocity}. */
  public VelocitySolver(Kinematics arm) {
    this.arm = arm;
    joints = arm.joints();
    dof = arm.dof();
    bareSize = ArmGeometry.sizeOf(TooledArm.bare(arm));
    maxRates = new double[dof];
    Arrays.setAll(maxRates, i -> joints.get(i).maxVelocity());
    held = new boolean[dof];
    scales = new double[dof];
    jacobian = new double[6 * dof];
    isFixed = new boolean[dof];
    rates = new double[dof];
    inverse = new DampedInverse(dof);
    free = new double[dof];
    spare = new double[dof];
  }

  /**
   * Sets how fast each joint may move, in rad/s or m/s, in place of its rating. The values are
   * copied, and infinity is any rate.
   *
   * @throws IllegalArgumentException unless there is a positive value for each joint
   */
  public void setMaxRates(double[] rates) {
    Checks.copyPositive("rates", rates, maxRates);
  }

  /**
   * Makes a joint stand still, or frees it again.
   *
   * @param joint its place in {@code q}, counted from 0
   * @throws IllegalArgumentException if there is no such joint
   */
  public void setHeld(int joint, boolean held) {
    this.held[Checks.joint(joint, dof)] = held;
  }

  /**
   * Of the rates that move the tool alike, takes those with the least sum of weight times rate
   * squared, so that a heavy joint moves little. By default all are 1.
   *
   * @throws IllegalArgumentException unless there is a positive, finite value for each joint
   */
  public void setWeights(double[] weights) {
    Checks.allFinite("weights", weights);
    Checks.copyPositive("weights", weights, scales);
    for (int i = 0; i < dof; i++) {
      scales[i] = 1 / Math.sqrt(scales[i]);
    }
    hasWeights = true;
  }

  /**
   * Keeps every joint from passing a limit within this time, usually the control loop's period. The
   * other joints take over where they can. A joint that is past a limit goes no further.
   *
   * @param seconds 0, the default, to ignore the limits
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public void setPeriod(double seconds) {
    if (Checks.finite("seconds", seconds) < 0) {
      throw new IllegalArgumentException("seconds is " + seconds + ", but must not be negative");
    }
    period = seconds;
  }

  /**
   * Solves for the velocity and the spin of the tool.
   *
   * @param twist vx, vy, vz of the tool point in m/s, and wx, wy, wz in rad/s, in world axes
   * @param qd receives the rates; zeros if an input is not finite
   * @return what all rates were scaled by to keep within the largest: 1 if they were not, and 0 if
   *     an input is not finite
   */
  public double solve(double[] q, double[] twist, double[] qd) {
    Checks.length("twist", twist, 6);
    return solve(q, twist, 6, qd);
  }

  /**
   * As {@link #solve(double[], double[], double[])}, for vx, vy and vz alone. The tool may turn in
   * any way.
   */
  public double solveLinear(double[] q, double[] velocity, double[] qd) {
    Checks.length("velocity", velocity, 3);
    return solve(q, velocity, 3, qd);
  }

  /**
   * Returns how far off course the last call's rates take the tool: {@code |J qd - scale twist| /
   * |scale twist|}. It is 0 if they are exact or the twist was zero, and 1 if the tool stands still
   * though it should not, as for an input that is not finite.
   */
  public double miss() {
    double missed = 0;
    double whole = 0;
    for (int row = 0; row < rows; row++) {
      missed = Math.hypot(missed, Matrices.dot(jacobian, row * dof, rates, 0, dof) - asked[row]);
      whole = Math.hypot(whole, asked[row]);
    }
    return whole == 0 ? 0 : scale == 0 ? 1 : missed / whole;
  }

  private double solve(double[] q, double[] twist, int count, double[] qd) {
    Checks.room("qd", qd, dof);
    arm.jacobian(q, jacobian);
    rows = count;
    System.arraycopy(twist, 0, asked, 0, rows);
    System.arraycopy(held, 0, isFixed, 0, dof);
    Arrays.fill(rates, 0);
    scale = 1;
    do {
      solveFreeJoints();
      // The scale never grows again, so a joint that is fixed stays within its limit.
      for (int i = 0; i < dof; i++) {
        scale = Math.min(scale, maxRates[i] / Math.abs(rates[i]));
      }
    } while (period > 0 && fixFirstToReachALimit(q));
    boolean isFinite = Checks.isFinite(q) && Checks.isFinite(rates);
    scale = isFinite ? scale : 0;
    for (int i = 0; i < dof; i++) {
      // The product can round to just past the largest.
      qd[i] = isFinite ? Math.max(-maxRates[i], Math.min(maxRates[i], scale * rates[i])) : 0;
    }
    return scale;
  }

  /** Gives the joints that are not fixed the part of the twist that the fixed ones leave. */
  private void solveFreeJoints() {
    // Lengths count in metres, or in arm sizes if shorter, so that a small arm is not always
    // damped.
    TooledArm.wholeTool(arm, tool);
    double perMetre = 1 / Math.min(1, bareSize + Vectors.length(tool[3], tool[7], tool[11]));
    double[] matrix = inverse.matrix;
    for (int row = 0; row < rows; row++) {
      double unit = row < 3 ? perMetre : 1;
      double rest = asked[row];
      for (int i = 0, at = row * dof; i < dof; i++, at++) {
        if (isFixed[i]) {
          rest -= jacobian[at] * rates[i];
          matrix[at] = 0;
        } else {
          matrix[at] = jacobian[at] * unit;
        }
      }
      remaining[row] = rest * unit;
    }
    inverse.solve(rows, remaining, free);
    if (hasWeights) {
      applyWeights(matrix);
    }
    for (int i = 0; i < dof; i++) {
      rates[i] = isFixed[i] ? rates[i] : free[i];
    }
  }

  /** Weights act only in the null space, so they change neither the course nor the damping. */
  private void applyWeights(double[] matrix) {
    for (int i = 0; i < dof; i++) {
      spare[i] = free[i] / scales[i];
      for (int row = 0; row < rows; row++) {
        matrix[row * dof + i] *= scales[i];
      }
    }
    Matrices.removeRowSpace(matrix, rows, spare);
    for (int i = 0; i < dof; i++) {
      free[i] -= spare[i] * scales[i];
    }
  }

  /** Fixes that joint's rate so that it just gets there, and returns whether there is one. */
  private boolean fixFirstToReachALimit(double[] q) {
    int first = -1;
    double earliest = 1;
    for (int i = 0; i < dof; i++) {
      double limit = rates[i] > 0 ? joints.get(i).upper() : joints.get(i).lower();
      double share = (limit - q[i]) / (scale * rates[i] * period);
      if (!isFixed[i] && rates[i] != 0 && share < earliest) {
        earliest = Math.max(0, share);
        first = i;
      }
    }
    if (first >= 0) {
      isFixed[first] = true;
      rates[first] *= earliest;
    }
    return first >= 0;
  }
}
