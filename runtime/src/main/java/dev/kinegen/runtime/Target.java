package dev.kinegen.runtime;

import dev.kinegen.runtime.math.Vectors;
import dev.kinegen.runtime.solver.Goal;
import dev.kinegen.runtime.solver.Goal.Kind;

/**
 * What {@link InverseSolver} is to reach: a pose, a point, or a point with a direction or a pitch
 * for the tool's axis. Everything is in the world frame, in metres and radians.
 *
 * <p>A target is mutable, so that a control loop can reuse one, and is not thread-safe. A new one,
 * and one with a number that is not finite, is unreachable.
 */
public final class Target {
  private Kind kind = Kind.POINT;

  /** The rows of [R | p]. R counts only for a pose. */
  private final double[] pose = {1, 0, 0, Double.NaN, 0, 1, 0, Double.NaN, 0, 0, 1, Double.NaN};

  private final double[] direction = new double[3];
  private final double[] toolAxis = new double[3];
  private boolean hasToolAxis;
  private double pitch;
  private int configuration = -1;

  /** Creates a target that asks for nothing reachable yet. */
  public Target() {}

  /**
   * Asks for a whole pose.
   *
   * @param pose the rows of {@code [R | p]}, which are copied
   * @throws IllegalArgumentException if it has fewer than 12 numbers
   */
  public Target setPose(double[] pose) {
    Checks.room("pose", pose, 12);
    System.arraycopy(pose, 0, this.pose, 0, 12);
    kind = Kind.POSE;
    return this;
  }

  /** Asks for a whole pose. */
  public Target setPose(Pose pose) {
    return setPose(pose.rows());
  }

  /** Asks for the tool point, with any orientation. */
  public Target setPoint(double x, double y, double z) {
    return set(Kind.POINT, x, y, z);
  }

  /**
   * Asks for the tool point, with the tool's axis along (dx, dy, dz) and any roll about it.
   *
   * @throws IllegalArgumentException if the direction is zero
   */
  public Target setPointing(double x, double y, double z, double dx, double dy, double dz) {
    normalise("the direction", dx, dy, dz, direction);
    return set(Kind.POINTING, x, y, z);
  }

  /**
   * Asks for the tool point, with the tool's axis rising by {@code pitch} from the world's xy
   * plane: -pi/2 is straight down. Heading and roll are free.
   *
   * @throws IllegalArgumentException if the pitch is past ±pi/2
   */
  public Target setPitched(double x, double y, double z, double pitch) {
    if (Math.abs(pitch) > Math.PI / 2) {
      throw new IllegalArgumentException(
          "pitch is " + pitch + ", but must be from -pi/2 to pi/2 radians");
    }
    this.pitch = pitch;
    return set(Kind.PITCHED, x, y, z);
  }

  /**
   * Asks for the tool point (x, 0, z), with the tool's axis along (cos tilt, 0, sin tilt). For an
   * arm that works in the world's xz plane, this says which way the tool faces, as a pitch cannot:
   * 0 is forwards, pi/2 is up and pi is backwards.
   */
  public Target setPlanar(double x, double z, double tilt) {
    return setPointing(x, 0, z, Trig.cos(tilt), 0, Trig.sin(tilt));
  }

  /**
   * Sets the axis that directions, pitches and tilts aim, in the tool's frame. It stays set. Until
   * then, it is the arm's own {@link Kinematics#toolAxis}.
   *
   * @throws IllegalArgumentException if it is zero or not finite
   */
  public Target setToolAxis(double x, double y, double z) {
    Checks.finite("the tool's axis", Math.abs(x) + Math.abs(y) + Math.abs(z));
    normalise("the tool's axis", x, y, z, toolAxis);
    hasToolAxis = true;
    return this;
  }

  /**
   * Asks for one {@link Kinematics#configuration}, such as that of a taught point. It stays set. A
   * posture on a singularity counts for both its sides.
   *
   * @param label -1, the default, for any
   * @throws IllegalArgumentException unless it is from -1 to 7
   */
  public Target setConfiguration(int label) {
    if (label < -1 || label > 7) {
      throw new IllegalArgumentException("label is " + label + ", but must be from -1 to 7");
    }
    configuration = label;
    return this;
  }

  int configuration() {
    return configuration;
  }

  void copyTo(Goal goal, double[] armsAxis) {
    goal.set(kind, pose, direction, pitch, hasToolAxis ? toolAxis : armsAxis, configuration);
  }

  private Target set(Kind other, double x, double y, double z) {
    kind = other;
    pose[3] = x;
    pose[7] = y;
    pose[11] = z;
    return this;
  }

  private static void normalise(String name, double x, double y, double z, double[] unit) {
    double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    if (largest == 0) {
      throw new IllegalArgumentException(name + " is zero, so it points nowhere");
    }
    // Scaled first, so that the squares neither overflow nor vanish.
    Vectors.set(unit, x / largest, y / largest, z / largest);
    Vectors.normalise(unit);
  }
}
