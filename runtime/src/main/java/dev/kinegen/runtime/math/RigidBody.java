package dev.kinegen.runtime.math;

/** A body that is fixed in a moving frame. It starts with no mass. */
public final class RigidBody {
  /** The share of the trace by which mirrored entries may differ. It admits floats. */
  private static final double ASYMMETRY = 1e-6;

  /** No principal moment exceeds half the trace. A rod's equals it, so 1% allows for rounding. */
  private static final double LARGEST_MOMENT = 0.505;

  private double mass;
  private final double[] centre = new double[3];
  private final double[] inertia = new double[9];
  private final double[] factors = new double[9];
  private final double[] spare = new double[3];

  /**
   * Copies finite values, which are in the frame's axes.
   *
   * @throws IllegalArgumentException if no body has this inertia. Nothing is changed then
   */
  public void set(double mass, double[] centre, double[] inertia) {
    double trace = inertia[0] + inertia[4] + inertia[8];
    boolean isZero = true;
    for (int at = 0; at < 9; at++) {
      if (Math.abs(inertia[at] - inertia[mirror(at)]) > ASYMMETRY * Math.abs(trace)) {
        throw new IllegalArgumentException(
            "inertia must be symmetric, but its entries " + at + " and " + mirror(at) + " differ");
      }
      isZero &= inertia[at] == 0;
      // This matrix is positive definite unless a principal moment is too large.
      factors[at] = (at == mirror(at) ? LARGEST_MOMENT * trace : 0) - inertia[at];
    }
    if (Math.min(inertia[0], Math.min(inertia[4], inertia[8])) < 0
        || !(isZero || Matrices.solveSymmetric(factors, 3, 0, spare))) {
      throw new IllegalArgumentException(
          "inertia is that of no real body: a principal moment is negative, or exceeds the sum of"
              + " the other two");
    }
    this.mass = mass;
    System.arraycopy(centre, 0, this.centre, 0, 3);
    for (int at = 0; at < 9; at++) {
      this.inertia[at] = (inertia[at] + inertia[mirror(at)]) / 2;
    }
  }

  /** Returns the size of its moments of inertia at the end of a lever; 0 only for no body. */
  public double totalInertia(double lever) {
    return mass * (lever * lever + Vectors.dot(centre, centre))
        + (inertia[0] + inertia[4] + inertia[8]);
  }

  /**
   * Writes the force, and the moment about the frame's origin, that a motion takes: Newton's and
   * Euler's equations. Both, like the motion, are in world axes.
   *
   * @param motion the origin's acceleration less gravity, the angular acceleration, and the spin
   */
  public void wrench(double[] pose, double[] motion, double[] wrench) {
    double alphaX = motion[3];
    double alphaY = motion[4];
    double alphaZ = motion[5];
    double wx = motion[6];
    double wy = motion[7];
    double wz = motion[8];

    // The centre of mass: its offset, its velocity about the origin, and the force on it.
    double x = dot(pose, 0, 1, centre[0], centre[1], centre[2]);
    double y = dot(pose, 4, 1, centre[0], centre[1], centre[2]);
    double z = dot(pose, 8, 1, centre[0], centre[1], centre[2]);
    double vx = wy * z - wz * y;
    double vy = wz * x - wx * z;
    double vz = wx * y - wy * x;
    double fx = mass * (motion[0] + (alphaY * z - alphaZ * y) + (wy * vz - wz * vy));
    double fy = mass * (motion[1] + (alphaZ * x - alphaX * z) + (wz * vx - wx * vz));
    double fz = mass * (motion[2] + (alphaX * y - alphaY * x) + (wx * vy - wy * vx));

    // In the frame's axes, where the inertia is constant: the moment I alpha + w x I w.
    double w1 = dot(pose, 0, 4, wx, wy, wz);
    double w2 = dot(pose, 1, 4, wx, wy, wz);
    double w3 = dot(pose, 2, 4, wx, wy, wz);
    double alpha1 = dot(pose, 0, 4, alphaX, alphaY, alphaZ);
    double alpha2 = dot(pose, 1, 4, alphaX, alphaY, alphaZ);
    double alpha3 = dot(pose, 2, 4, alphaX, alphaY, alphaZ);
    double h1 = dot(inertia, 0, 1, w1, w2, w3);
    double h2 = dot(inertia, 3, 1, w1, w2, w3);
    double h3 = dot(inertia, 6, 1, w1, w2, w3);
    double n1 = dot(inertia, 0, 1, alpha1, alpha2, alpha3) + (w2 * h3 - w3 * h2);
    double n2 = dot(inertia, 3, 1, alpha1, alpha2, alpha3) + (w3 * h1 - w1 * h3);
    double n3 = dot(inertia, 6, 1, alpha1, alpha2, alpha3) + (w1 * h2 - w2 * h1);

    double mx = dot(pose, 0, 1, n1, n2, n3) + (y * fz - z * fy);
    double my = dot(pose, 4, 1, n1, n2, n3) + (z * fx - x * fz);
    double mz = dot(pose, 8, 1, n1, n2, n3) + (x * fy - y * fx);
    Vectors.set(wrench, fx, fy, fz);
    wrench[3] = mx;
    wrench[4] = my;
    wrench[5] = mz;
  }

  /** Multiplies a row or a column of a matrix by a vector. */
  private static double dot(double[] m, int first, int stride, double x, double y, double z) {
    return m[first] * x + m[first + stride] * y + m[first + 2 * stride] * z;
  }

  private static int mirror(int at) {
    return at % 3 * 3 + at / 3;
  }
}
