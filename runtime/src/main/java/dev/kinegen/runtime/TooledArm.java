package dev.kinegen.runtime;

import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Matrices;
import dev.kinegen.runtime.math.Rotations;
import dev.kinegen.runtime.math.Vectors;
import java.util.List;

/**
 * An arm with a tool that can be changed. Solvers that were made for it keep their settings, and
 * follow the tool. Goals that are poses keep the arm's closed form and its configurations.
 *
 * <p>It is not thread-safe: make one for each thread. It allocates nothing once constructed.
 */
public final class TooledArm implements Kinematics {
  private final Kinematics arm;
  private final int dof;
  private final double[] tool = Pose.IDENTITY.toArray();

  private final double[] pose = new double[12];
  private final double[] jacobian;
  private final double[] posture;
  private final double[] lever = new double[3];
  private final double[] vector = new double[3];
  private final double[] quaternion = new double[4];

  /** Wraps an arm, with the tool where its description has it. */
  public TooledArm(Kinematics arm) {
    this.arm = arm;
    dof = arm.dof();
    jacobian = new double[6 * dof];
    posture = new double[dof];
  }

  /**
   * Puts the tool somewhere else. The tool's axis keeps its coordinates, so it turns with the tool.
   *
   * @param pose the new tool in the frame of the description's tool: the rows of {@code [R | p]},
   *     in metres, which are copied
   * @throws IllegalArgumentException unless it is finite, and rigid within 1e-5
   */
  public void setTool(double[] pose) {
    Checks.room("pose", pose, 12);
    if (!Checks.isPose(pose)) {
      throw new IllegalArgumentException(
          "pose is not a rotation within 1e-5 and a finite translation");
    }
    Frames.copy(pose, tool);
    Rotations.makeRigid(tool, quaternion);
  }

  /** As {@link #setTool(double[])}, for a {@link Pose}. */
  public void setTool(Pose pose) {
    setTool(pose.rows());
  }

  @Override
  public String name() {
    return arm.name();
  }

  @Override
  public int dof() {
    return dof;
  }

  @Override
  public List<Joint> joints() {
    return arm.joints();
  }

  @Override
  public int configuration(double[] q) {
    return arm.configuration(q);
  }

  @Override
  public void toolAxis(double[] xyz) {
    arm.toolAxis(xyz);
  }

  @Override
  public void frames(double[] q, double[] poses) {
    arm.frames(q, poses);
  }

  @Override
  public void forward(double[] q, double[] pose) {
    arm.forward(q, pose);
    Frames.multiply(pose, tool, pose);
  }

  @Override
  public void position(double[] q, double[] xyz) {
    Checks.room("xyz", xyz, 3);
    forward(q, pose);
    Vectors.set(xyz, pose[3], pose[7], pose[11]);
  }

  @Override
  public void jacobian(double[] q, double[] j) {
    forwardWithJacobian(q, pose, j);
  }

  @Override
  public void forwardWithJacobian(double[] q, double[] pose, double[] j) {
    arm.forwardWithJacobian(q, pose, j);
    setLever(pose);
    addSpinTimesLever(j, j);
    Frames.multiply(pose, tool, pose);
  }

  @Override
  public void toolJacobian(double[] q, double[] j) {
    arm.toolJacobian(q, j);
    Vectors.set(lever, tool[3], tool[7], tool[11]);
    addSpinTimesLever(j, j);
    for (int i = 0; i < dof; i++) {
      for (int at = i; at < 6 * dof; at += 3 * dof) {
        Vectors.set(vector, j[at], j[at + dof], j[at + 2 * dof]);
        for (int k = 0; k < 3; k++) {
          j[at + k * dof] = tool[k] * vector[0] + tool[4 + k] * vector[1] + tool[8 + k] * vector[2];
        }
      }
    }
  }

  @Override
  public void jacobianRate(double[] q, double[] qd, double[] rate) {
    arm.jacobianRate(q, qd, rate);
    arm.forwardWithJacobian(q, pose, jacobian);
    setLever(pose);
    addSpinTimesLever(rate, rate);
    // The lever turns too, at the tool's spin.
    for (int k = 0; k < 3; k++) {
      vector[k] = Matrices.dot(jacobian, (3 + k) * dof, qd, 0, dof);
    }
    Vectors.cross(vector, lever, lever);
    addSpinTimesLever(jacobian, rate);
  }

  @Override
  public void forwardBatch(double[][] q, double[][] poses, int from, int to) {
    Checks.batch(q, dof, poses, from, to);
    if (!Batches.suits(q, poses, to - from)) {
      BatchTable.oneByOne(this, q, poses, from, to, posture, pose);
      return;
    }
    arm.forwardBatch(q, poses, from, to);
    for (int row = 0; row < 12; row += 4) {
      double[] xs = poses[row], ys = poses[row + 1], zs = poses[row + 2], ps = poses[row + 3];
      for (int i = from; i < to; i++) {
        double x = xs[i], y = ys[i], z = zs[i];
        xs[i] = x * tool[0] + y * tool[4] + z * tool[8];
        ys[i] = x * tool[1] + y * tool[5] + z * tool[9];
        zs[i] = x * tool[2] + y * tool[6] + z * tool[10];
        ps[i] += x * tool[3] + y * tool[7] + z * tool[11];
      }
    }
  }

  /** Returns an arm without the tools that can be changed. */
  static Kinematics bare(Kinematics arm) {
    return arm instanceof TooledArm ? bare(((TooledArm) arm).arm) : arm;
  }

  /** Writes an arm's tool in the frame of the {@link #bare} arm's. */
  static void wholeTool(Kinematics arm, double[] whole) {
    if (arm instanceof TooledArm) {
      wholeTool(((TooledArm) arm).arm, whole);
      Frames.multiply(whole, ((TooledArm) arm).tool, whole);
    } else {
      Frames.copy(Pose.IDENTITY.rows(), whole);
    }
  }

  /** Takes the way from the description's tool to this one, in world axes. */
  private void setLever(double[] flange) {
    Vectors.set(lever, tool[3], tool[7], tool[11]);
    Vectors.rotate(flange, lever, lever);
  }

  /** Adds, to each linear column of one Jacobian, an angular column of another times the lever. */
  private void addSpinTimesLever(double[] spins, double[] j) {
    for (int i = 0; i < dof; i++) {
      double x = spins[3 * dof + i], y = spins[4 * dof + i], z = spins[5 * dof + i];
      j[i] += y * lever[2] - z * lever[1];
      j[dof + i] += z * lever[0] - x * lever[2];
      j[2 * dof + i] += x * lever[1] - y * lever[0];
    }
  }
}
