package dev.kinegen.runtime.math;

/** Conversions between the rotation in a 12-number pose and its other forms. */
public final class Rotations {
  /** The largest {@link #flaw} of a rotation: it admits floats, and entries with six decimals. */
  public static final double RIGID = 1e-5;

  /** A rotation with a smaller flaw is used as it is, so that its zeros stay zeros. */
  private static final double FLAWLESS = 1e-13;

  /** Below this, the direction of two matrix entries is rounding noise. */
  private static final double GIMBAL_LOCK = 1e-15;

  private Rotations() {}

  public static double[] about(int axis, double angle) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double[] m = new double[12];
    m[4 * axis + axis] = 1;
    m[4 * u + u] = StrictMath.cos(angle);
    m[4 * v + v] = m[4 * u + u];
    m[4 * v + u] = StrictMath.sin(angle);
    m[4 * u + v] = -m[4 * v + u];
    return m;
  }

  /** Returns how far a matrix is from a rotation, as a sum of residuals. */
  public static double flaw(double[] m) {
    return Math.abs(m[0] * m[0] + m[1] * m[1] + m[2] * m[2] - 1)
        + Math.abs(m[4] * m[4] + m[5] * m[5] + m[6] * m[6] - 1)
        + Math.abs(m[0] * m[4] + m[1] * m[5] + m[2] * m[6])
        + Math.abs(m[1] * m[6] - m[2] * m[5] - m[8])
        + Math.abs(m[2] * m[4] - m[0] * m[6] - m[9])
        + Math.abs(m[0] * m[5] - m[1] * m[4] - m[10]);
  }

  /** Makes a pose's rotation rigid, and returns the flaw that it had. */
  public static double makeRigid(double[] m, double[] quaternion) {
    double flaw = flaw(m);
    if (flaw > FLAWLESS) {
      toQuaternion(m, quaternion);
      fromQuaternion(quaternion, m);
    }
    return flaw;
  }

  /** Takes a unit quaternion. */
  public static double[] fromQuaternion(double w, double x, double y, double z) {
    double[] m = new double[12];
    fromQuaternion(new double[] {w, x, y, z}, m);
    return m;
  }

  /** Writes the rotation of a unit quaternion, and leaves the translation. */
  public static void fromQuaternion(double[] quaternion, double[] m) {
    double w = quaternion[0];
    double x = quaternion[1];
    double y = quaternion[2];
    double z = quaternion[3];
    m[0] = 1 - 2 * (y * y + z * z);
    m[1] = 2 * (x * y - w * z);
    m[2] = 2 * (x * z + w * y);
    m[4] = 2 * (x * y + w * z);
    m[5] = 1 - 2 * (x * x + z * z);
    m[6] = 2 * (y * z - w * x);
    m[8] = 2 * (x * z - w * y);
    m[9] = 2 * (y * z + w * x);
    m[10] = 1 - 2 * (x * x + y * y);
  }

  /** Writes w, x, y, z with w not negative. Starting from the largest keeps 180° accurate. */
  public static void toQuaternion(double[] m, double[] quaternion) {
    int i = m[0] >= m[5] && m[0] >= m[10] ? 0 : m[5] >= m[10] ? 1 : 2;
    double trace = m[0] + m[5] + m[10];
    if (trace >= m[5 * i]) {
      quaternion[0] = 1 + trace;
      quaternion[1] = m[9] - m[6];
      quaternion[2] = m[2] - m[8];
      quaternion[3] = m[4] - m[1];
    } else {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      quaternion[0] = m[4 * k + j] - m[4 * j + k];
      quaternion[1 + i] = 1 + 2 * m[5 * i] - trace;
      quaternion[1 + j] = m[4 * i + j] + m[4 * j + i];
      quaternion[1 + k] = m[4 * i + k] + m[4 * k + i];
    }
    double squares = 0;
    for (double part : quaternion) {
      squares += part * part;
    }
    double scale = (quaternion[0] < 0 ? -1 : 1) / Math.sqrt(squares);
    for (int part = 0; part < 4; part++) {
      quaternion[part] *= scale;
    }
  }

  /**
   * Returns a, b, c of Ri(a) Rj(b) Rk(c). The last is read from what remains once the first is
   * undone, so the three agree however near gimbal lock they are.
   */
  public static double[] toEuler(double[] m, int i, int j, int k) {
    int other = 3 - i - j;
    double handed = j == (i + 1) % 3 ? 1 : -1;
    boolean repeats = i == k;
    double cosA = repeats ? -handed * m[4 * other + k] : m[4 * other + k];
    double sinA = repeats ? m[4 * j + k] : -handed * m[4 * j + k];
    double radius = StrictMath.hypot(cosA, sinA);
    double a = radius < GIMBAL_LOCK ? 0 : StrictMath.atan2(sinA, cosA);
    double b =
        repeats
            ? StrictMath.atan2(radius, m[4 * i + k])
            : StrictMath.atan2(handed * m[4 * i + k], radius);
    double[] row = new double[3];
    for (int column = 0; column < 3; column++) {
      row[column] =
          StrictMath.cos(a) * m[4 * j + column]
              + handed * StrictMath.sin(a) * m[4 * other + column];
    }
    double c = StrictMath.atan2(repeats ? -handed * row[other] : handed * row[i], row[j]);
    return new double[] {a, b, c};
  }
}
