package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Trig;
import dev.kinegen.runtime.math.Rotations;
import dev.kinegen.runtime.math.Vectors;

/** The target being solved for, and how far a pose of the tool is from it. */
public final class Goal {
  /** How much of the tool's orientation is asked for. */
  public enum Kind {
    POINT(3),
    PITCHED(4),
    POINTING(5),
    POSE(6);

    /** How many joints it takes to reach such a goal. */
    final int conditions;

    Kind(int conditions) {
      this.conditions = conditions;
    }
  }

  /** The default tolerance, in arm sizes and in radians. No descent goes on below it. */
  static final double EXACT = 1e-9;

  /** A pitch this near the vertical is a cone too narrow to steer round, so its heading is kept. */
  private static final double STEEP = Math.PI / 2 - 1e-4;

  /** The tool in the frame of the description's, and whether it can be elsewhere than that. */
  public final double[] tool = Pose.IDENTITY.toArray();

  public boolean hasTool;

  final double[] pose = Pose.IDENTITY.toArray();
  final double[] point = new double[3];

  /** The move that remains: translation in arm sizes, then up to three turns in radians. */
  final double[] error = new double[6];

  final double size;
  Kind kind = Kind.POSE;

  /** How many entries of {@link #error} count. */
  int rows;

  /** Whether the goal is finite, and as rigid as rounding or the tolerance allows. */
  boolean isValid;

  private final Settings settings;
  final double[] direction = new double[3];
  final double[] toolAxis = new double[3];
  double pitch;

  /** The label that an answer must have; -1 for any. */
  int configuration;

  private final double[] remaining = new double[12];
  private final double[] quaternion = new double[4];
  private final double[] aim = new double[3];

  // The axes of the turns in the error, for a direction or a pitch.
  private final double[] hinge = new double[3];
  private final double[] sideways = new double[3];

  private double squaredDistance;
  private double angle;

  Goal(double size, Settings settings) {
    this.size = size;
    this.settings = settings;
  }

  /** Copies what a target asks for. Of the rotation, direction and pitch, its kind needs one. */
  public void set(
      Kind kind,
      double[] pose,
      double[] direction,
      double pitch,
      double[] toolAxis,
      int configuration) {
    this.configuration = configuration;
    this.kind = kind;
    this.pitch = pitch;
    rows = kind == Kind.PITCHED && Math.abs(pitch) > STEEP ? 5 : kind.conditions;
    System.arraycopy(pose, 0, this.pose, 0, 12);
    System.arraycopy(direction, 0, this.direction, 0, 3);
    System.arraycopy(toolAxis, 0, this.toolAxis, 0, 3);
    Vectors.set(point, pose[3], pose[7], pose[11]);
    isValid =
        Checks.isPoint(point)
            && (kind != Kind.POSE || makeRigid())
            && (kind != Kind.POINTING || Checks.isPoint(direction))
            && (kind != Kind.PITCHED || !Double.isNaN(pitch));
  }

  double positionTolerance() {
    return settings.positionTolerance;
  }

  /** Sets {@link #error} for a pose of the tool, and returns the error's squared length. */
  double measure(double[] reached) {
    squaredDistance = 0;
    for (int k = 0; k < 3; k++) {
      double gap = point[k] - reached[4 * k + 3];
      error[k] = gap / size;
      squaredDistance += gap * gap;
    }
    angle =
        kind == Kind.POINT ? 0 : kind == Kind.POSE ? measureRotation(reached) : measureAim(reached);
    return squaredDistance / (size * size) + angle * angle;
  }

  /** Turns the angular rows of the last pose's Jacobian into those of the error. */
  void project(double[] jacobian, int dof) {
    if (kind == Kind.POINTING || kind == Kind.PITCHED) {
      for (int at = 3 * dof; at < 4 * dof; at++) {
        double x = jacobian[at];
        double y = jacobian[at + dof];
        double z = jacobian[at + 2 * dof];
        jacobian[at] = hinge[0] * x + hinge[1] * y + hinge[2] * z;
        jacobian[at + dof] = sideways[0] * x + sideways[1] * y + sideways[2] * z;
      }
    }
  }

  /** Returns whether the pose last measured is within both tolerances. */
  boolean isMet() {
    return squaredDistance <= positionTolerance() * positionTolerance()
        && angle <= settings.angleTolerance;
  }

  /** Returns whether it is also within the default tolerances. */
  boolean isMetExactly() {
    return isMet() && squaredDistance <= EXACT * size * EXACT * size && angle <= EXACT;
  }

  boolean hasWideTolerance() {
    return positionTolerance() > EXACT * size || settings.angleTolerance > EXACT;
  }

  /** Returns the largest squared error that can be within the tolerances. */
  double tolerableError() {
    double distance = positionTolerance() / size;
    return distance * distance
        + (kind == Kind.POINT ? 0 : settings.angleTolerance * settings.angleTolerance);
  }

  /** Returns how many arm sizes the tolerances hold to be as bad as a radian. */
  double angleWeight() {
    return kind == Kind.POINT ? 1 : positionTolerance() / size / settings.angleTolerance;
  }

  /** Returns the last distance as a share of its tolerance. */
  double distanceShare() {
    return Math.sqrt(squaredDistance) / positionTolerance();
  }

  double angleShare() {
    return angle / settings.angleTolerance;
  }

  private boolean makeRigid() {
    double flaw = Rotations.makeRigid(pose, quaternion);
    // The flaw is a sum over the matrix, and about ten times the error in one entry.
    return flaw <= Math.max(Rotations.RIGID, Math.min(10 * settings.angleTolerance, 0.1));
  }

  /** Goes through a quaternion, since the usual cross products vanish at 180°. */
  private double measureRotation(double[] reached) {
    for (int row = 0; row < 12; row += 4) {
      for (int column = 0; column < 3; column++) {
        int at = 4 * column;
        remaining[row + column] =
            pose[row] * reached[at]
                + pose[row + 1] * reached[at + 1]
                + pose[row + 2] * reached[at + 2];
      }
    }
    // Most poses that are measured are solutions. For so small a turn, the sine is the angle.
    if (remaining[0] + remaining[5] + remaining[10] > 3 - 1e-12) {
      error[3] = (remaining[9] - remaining[6]) / 2;
      error[4] = (remaining[2] - remaining[8]) / 2;
      error[5] = (remaining[4] - remaining[1]) / 2;
      return Vectors.length(error[3], error[4], error[5]);
    }
    Rotations.toQuaternion(remaining, quaternion);
    double sin = Vectors.length(quaternion[1], quaternion[2], quaternion[3]);
    double turn = 2 * Trig.atan2(sin, quaternion[0]);
    double scale = sin == 0 ? 0 : turn / sin;
    for (int k = 1; k <= 3; k++) {
      error[2 + k] = quaternion[k] * scale;
    }
    return turn;
  }

  /** The error is one turn, about the hinge that swings the tool's axis the shortest way. */
  private double measureAim(double[] reached) {
    Vectors.rotate(reached, toolAxis, aim);
    if (kind == Kind.PITCHED) {
      Vectors.set(hinge, aim[1], -aim[0], 0);
    } else {
      Vectors.cross(aim, direction, hinge);
    }
    double sin = Vectors.normalise(hinge);
    if (sin < 1e-13) {
      Vectors.across(aim, hinge);
    }
    Vectors.cross(aim, hinge, sideways);
    error[3] =
        kind == Kind.PITCHED
            ? pitch - Trig.atan2(aim[2], sin)
            : Trig.atan2(sin, Vectors.dot(aim, direction));
    error[4] = 0;
    return Math.abs(error[3]);
  }
}
