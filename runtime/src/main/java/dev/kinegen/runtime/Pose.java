package dev.kinegen.runtime;

import dev.kinegen.runtime.EulerSequence.Axes;
import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Rotations;
import dev.kinegen.runtime.math.Vectors;
import java.util.Arrays;

/**
 * A frame's rotation R and translation p in a parent frame: the point v of the frame is at {@code R
 * v + p} in the parent. Metres and radians; rotations are right-handed. Immutable, and every array
 * is copied.
 */
public final class Pose {
  /** No rotation and no translation. */
  public static final Pose IDENTITY = translation(0, 0, 0);

  private final double[] m;

  /** Keeps the array. */
  Pose(double[] m) {
    for (int i = 0; i < 12; i++) {
      m[i] += 0.0; // turns -0.0 into 0.0, so that equal poses have equal bits
    }
    this.m = m;
  }

  /**
   * Returns the pose of a 3×4 or 4×4 matrix, given as 12 or 16 numbers, row after row.
   *
   * @throws IllegalArgumentException unless it is finite and rigid within 1e-5
   */
  public static Pose fromArray(double... rows) {
    if (rows.length != 12 && rows.length != 16) {
      throw new IllegalArgumentException("a pose has 12 or 16 numbers, not " + rows.length);
    }
    if (rows.length == 16
        && !(Math.abs(rows[12]) + Math.abs(rows[13]) + Math.abs(rows[14]) + Math.abs(rows[15] - 1)
            <= 1e-6)) {
      throw new IllegalArgumentException(
          "the last row must be 0 0 0 1; transpose a matrix that is stored by columns");
    }
    if (!Checks.isPose(rows)) {
      throw new IllegalArgumentException(
          "not a rotation within 1e-5 and a finite translation: " + Arrays.toString(rows));
    }
    return new Pose(Arrays.copyOf(rows, 12));
  }

  /**
   * Returns the pose of a 3×4 or 4×4 matrix, indexed by row and then column.
   *
   * @throws IllegalArgumentException unless it is finite and rigid within 1e-5
   */
  public static Pose fromMatrix(double[][] matrix) {
    double[] rows = new double[4 * matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      Checks.length("a row", matrix[row], 4);
      System.arraycopy(matrix[row], 0, rows, 4 * row, 4);
    }
    return fromArray(rows);
  }

  /** Returns a translation without rotation. */
  public static Pose translation(double x, double y, double z) {
    return new Pose(new double[] {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z});
  }

  /** Returns a rotation about the x axis. */
  public static Pose rotationX(double angle) {
    return new Pose(Rotations.about(0, angle));
  }

  /** Returns a rotation about the y axis. */
  public static Pose rotationY(double angle) {
    return new Pose(Rotations.about(1, angle));
  }

  /** Returns a rotation about the z axis. */
  public static Pose rotationZ(double angle) {
    return new Pose(Rotations.about(2, angle));
  }

  /** Returns the rotation Rz(yaw) Ry(pitch) Rx(roll), as URDF defines it. */
  public static Pose fromRpy(double roll, double pitch, double yaw) {
    return fromEuler(EulerSequence.XYZ, Axes.FIXED, roll, pitch, yaw);
  }

  /** Returns the rotation by three angles, given in the order of the sequence's letters. */
  public static Pose fromEuler(
      EulerSequence sequence, Axes axes, double first, double second, double third) {
    boolean moving = axes == Axes.MOVING;
    return new Pose(Rotations.about(sequence.axis(0, axes), moving ? first : third))
        .times(new Pose(Rotations.about(sequence.axis(1, axes), second)))
        .times(new Pose(Rotations.about(sequence.axis(2, axes), moving ? third : first)));
  }

  /**
   * Returns the rotation of the quaternion w + xi + yj + zk, which need not have length 1.
   *
   * @throws IllegalArgumentException if it is zero or not finite
   */
  public static Pose fromQuaternion(double w, double x, double y, double z) {
    double length = length("quaternion", StrictMath.hypot(w, x), y, z);
    return new Pose(Rotations.fromQuaternion(w / length, x / length, y / length, z / length));
  }

  /**
   * Returns the rotation by an angle about the axis (x, y, z), which need not have length 1.
   *
   * @throws IllegalArgumentException if the axis is zero or not finite
   */
  public static Pose fromAxisAngle(double x, double y, double z, double angle) {
    double length = length("axis", x, y, z);
    double sin = StrictMath.sin(angle / 2);
    return new Pose(
        Rotations.fromQuaternion(
            StrictMath.cos(angle / 2), x / length * sin, y / length * sin, z / length * sin));
  }

  /** Returns this rotation with another translation. */
  public Pose withTranslation(double x, double y, double z) {
    double[] moved = toArray();
    moved[3] = x;
    moved[7] = y;
    moved[11] = z;
    return new Pose(moved);
  }

  /** Returns the product {@code this × child}: the parent's view of a pose given in this frame. */
  public Pose times(Pose child) {
    double[] product = new double[12];
    Frames.multiply(m, child.m, product);
    return new Pose(product);
  }

  /** Returns the parent's pose in this frame: R transposed, and the translation turned back. */
  public Pose inverse() {
    double[] inverse = new double[12];
    Frames.invert(m, inverse);
    return new Pose(inverse);
  }

