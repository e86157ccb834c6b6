package dev.kinegen.runtime;

/**
 * What {@link InverseSolver} is to reach: a pose, a point, or a point with a direction or a pitch
 * for the tool's axis. Everything is in the world frame, in metres and radians.
 *
 * <p>A target is mutable, so that a control loop can reuse one, and is not thread-safe. A new one,
 * and one with a number that is not finite, is unreachable.
 */
public final class Target {
  /** How much of the tool's orientation is asked for. */
  enum Kind {
    POINT(3),
    PITCHED(4),
    POINTING(5),
    POSE(6);

    /** How many joints it takes to reach such a target. */
    final int conditions;

    Kind(int conditions) {
      this.conditions = conditions;
    }
  }

  Kind kind = Kind.POINT;

  /** The rows of [R | p]. R counts only for a pose. */
  final double[] pose = {1, 0, 0, Double.NaN, 0, 1, 0, Double.NaN, 0, 0, 1, Double.NaN};

  final double[] direction = new double[3];
  final double[] toolAxis = {0, 0, 1};
  double pitch;

  /** Creates a target that asks for nothing reachable yet, with the tool's z as its axis. */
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
   * Sets the axis that {@link #setPointing} and {@link #setPitched} aim, in the tool's frame. It
   * stays set.
   *
   * @throws IllegalArgumentException if it is zero or not finite
   */
  public Target setToolAxis(double x, double y, double z) {
    Checks.finite("the tool's axis", Math.abs(x) + Math.abs(y) + Math.abs(z));
    normalise("the tool's axis", x, y, z, toolAxis);
    return this;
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
