package dev.kinegen.runtime;

import dev.kinegen.runtime.math.DampedInverse;
import dev.kinegen.runtime.math.Jacobians;
import dev.kinegen.runtime.solver.ArmGeometry;
import java.util.Arrays;

/**
 * Converts between a wrench that the tool exerts and the joint torques that it takes.
 *
 * <p>A wrench is 6 numbers: a force in N and then a moment in N m, at the tool point and in world
 * axes. The torques leave out the arm's own weight and motion, so subtract those of {@link
 * Dynamics} from measured ones. NaN in gives NaN out.
 *
 * <p>It is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class Statics {
  private final Kinematics arm;
  private final int dof;
  private final DampedInverse inverse;

  /**
   * The bare arm's size in metres, up to 1. The damped range shrinks with it, so that a small arm
   * is not always damped.
   */
  private final double size;

  /** Creates the statics of an arm. Those of a {@link TooledArm} follow its tool. */
  public Statics(Kinematics arm) {
    this.arm = arm;
    dof = arm.dof();
    inverse = new DampedInverse(dof);
    size = Math.min(1, ArmGeometry.sizeOf(TooledArm.bare(arm)));
  }

  /** Writes the torques with which the tool exerts a wrench: J transposed times the wrench. */
  public void torques(double[] q, double[] wrench, double[] torques) {
    Checks.length("wrench", wrench, 6);
    Checks.room("torques", torques, dof);
    arm.jacobian(q, inverse.matrix);
    Arrays.fill(torques, 0, dof, 0);
    Jacobians.addTorques(inverse.matrix, dof, wrench, torques);
  }

  /**
   * Writes the wrench that best explains torques; the least one, if several do.
   *
   * <p>Near a singularity the structure bears some wrench with almost no torque, so an exact answer
   * would magnify the torques' noise. That direction alone is damped, smoothly, down to nothing:
   * <b>the estimate then lacks that part of the wrench</b>.
   *
   * @return the Jacobian's least singular value, in metres and radians. Nothing is damped if it is
   *     at least 0.03, or 0.03 times the bare arm's reach if that is less than a metre
   */
  public double wrench(double[] q, double[] torques, double[] wrench) {
    Checks.length("torques", torques, dof);
    Checks.room("wrench", wrench, 6);
    double[] j = inverse.matrix;
    arm.jacobian(q, j);
    for (int at = 0; at < j.length; at++) {
      j[at] /= size;
    }
    double least = inverse.solveTransposed(torques, wrench);
    for (int k = 0; k < 6; k++) {
      wrench[k] /= size;
    }
    return least * size;
  }
}
