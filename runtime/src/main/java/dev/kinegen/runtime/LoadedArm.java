package dev.kinegen.runtime;

import dev.kinegen.runtime.math.Jacobians;
import dev.kinegen.runtime.math.Matrices;
import dev.kinegen.runtime.math.RigidBody;
import dev.kinegen.runtime.solver.ArmGeometry;
import java.util.Arrays;

/**
 * The dynamics of an arm that carries a payload, which can change from one call to the next. The
 * payload is a rigid body that is fixed in the frame of the description's tool, and adds to the
 * description's masses.
 *
 * <p>It is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class LoadedArm implements Dynamics {
  private static final double[] ORIGIN = new double[3];
  private static final double[] NO_INERTIA = new double[9];

  /** A share of a sum that is mostly rounding. */
  private static final double ROUNDING = 1e-12;

  private final Kinematics kinematics;
  private final Dynamics bare;
  private final int dof;
  private final double size;
  private final double[] gravity = new double[3];
  private final RigidBody payload = new RigidBody();

  /** Whether the tool's acceleration needs the arm's own rate of the Jacobian, which costs more. */
  private final boolean isCoupled;

  private final double[] pose = new double[12];
  private final double[] jacobian;
  private final double[] rate;
  private final double[] motion = new double[9];
  private final double[] wrench = new double[6];
  private final double[] still;
  private final double[] column;
  private final double[] factors;

  /**
   * Creates the arm with no payload.
   *
   * @throws IllegalArgumentException if its class does not state its {@link #gravityVector}, as one
   *     that an earlier release generated does not
   */
  public <A extends Kinematics & Dynamics> LoadedArm(A arm) {
    try {
      arm.gravityVector(gravity);
    } catch (UnsupportedOperationException e) {
      throw new IllegalArgumentException("arm cannot take a payload: " + e.getMessage(), e);
    }
    kinematics = arm;
    bare = arm;
    dof = arm.dof();
    size = ArmGeometry.sizeOf(arm);
    jacobian = new double[6 * dof];
    rate = new double[6 * dof];
    still = new double[dof];
    column = new double[dof];
    factors = new double[dof * dof];
    isCoupled = needsRateAt(1) || needsRateAt(2) || needsRateAt(3);
  }

  /** Replaces the payload by a point mass at the tool point. A mass of 0 is no payload. */
  public void setPayload(double mass) {
    setPayload(mass, ORIGIN, NO_INERTIA);
  }

  /** Replaces the payload by a point mass at {@code com}, in the tool's frame. */
  public void setPayload(double mass, double[] com) {
    setPayload(mass, com, NO_INERTIA);
  }

  /**
   * Replaces the payload. The arrays are copied.
   *
   * @param mass in kg
   * @param com the centre of mass in the tool's frame, in metres
   * @param inertia the tensor about that centre, in the tool's axes and kg m²: 9 entries, row after
   *     row
   * @throws IllegalArgumentException if a value is not finite, the mass is negative, or the inertia
   *     is not symmetric or not that of a real body, within 1%. The payload then stays as it was
   */
  public void setPayload(double mass, double[] com, double[] inertia) {
    Checks.mass("mass", mass);
    Checks.length("com", com, 3);
    Checks.allFinite("com", com);
    Checks.length("inertia", inertia, 9);
    Checks.allFinite("inertia", inertia);
    payload.set(mass, com, inertia);
  }

  @Override
  public void gravityVector(double[] xyz) {
    bare.gravityVector(xyz);
  }

  @Override
  public void gravityTorques(double[] q, double[] torques) {
    bare.gravityTorques(q, torques);
    kinematics.forwardWithJacobian(q, pose, jacobian);
    Arrays.fill(motion, 0);
    addPayloadWithItsWeight(torques);
  }

  @Override
  public void inverseDynamics(double[] q, double[] qd, double[] qdd, double[] torques) {
    bare.inverseDynamics(q, qd, qdd, torques);
    kinematics.forwardWithJacobian(q, pose, jacobian);
    if (isCoupled) {
      kinematics.jacobianRate(q, qd, rate);
      Jacobians.motion(jacobian, rate, qd, qdd, motion);
    } else {
      Jacobians.motion(jacobian, qd, qdd, motion);
    }
    addPayloadWithItsWeight(torques);
  }

  @Override
  public void massMatrix(double[] q, double[] matrix) {
    bare.massMatrix(q, matrix);
    kinematics.forwardWithJacobian(q, pose, jacobian);
    Arrays.fill(motion, 0);
    // A column is the torques that a unit acceleration of its joint takes, from rest.
    for (int i = 0; i < dof; i++) {
      for (int row = 0; row < 6; row++) {
        motion[row] = jacobian[row * dof + i];
      }
      System.arraycopy(matrix, i * dof, column, 0, dof);
      addPayload(column);
      for (int k = i; k < dof; k++) {
        matrix[i * dof + k] = column[k];
        matrix[k * dof + i] = column[k];
      }
    }
  }

  @Override
  public void forwardDynamics(double[] q, double[] qd, double[] torques, double[] qdd) {
    double total = payload.totalInertia(size);
    if (total == 0) {
      // Only the arm knows the rounding of its own masses, and so when its matrix is singular.
      bare.forwardDynamics(q, qd, torques, qdd);
      return;
    }
    Checks.length("torques", torques, dof);
    Checks.room("qdd", qdd, dof);
    massMatrix(q, factors);
    inverseDynamics(q, qd, still, column);
    for (int i = 0; i < dof; i++) {
      qdd[i] = torques[i] - column[i];
      total += factors[i * dof + i];
    }
    boolean isRegular = Matrices.solveSymmetric(factors, dof, 0, qdd);
    for (int i = 0; i < dof; i++) {
      double pivot = 1 / factors[i * dof + i];
      isRegular &= pivot > ROUNDING * total;
    }
    if (!isRegular) {
      Arrays.fill(qdd, 0, dof, Double.NaN);
    }
  }

  private void addPayloadWithItsWeight(double[] torques) {
    motion[0] -= gravity[0];
    motion[1] -= gravity[1];
    motion[2] -= gravity[2];
    addPayload(torques);
  }

  private void addPayload(double[] torques) {
    payload.wrench(pose, motion, wrench);
    Jacobians.addTorques(jacobian, dof, wrench, torques);
  }

  /** Returns whether the Jacobian alone gives a wrong acceleration in some ordinary motion. */
  private boolean needsRateAt(int sample) {
    double[] q = new double[dof];
    double[] qd = new double[dof];
    for (int i = 0; i < dof; i++) {
      q[i] = StrictMath.sin(sample + 7.0 * i * sample);
      qd[i] = StrictMath.cos(3.0 * sample + (double) i * i);
    }
    kinematics.jacobian(q, jacobian);
    kinematics.jacobianRate(q, qd, rate);
    double[] exact = new double[9];
    Jacobians.motion(jacobian, rate, qd, still, exact);
    Jacobians.motion(jacobian, qd, still, motion);
    double gap = 0;
    for (int row = 0; row < 6; row++) {
      gap += Math.abs(motion[row] - exact[row]) / (row < 3 ? size : 1);
    }
    return !(gap <= ROUNDING * dof);
  }
}
