package dev.kinegen.runtime;

/** An arm's size, and a ball that its tool point cannot leave, both read from its Jacobian. */
final class Reach {
  private static final int SAMPLES = 32;
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** The longest lever or slide that was seen, in metres; 1 for an arm that has neither. */
  final double size;

  private final double[] centre = new double[3];
  private final double radius;

  Reach(Kinematics arm, JointSpace space) {
    size = size(arm, space);
    int dof = space.dof;
    double[] q = new double[dof];
    double[] tool = new double[3];
    double[] j = new double[6 * dof];
    double[] v = new double[3];
    double[] w = new double[3];
    arm.position(q, tool);
    arm.jacobian(q, j);

    // A point of an axis belongs to the links on both sides of it, so a string from the tool
    // through one point of each axis keeps its length, but for the slides.
    System.arraycopy(tool, 0, centre, 0, 3);
    double length = 0;
    for (int i = dof - 1; i >= 0; i--) {
      if (space.turns[i]) {
        Vectors.column(j, 0, i, v);
        Vectors.column(j, 3, i, w);
        length += moveCentreToAxis(tool, v, w);
      } else {
        length += Math.max(Math.abs(space.lower[i]), Math.abs(space.upper[i]));
      }
    }
    radius = length;
  }

  /** Returns whether the point is out of reach by more than the margin. */
  boolean excludes(double[] point, double margin) {
    return Vectors.length(point[0] - centre[0], point[1] - centre[1], point[2] - centre[2])
        > radius + margin + 1e-12 * radius;
  }

  private double moveCentreToAxis(double[] tool, double[] v, double[] w) {
    double[] toAxis = new double[3];
    double along = 0;
    for (int k = 0; k < 3; k++) {
      int next = (k + 1) % 3;
      int last = (k + 2) % 3;
      toAxis[k] = tool[k] + (w[next] * v[last] - w[last] * v[next]) - centre[k];
      along += toAxis[k] * w[k];
    }
    for (int k = 0; k < 3; k++) {
      toAxis[k] -= along * w[k];
      centre[k] += toAxis[k];
    }
    return Vectors.length(toAxis[0], toAxis[1], toAxis[2]);
  }

  private static double size(Kinematics arm, JointSpace space) {
    int dof = space.dof;
    double[] q = new double[dof];
    double[] j = new double[6 * dof];
    double size = 0;
    for (int sample = 1; sample <= SAMPLES; sample++) {
      for (int i = 0; i < dof; i++) {
        q[i] = space.across(i, (sample * (sample + i) * (i + 1) * GOLDEN_RATIO) % 1, 1);
      }
      arm.jacobian(q, j);
      for (int i = 0; i < dof; i++) {
        size =
            Math.max(
                size,
                space.turns[i] ? Vectors.length(j[i], j[dof + i], j[2 * dof + i]) : Math.abs(q[i]));
      }
    }
    return size > 1e-12 ? size : 1;
  }
}
