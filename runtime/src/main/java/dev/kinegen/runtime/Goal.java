package dev.kinegen.runtime;

/** The pose or point being solved for, and how far another pose is from it. */
final class Goal {
  /** A rotation with a smaller flaw is used as it is, so that its zeros stay zeros. */
  private static final double EXACT = 1e-13;

  /** The goal as a pose; for a point, only the translation counts. */
  final double[] pose = new double[12];

  final double[] point = new double[3];

  /** The move that remains, in world axes: translation in arm sizes, then rotation in radians. */
  final double[] error = new double[6];

  final double size;

  /** How many entries of {@link #error} count: 3 for a point, 6 for a pose. */
  int rows;

  double positionTolerance;
  double angleTolerance;

  private final double[] remaining = new double[12];
  private final double[] quaternion = new double[4];
  private double squaredDistance;
  private double angle;

  Goal(double size) {
    this.size = size;
  }

  /** Returns false unless the goal is finite, and as rigid as rounding or the tolerance allows. */
  boolean setPose(double[] goal) {
    System.arraycopy(goal, 0, pose, 0, 12);
    for (int k = 0; k < 3; k++) {
      point[k] = goal[4 * k + 3];
    }
    rows = 6;
    double flaw = Rotations.flaw(goal);
    if (flaw > EXACT) {
      Rotations.toQuaternion(goal, quaternion);
      Rotations.fromQuaternion(quaternion, pose);
    }
    // The flaw is a sum over the matrix, and about ten times the error in one entry.
    return flaw <= Math.max(Rotations.RIGID, Math.min(10 * angleTolerance, 0.1))
        && Checks.isPoint(point);
  }

  void setPoint(double[] goal) {
    System.arraycopy(goal, 0, point, 0, 3);
    rows = 3;
  }

  boolean isPose() {
    return rows == 6;
  }

  /** Sets {@link #error} for a pose of the tool, and returns the error's squared length. */
  double measure(double[] tool) {
    squaredDistance = 0;
    for (int k = 0; k < 3; k++) {
      double gap = point[k] - tool[4 * k + 3];
      error[k] = gap / size;
      squaredDistance += gap * gap;
    }
    angle = isPose() ? measureRotation(tool) : 0;
    return squaredDistance / (size * size) + angle * angle;
  }

  /** Returns whether the pose last measured is within both tolerances. */
  boolean isMet() {
    return squaredDistance <= positionTolerance * positionTolerance && angle <= angleTolerance;
  }

  /** Goes through a quaternion, since the usual cross products vanish at 180°. */
  private double measureRotation(double[] tool) {
    for (int row = 0; row < 12; row += 4) {
      for (int column = 0; column < 3; column++) {
        int at = 4 * column;
        remaining[row + column] =
            pose[row] * tool[at] + pose[row + 1] * tool[at + 1] + pose[row + 2] * tool[at + 2];
      }
    }
    Rotations.toQuaternion(remaining, quaternion);
    double x = quaternion[1];
    double y = quaternion[2];
    double z = quaternion[3];
    double sin = Math.sqrt(x * x + y * y + z * z);
    double turn = 2 * Trig.atan2(sin, quaternion[0]);
    double scale = sin == 0 ? 0 : turn / sin;
    error[3] = x * scale;
    error[4] = y * scale;
    error[5] = z * scale;
    return turn;
  }
}
