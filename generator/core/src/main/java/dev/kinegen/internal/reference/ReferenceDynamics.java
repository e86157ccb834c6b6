package dev.kinegen.internal.reference;

import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.runtime.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Dynamics in the plainest way: each body's force and moment in the world, projected by its
 * Jacobian.
 */
public final class ReferenceDynamics implements Dynamics {
  /** A body at a posture, with its inertia in world axes. */
  private record Placed(int part, double mass, RealVector centre, RealMatrix inertia) {}

  private final ReferenceArm arm;
  private final Description description;

  public ReferenceDynamics(ReferenceArm arm) {
    this.arm = arm;
    description = arm.description();
  }

  @Override
  public void gravityVector(double[] xyz) {
    IntStream.range(0, 3).forEach(k -> xyz[k] = description.gravity().get(k).toDouble());
  }

  @Override
  public void gravityTorques(double[] q, double[] torques) {
    inverseDynamics(q, new double[q.length], new double[q.length], torques);
  }

  @Override
  public void inverseDynamics(double[] q, double[] qd, double[] qdd, double[] torques) {
    Posture posture = arm.posture(q);
    RealVector rates = Posture.vector(qd);
    double[] gravity = new double[3];
    gravityVector(gravity);
    RealVector sum = rotors().operate(Posture.vector(qdd));
    for (Placed body : bodies(posture)) {
      RealMatrix jacobian = posture.jacobian(body.part(), body.centre());
      RealVector spin = jacobian.operate(rates).getSubVector(3, 3);
      RealVector acceleration =
          jacobian
              .operate(Posture.vector(qdd))
              .add(posture.jacobianRate(body.part(), body.centre(), rates).operate(rates));
      RealVector force =
          acceleration
              .getSubVector(0, 3)
              .subtract(Posture.vector(gravity))
              .mapMultiply(body.mass());
      RealVector moment =
          body.inertia()
              .operate(acceleration.getSubVector(3, 3))
              .add(Posture.cross(spin, body.inertia().operate(spin)));
      sum = sum.add(jacobian.preMultiply(force.append(moment)));
    }
    System.arraycopy(sum.toArray(), 0, torques, 0, q.length);
  }

  @Override
  public void massMatrix(double[] q, double[] matrix) {
    ReferenceArm.write(massMatrix(q), matrix);
  }

  /**
   * Returns the matrix of the Christoffel symbols, by rows. The torques are a constant and a
   * quadratic form in the speeds, and this is that form's polarisation.
   */
  public double[] coriolisMatrix(double[] q, double[] qd) {
    int dof = q.length;
    double[] matrix = new double[dof * dof];
    double[] torques = new double[dof];
    for (int column = 0; column < dof; column++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] speeds = qd.clone();
        speeds[column] += sign;
        inverseDynamics(q, speeds, new double[dof], torques);
        for (int row = 0; row < dof; row++) {
          matrix[row * dof + column] += sign * torques[row] / 4;
        }
      }
    }
    return matrix;
  }

  /** Writes NaN where the mass matrix is singular. */
  @Override
  public void forwardDynamics(double[] q, double[] qd, double[] torques, double[] qdd) {
    double[] coasting = new double[q.length];
    inverseDynamics(q, qd, new double[q.length], coasting);
    RealVector spare = Posture.vector(torques).subtract(Posture.vector(coasting));
    RealVector solved =
        isSingular(q)
            ? spare.mapMultiply(Double.NaN)
            : new LUDecomposition(massMatrix(q), 0).getSolver().solve(spare);
    System.arraycopy(solved.toArray(), 0, qdd, 0, q.length);
  }

  /** Returns a scale, at least 1, for the rounding error of a torque. */
  public double totalInertia() {
    double reach = 1 + arm.size();
    return 1
        + reach
            * bodies(arm.posture(new double[arm.dof()])).stream()
                .mapToDouble(
                    body ->
                        Math.abs(body.mass()) * reach * (reach + body.centre().getNorm())
                            + body.inertia().getNorm1())
                .sum();
  }

  /**
   * Returns how much {@link #forwardDynamics} magnifies rounding; infinity near a singular matrix,
   * or past one.
   *
   * @param leastPivot the part of the matrix below which the generated code gives NaN
   */
  public double sensitivity(double[] q, double leastPivot) {
    RealMatrix matrix = massMatrix(q);
    double least =
        Arrays.stream(
                    new EigenDecompositionSymmetric(matrix.add(matrix.transpose()))
                        .getEigenvalues())
                .min()
                .orElseThrow()
            / 2;
    double whole = totalInertia() + matrix.getTrace();
    return least > Math.max(1e-10, 4 * leastPivot) * whole
        ? Math.max(1, 1e-3 * whole / least)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns whether some motion at this posture moves no mass at all. */
  public boolean isSingular(double[] q) {
    double[] values = new SingularValueDecomposition(massMatrix(q)).getSingularValues();
    double mass = bodies(arm.posture(q)).stream().mapToDouble(Placed::mass).sum();
    return !(values[q.length - 1] > 1e-14 * values[0] + 1e-18 * mass * arm.size() * arm.size());
  }

  /** Returns the joint that has the largest part in the motion that moves the least mass. */
  public int lightestJoint(double[] q) {
    return new SingularValueDecomposition(massMatrix(q))
        .getV()
        .getColumnVector(q.length - 1)
        .map(Math::abs)
        .getMaxIndex();
  }

  private RealMatrix massMatrix(double[] q) {
    Posture posture = arm.posture(q);
    RealMatrix sum = rotors();
    for (Placed body : bodies(posture)) {
      RealMatrix spatial = MatrixUtils.createRealIdentityMatrix(6).scalarMultiply(body.mass());
      spatial.setSubMatrix(body.inertia().getData(), 3, 3);
      RealMatrix jacobian = posture.jacobian(body.part(), body.centre());
      sum = sum.add(jacobian.transpose().multiply(spatial).multiply(jacobian));
    }
    return sum;
  }

  private RealMatrix rotors() {
    return MatrixUtils.createRealDiagonalMatrix(
        description.joints().stream()
            .mapToDouble(
                row -> row.drive().joint().flatMap(Row.Motor::inertia).map(arm::number).orElse(0.0))
            .toArray());
  }

  private List<Placed> bodies(Posture posture) {
    List<Placed> bodies = new ArrayList<>();
    for (int part = 0; part <= posture.tool(); part++) {
      Body body = description.parts().get(part).body().orElse(null);
      if (body != null) {
        RealMatrix own = MatrixUtils.createRealMatrix(3, 3);
        IntStream.range(0, 9)
            .forEach(at -> own.setEntry(at / 3, at % 3, arm.number(body.inertia(at / 3, at % 3))));
        RealMatrix rotation = Posture.rotationOf(posture.frames().get(part));
        RealVector centre =
            posture.place(part, body.centre().stream().mapToDouble(arm::number).toArray());
        bodies.add(
            new Placed(
                part,
                arm.number(body.mass()),
                centre,
                rotation.multiply(own).multiply(rotation.transpose())));
      }
    }
    return bodies;
  }
}
