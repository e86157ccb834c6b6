package dev.kinegen.runtime;

/**
 * Fast trigonometry, in radians, with the same bits on every JVM from 17 on.
 *
 * <p>Sine and cosine look up the nearest of 2,048 points on the circle and turn from there by a
 * short series. They are within 3e-16 of {@link StrictMath}. There is no fused multiply-add here:
 * Java 8 lacks it, and without the instruction it is a thousand times slower.
 */
public final class Trig {
  private static final int POINTS = 2048;
  private static final int QUARTER = POINTS / 4;
  private static final double POINTS_PER_RADIAN = POINTS / (2 * Math.PI);

  /** What {@link Math#PI} lacks. */
  private static final double PI_TAIL = 1.2246467991473532e-16;

  // The step in two parts. The head has 24 bits, so its product with a 29-bit count is exact.
  private static final double STEP_HEAD = (float) (2 * Math.PI / POINTS);
  private static final double STEP_TAIL = (2 * Math.PI / POINTS - STEP_HEAD) + 2 * PI_TAIL / POINTS;

  /** Adding this to a whole number leaves the number in the low bits. */
  private static final double TO_LOW_BITS = 0x1.8p52;

  /** The sum of 128 reduced angles is still in the fast range. */
  static final double REDUCED_RANGE = 0x1p13;

  private static final double FAST_RANGE = 0x1p20;

  /** Sines over a turn and a quarter, so that a cosine is a quarter further on. */
  private static final double[] SINES = sines();

  private static final int SLOPES = 128;
  private static final double[] ARCTANGENTS = arctangents();

  // By octant (steep, x negative): the angle of the nearer axis, and the direction from it.
  private static final double[] OCTANT_AXIS = {0, Math.PI / 2, Math.PI, Math.PI / 2};
  private static final double[] OCTANT_DIRECTION = {1, -1, -1, 1};

  private Trig() {}

  /** Returns the sine of any angle; NaN for NaN and the infinities. */
  public static double sin(double angle) {
    return Math.abs(angle) <= FAST_RANGE ? sinReduced(angle) : StrictMath.sin(angle);
  }

  /** Returns the cosine of any angle; NaN for NaN and the infinities. */
  public static double cos(double angle) {
    return Math.abs(angle) <= FAST_RANGE ? cosReduced(angle) : StrictMath.cos(angle);
  }

  /**
   * Returns the angle itself up to ±8,192, else the same direction in [-pi, pi]; NaN for NaN and
   * the infinities. Generated code tests each joint value once, here, so that no branch keeps the
   * JIT from sharing the work of {@link #sinReduced} and {@link #cosReduced}.
   */
  public static double reduce(double angle) {
    return Math.abs(angle) <= REDUCED_RANGE ? angle : wrap(angle);
  }

  /** Returns the sine of a sum of at most 128 results of {@link #reduce}: within ±2^20. */
  public static double sinReduced(double angle) {
    double steps = Math.rint(angle * POINTS_PER_RADIAN);
    int point = lowBits(steps) & (POINTS - 1);
    double rest = rest(angle, steps);
    double sin = SINES[point];
    return sin + (SINES[point + QUARTER] * smallSin(rest) + sin * smallCosMinusOne(rest));
  }

  /** Returns the cosine of a sum of at most 128 results of {@link #reduce}: within ±2^20. */
  public static double cosReduced(double angle) {
    double steps = Math.rint(angle * POINTS_PER_RADIAN);
    int point = lowBits(steps) & (POINTS - 1);
    double rest = rest(angle, steps);
    double cos = SINES[point + QUARTER];
    return cos + (cos * smallCosMinusOne(rest) - SINES[point] * smallSin(rest));
  }

  /** Returns the direction of (x, y) in [-pi, pi], within 5e-16 of {@link StrictMath#atan2}. */
  public static double atan2(double y, double x) {
    double width = Math.abs(x);
    double height = Math.abs(y);
    double linear = Math.min(width, height) / Math.max(width, height);
    if (Double.isNaN(linear)) {
      return StrictMath.atan2(y, x);
    }
    double steps = Math.rint(linear * SLOPES);
    double near = steps * (1.0 / SLOPES);
    double rest = (linear - near) / (1 + linear * near);
    double square = rest * rest;
    double angle =
        ARCTANGENTS[lowBits(steps) & (2 * SLOPES - 1)]
            + (rest + rest * square * (-1.0 / 3 + square * (1.0 / 5)));
    // Signs are as good as random, so a table beats branches.
    int octant = signBit(width - height) + 2 * signBit(x);
    return Math.copySign(OCTANT_AXIS[octant] + OCTANT_DIRECTION[octant] * angle, y);
  }

  private static double wrap(double angle) {
    return StrictMath.atan2(StrictMath.sin(angle), StrictMath.cos(angle));
  }

  private static int lowBits(double whole) {
    return (int) Double.doubleToRawLongBits(whole + TO_LOW_BITS);
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private static double rest(double angle, double steps) {
    return angle - steps * STEP_HEAD - steps * STEP_TAIL;
  }

  private static double smallSin(double angle) {
    return angle + angle * angle * (angle * (-1.0 / 6));
  }

  private static double smallCosMinusOne(double angle) {
    double square = angle * angle;
    return square * (-0.5 + square * (1.0 / 24));
  }

  private static double[] sines() {
    double[] sines = new double[POINTS + QUARTER];
    for (int point = 1; point <= QUARTER; point++) {
      double angle = point * STEP_HEAD + point * STEP_TAIL;
      double sin = StrictMath.sin(angle) - rest(angle, point) * StrictMath.cos(angle);
      sines[point] = sin;
      sines[2 * QUARTER - point] = sin;
      sines[2 * QUARTER + point] = -sin;
      sines[POINTS - point] = -sin;
    }
    System.arraycopy(sines, 0, sines, POINTS, QUARTER);
    return sines;
  }

  /** The length is a power of two, so that a mask stands in for the bounds check. */
  private static double[] arctangents() {
    double[] angles = new double[2 * SLOPES];
    for (int i = 0; i <= SLOPES; i++) {
      angles[i] = StrictMath.atan((double) i / SLOPES);
    }
    return angles;
  }
}
