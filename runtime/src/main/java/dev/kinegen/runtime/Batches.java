package dev.kinegen.runtime;

/**
 * What generated classes need to work on many poses at once. Robot code has no need to call it.
 *
 * <p>HotSpot's optimising compiler turns a loop into vector instructions if it is tiny, has no
 * branch or table, and uses one index for all its arrays.
 */
public final class Batches {
  /** Fewer poses than this do not repay the start and the end of each loop. */
  private static final int FEWEST = 64;

  private static final boolean HAS_VECTORS =
      hasVectors(
          System.getProperty("java.vm.name", ""),
          System.getProperty("java.vm.info", ""),
          System.getProperty("os.arch", ""));

  /** Adding this and taking it away again rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  // A turn in two parts. The head has 32 bits, so its product with a count of turns is exact.
  private static final double TURN_HEAD = 2 * 3.1415926534682512;
  private static final double TURN_TAIL = 2 * 1.2154201013012384e-10;

  // tan(r/2) as p/q, which meets it at Chebyshev nodes on [-pi, pi]. Of p/r and q, in powers of r².
  private static final double P1 = -0.01717443501628558;
  private static final double P2 = 1.231129949702248e-4;
  private static final double P3 = -2.275420619688422e-7;
  private static final double P4 = 5.876251171295814e-11;
  private static final double Q1 = -0.11768220336590444;
  private static final double Q2 = 0.0017197429370990572;
  private static final double Q3 = -6.335935753544246e-6;
  private static final double Q4 = 5.216415440884155e-9;

  /** Times this, a count of 2,048 turns or more overflows. */
  private static final double BRINK = 0x1p1013;

  // The rational function that meets tan(r/2) at Chebyshev nodes on [-pi, pi], by the squares of
  // its zeros and poles. The first pole is rounded up, to a number that is no double's square.
  private static final double SCALE = 70.76362928369166;
  private static final double ZERO1 = 39.47843614069425;
  private static final double ZERO2 = 159.63517881761555;
  private static final double ZERO3 = 558.3422398926218;
  private static final double POLE1 = 9.869604401089365;
  private static final double POLE2 = 88.85119262048238;
  private static final double POLE3 = 273.0659131385441;
  private static final double POLE4 = 2079.6901030001077;

  private Batches() {}

  /**
   * Returns the tangent of half an angle, from which its cosine and sine follow within 2e-15 with
   * no sign to choose. It is finite up to 2,047 turns, and NaN from 2,048 on.
   */
  public static double halfTangent(double angle) {
    double turns = angle * (1 / (2 * Math.PI)) + ROUNDER - ROUNDER;
    double r = angle - turns * BRINK * (TURN_HEAD / BRINK) - turns * TURN_TAIL;
    double x = r * r;
    // HotSpot 17 vectorises chains of products, but not balanced trees of them.
    double above = r * SCALE * (x - ZERO1) * (x - ZERO2) * (x - ZERO3);
    double below = (POLE1 - x) * (x - POLE2) * (x - POLE3) * (x - POLE4);
    return above / below;
  }

  /**
   * Returns a sum of angles, or an infinity if that is huge. It may then have swallowed a small
   * angle, and a further term must not hide that by cancelling it.
   */
  public static double bounded(double sum) {
    return sum * (BRINK / 8) * (8 / BRINK);
  }

  /** Returns whether this many poses are faster in loops over all of them than one by one. */
  public static boolean paysFor(int count) {
    return HAS_VECTORS && count >= FEWEST;
  }

  /**
   * Writes the cosines and the sines of the first {@code count} angles, within 2e-15 for angles up
   * to ±2^20. Either output may be the angles' array.
   */
  public static void cosSin(double[] angles, double[] cos, double[] sin, int count) {
    for (int i = 0; i < count; i++) {
      double turns = angles[i] * (1 / (2 * Math.PI)) + ROUNDER - ROUNDER;
      double r = angles[i] - turns * TURN_HEAD - turns * TURN_TAIL;
      double x = r * r;
      cos[i] = x;
      sin[i] = r * (0.5 + x * (P1 + x * (P2 + x * (P3 + x * P4))));
    }
    // By the half-angle formulas, no lane needs a sign or a swap.
    for (int i = 0; i < count; i++) {
      double x = cos[i];
      double p = sin[i];
      double q = 1 + x * (Q1 + x * (Q2 + x * (Q3 + x * Q4)));
      double k = (p + p) / (p * p + q * q);
      cos[i] = 1 - k * p;
      sin[i] = k * q;
    }
  }

  /**
   * Returns the first place, from {@code from} on, where a sum of squared angles is too large for
   * {@link #cosSin}, or NaN; {@code to} if there is none.
   */
  public static int nextHuge(double[] squares, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!(squares[i] <= Trig.REDUCED_RANGE * Trig.REDUCED_RANGE)) {
        return i;
      }
    }
    return to;
  }

  /** The interpreter, the quick compiler alone, Android and 32-bit ARM have none for doubles. */
  static boolean hasVectors(String vm, String mode, String processor) {
    return vm.contains("64-Bit Server")
        && !mode.contains("interpreted")
        && !mode.contains("client")
        && !processor.startsWith("riscv");
  }
}