  /**
   * Returns the pose that is a share of the way to another: along the straight line, and by the
   * shorter turn about one axis, both at a steady rate. Of two half turns, it takes the same one
   * for every share.
   *
   * @param share 0 for exactly this pose, and 1 for exactly the other; beyond them the motion goes
   *     on
   * @throws IllegalArgumentException if the share is not finite
   */
  public Pose interpolate(Pose to, double share) {
    Checks.finite("share", share);
    double[] turn = inverse().times(to).toAxisAngle();
    // The axis is the same in both frames. Starting from the nearer end makes both ends exact.
    Pose end = share <= 0.5 ? this : to;
    double step = share <= 0.5 ? share : share - 1;
    return end.times(fromAxisAngle(turn[0], turn[1], turn[2], step * turn[3]))
        .withTranslation(
            end.x() + step * (to.x() - x()),
            end.y() + step * (to.y() - y()),
            end.z() + step * (to.z() - z()));
  }

  /** Returns {@code R v + p}: where a point of this frame is in the parent. */
  public double[] transformPoint(double x, double y, double z) {
    double[] turned = transformDirection(x, y, z);
    return new double[] {turned[0] + x(), turned[1] + y(), turned[2] + z()};
  }

  /** Returns {@code R v}: a direction of this frame in the parent's axes. */
  public double[] transformDirection(double x, double y, double z) {
    return new double[] {
      m[0] * x + m[1] * y + m[2] * z,
      m[4] * x + m[5] * y + m[6] * z,
      m[8] * x + m[9] * y + m[10] * z
    };
  }

  /** Returns the translation along the parent's x axis. */
  public double x() {
    return m[3];
  }

  /** Returns the translation along the parent's y axis. */
  public double y() {
    return m[7];
  }

  /** Returns the translation along the parent's z axis. */
  public double z() {
    return m[11];
  }

  /** Returns the 12 numbers of {@code [R | p]}, row after row, as {@link Kinematics} uses them. */
  public double[] toArray() {
    return m.clone();
  }

  /** Returns the array itself, to be read only. */
  double[] rows() {
    return m;
  }

  /** Returns the 16 numbers of the 4×4 matrix, row after row. */
  public double[] toArray4x4() {
    double[] rows = Arrays.copyOf(m, 16);
    rows[15] = 1;
    return rows;
  }

  /** Returns the 4×4 matrix, indexed by row and then column. */
  public double[][] toMatrix() {
    return new double[][] {
      Arrays.copyOfRange(m, 0, 4),
      Arrays.copyOfRange(m, 4, 8),
      Arrays.copyOfRange(m, 8, 12),
      {0, 0, 0, 1}
    };
  }

  /** Returns roll, pitch and yaw as in {@link #fromRpy}. At gimbal lock the yaw is 0. */
  public double[] toRpy() {
    return toEuler(EulerSequence.XYZ, Axes.FIXED);
  }

  /**
   * Returns the three angles of {@link #fromEuler}. The outer ones are in [-pi, pi]; the middle one
   * is in [0, pi] if the sequence repeats an axis, else in [-pi/2, pi/2]. At gimbal lock the
   * leftmost factor of the product is 0: the first angle on moving axes, the third on fixed ones.
   */
  public double[] toEuler(EulerSequence sequence, Axes axes) {
    double[] angles =
        Rotations.toEuler(
            m, sequence.axis(0, axes), sequence.axis(1, axes), sequence.axis(2, axes));
    return axes == Axes.MOVING ? angles : new double[] {angles[2], angles[1], angles[0]};
  }

  /** Returns the unit quaternion as w, x, y, z, with w not negative. */
  public double[] toQuaternion() {
    double[] quaternion = new double[4];
    Rotations.toQuaternion(m, quaternion);
    return quaternion;
  }

  /** Returns x, y, z of the unit axis and the angle in [0, pi]. No rotation has the axis z. */
  public double[] toAxisAngle() {
    double[] q = toQuaternion();
    double sin = StrictMath.hypot(q[1], StrictMath.hypot(q[2], q[3]));
    return sin == 0
        ? new double[] {0, 0, 1, 0}
        : new double[] {q[1] / sin, q[2] / sin, q[3] / sin, 2 * StrictMath.atan2(sin, q[0])};
  }

  /**
   * Returns whether another pose is within a distance of this one, and turned from it by no more
   * than an angle.
   *
   * @throws IllegalArgumentException if a tolerance is negative or NaN
   */
  public boolean isNear(Pose other, double metres, double radians) {
    if (!(metres >= 0 && radians >= 0)) {
      throw new IllegalArgumentException(
          "tolerances must not be negative, but are " + metres + " and " + radians);
    }
    // The difference of two rotations has the norm sqrt(8) sin(angle / 2), and is zero if they are
    // equal.
    double squares = 0;
    for (int i = 0; i < 11; i++) {
      squares += i % 4 == 3 ? 0 : (m[i] - other.m[i]) * (m[i] - other.m[i]);
    }
    return Vectors.length(x() - other.x(), y() - other.y(), z() - other.z()) <= metres
        && 2 * StrictMath.asin(Math.min(1, Math.sqrt(squares / 8))) <= radians;
  }

  /** Returns whether all 12 numbers are the same, without any tolerance; see {@link #isNear}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Pose && Arrays.equals(m, ((Pose) other).m);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(m);
  }

  @Override
  public String toString() {
    return "Pose{xyz="
        + Arrays.toString(new double[] {x(), y(), z()})
        + ", rpy="
        + Arrays.toString(toRpy())
        + "}";
  }

  private static double length(String name, double x, double y, double z) {
    double length = Checks.finite("the " + name, StrictMath.hypot(x, StrictMath.hypot(y, z)));
    if (length == 0) {
      throw new IllegalArgumentException("the " + name + " is zero, so it gives no rotation");
    }
    return length;
  }
}
