package dev.kinegen.runtime;

import java.util.Arrays;

/**
 * Finds the joint rates that give the tool a velocity.
 *
 * <p>Away from singularities they are exact, with the least sum of squares. Near one, only the
 * direction that is being lost is damped, smoothly, down to no motion. Of a velocity that the arm
 * cannot have, it gives the nearest.
 *
 * <p>A solver is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class VelocitySolver {
  /** Singular values below this are damped. No gain is then more than 1.09 times its inverse. */
  private static final double DAMPED = 0.03;

  private static final int MOST_SWEEPS = 30;

  private final Kinematics arm;
  private final int dof;

  /**
   * Lengths count in metres, or in arm sizes if those are shorter, so that a small arm is not
   * always damped.
   */
  private final double perMetre;

  private final double[] maxRates;
  private final double[] jacobian;
  private final double[] wanted = new double[6];
  private final double[] spare = new double[6];
  private final double[] squares = new double[36];

  /** Creates a solver with no largest rates. */
  public VelocitySolver(Kinematics arm) {
    this.arm = arm;
    dof = arm.dof();
    perMetre = 1 / Math.min(1, new ArmGeometry(arm, new JointSpace(arm.joints())).size);
    maxRates = new double[dof];
    Arrays.fill(maxRates, Double.POSITIVE_INFINITY);
    jacobian = new double[6 * dof];
  }

  /**
   * Sets how fast each joint may move, in rad/s or m/s. The values are copied, and infinity is any
   * rate.
   *
   * @throws IllegalArgumentException unless there is a positive value for each joint
   */
  public void setMaxRates(double[] rates) {
    Checks.length("rates", rates, dof);
    for (double rate : rates) {
      if (!(rate > 0)) {
        throw new IllegalArgumentException("the largest rates must be positive, not " + rate);
      }
    }
    System.arraycopy(rates, 0, maxRates, 0, dof);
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

  private double solve(double[] q, double[] twist, int rows, double[] qd) {
    Checks.room("qd", qd, dof);
    arm.jacobian(q, jacobian);
    boolean isFinite = Checks.isFinite(q);
    for (int row = 0; row < rows; row++) {
      wanted[row] = row < 3 ? twist[row] * perMetre : twist[row];
    }
    for (int at = 0; at < 3 * dof; at++) {
      jacobian[at] *= perMetre;
    }
    if (isWellAway(rows)) {
      Cholesky.solve(squares(rows, 0), rows, 0, wanted);
    } else {
      damp(rows);
    }
    double scale = 1;
    for (int i = 0; i < dof; i++) {
      qd[i] = 0;
      for (int row = 0; row < rows; row++) {
        qd[i] += jacobian[row * dof + i] * wanted[row];
      }
      isFinite &= Double.isFinite(qd[i]);
      scale = Math.min(scale, maxRates[i] / Math.abs(qd[i]));
    }
    for (int i = 0; i < dof; i++) {
      // The product can round to just past the largest.
      qd[i] = isFinite ? Math.max(-maxRates[i], Math.min(maxRates[i], scale * qd[i])) : 0;
    }
    return isFinite ? scale : 0;
  }

  /** No singular value is damped if J J' is still positive with that much taken away. */
  private boolean isWellAway(int rows) {
    return dof >= rows && Cholesky.solve(squares(rows, DAMPED * DAMPED), rows, 0, spare);
  }

  private double[] squares(int rows, double less) {
    for (int row = 0; row < rows; row++) {
      for (int other = 0; other <= row; other++) {
        squares[rows * row + other] = dot(row, other);
      }
      squares[rows * row + row] -= less;
    }
    return squares;
  }

  /**
   * Turns the equations into each other until they are at right angles; each row's length is then a
   * singular value.
   */
  private void damp(int rows) {
    double total = 0;
    for (int row = 0; row < rows; row++) {
      total += dot(row, row);
    }
    boolean hasTurned = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && hasTurned; sweep++) {
      hasTurned = false;
      for (int row = 1; row < rows; row++) {
        for (int other = 0; other < row; other++) {
          hasTurned |= part(row, other, 1e-15 * total);
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      // Below 1, this is the tangent of 1 / x at 1, so the rates have no kink.
      double x = dot(row, row) / (DAMPED * DAMPED);
      wanted[row] *= (x < 1 ? 2 - x : 1 / x) / (DAMPED * DAMPED);
    }
  }

  /** One rotation of Jacobi's. Returns false if the rows overlap too little to need it. */
  private boolean part(int a, int b, double negligible) {
    double overlap = dot(a, b);
    if (!(Math.abs(overlap) > negligible)) {
      return false;
    }
    double cot = (dot(b, b) - dot(a, a)) / (2 * overlap);
    double tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.sqrt(1 + cot * cot));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    turn(wanted, a, b, cos, cos * tan);
    for (int i = 0; i < dof; i++) {
      turn(jacobian, a * dof + i, b * dof + i, cos, cos * tan);
    }
    return true;
  }

  private static void turn(double[] values, int a, int b, double cos, double sin) {
    double first = values[a];
    values[a] = cos * first - sin * values[b];
    values[b] = sin * first + cos * values[b];
  }

  private double dot(int a, int b) {
    double sum = 0;
    for (int i = 0; i < dof; i++) {
      sum += jacobian[a * dof + i] * jacobian[b * dof + i];
    }
    return sum;
  }
}
