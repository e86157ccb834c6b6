package dev.kinegen.runtime;

/**
 * What generated classes need to work on many poses at once. Robot code has no need to call it.
 *
 * <p>HotSpot's optimising compiler turns a loop into vector instructions if it is small, has no
 * branch or table, and uses one index for all its arrays.
 *
 * <p>Generated classes get their loops compiled sooner by calling them on no poses. Such a call
 * must return before the loop: one that averages under 70 rounds gets narrow vectors.
 */
public final class Batches {
  /** Fewer poses than this do not repay the start and the end of each loop. */
  private static final int FEWEST = 64;

  private static final boolean HAS_VECTORS =
      hasVectors(
          System.getProperty("java.vm.name", "") + " " + System.getProperty("java.vm.version", ""),
          System.getProperty("java.vm.info", ""),
          System.getProperty("os.arch", ""));

  /** Adding this and taking it away again rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** Times this, a count of 2,048 turns or more overflows. */
  private static final double BRINK = 0x1p1013;

  // A turn in two parts. The head has 32 bits, so its product with a count of turns is exact.
  private static final double TURN_HEAD = 2 * 3.1415926534682512;
  private static final double TURN_TAIL = 2 * 1.2154201013012384e-10;

  // The rational function that meets tan(r/2) at Chebyshev nodes on [-pi, pi], by the squares of
  // its zeros and poles.
  private static final double SCALE = -70.76362928369166;
  private static final double ZERO1 = 39.47843614069425;
  private static final double ZERO2 = 159.63517881761555;
  private static final double ZERO3 = 558.3422398926218;
  private static final double POLE1 = 9.869604401089365;
  private static final double POLE2 = 88.85119262048238;
  private static final double POLE3 = 273.0659131385441;
  private static final double POLE4 = 2079.6901030001077;

  @SuppressWarnings("unused") // written so that the JIT keeps what is written
  private static int kept;

  private Batches() {}

  /**
   * Returns whether a batch should go through loops over all its poses, and not one by one. They
   * work in the rows of the poses, so each of those must be an array of its own.
   */
  public static boolean suits(double[][] q, double[][] poses, int count) {
    if (!HAS_VECTORS || count < FEWEST) {
      return false;
    }
    for (int entry = 0; entry < 12; entry++) {
      if (isAmong(poses[entry], poses, entry) || isAmong(poses[entry], q, q.length)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes, for each angle, a point in the direction of half of it. The whole angle's cosine and
   * sine follow from the point within 2e-15, by one division. From 2,048 turns on, the point is not
   * finite. {@code xs} may be {@code angles}.
   *
   * @throws IllegalArgumentException if the range leaves an array, or {@code xs} is {@code ys}
   */
  public static void halve(double[] angles, double[] xs, double[] ys, int from, int to) {
    // Keep this in one piece. HotSpot inlines no method of over 325 bytes, and a batch is up to a
    // quarter slower with these loops inlined.
    if (from < 0 || from > to) {
      throw new IllegalArgumentException("from " + from + " to " + to + " is not a range");
    }
    if (to > angles.length || to > xs.length || to > ys.length) {
      throw new IllegalArgumentException(
          "angles, xs and ys need a length of at least "
              + to
              + ", but have "
              + angles.length
              + ", "
              + xs.length
              + " and "
              + ys.length);
    }
    if (xs == ys) {
      throw new IllegalArgumentException("xs and ys must be two arrays");
    }
    if (from == to) {
      return;
    }

    // First to within half a turn of 0. In the next loop, this would lengthen a chain of steps that
    // wait on each other.
    for (int i = from; i < to; i++) {
      double turns = angles[i] * (1 / (2 * Math.PI)) + ROUNDER - ROUNDER;
      xs[i] = angles[i] - turns * BRINK * (TURN_HEAD / BRINK) - turns * TURN_TAIL;
    }

    int xor1 = 0;
    int xor2 = 0;
    int xor3 = 0;
    int xor4 = 0;
    for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8) {
      double angle = xs[i];
      double square = angle * angle;
      // HotSpot 17 vectorises chains of products, but not balanced trees of them.
      xs[i] = (square - POLE1) * (square - POLE2) * (square - POLE3) * (square - POLE4);
      ys[i] = angle * SCALE * (square - ZERO1) * (square - ZERO2) * (square - ZERO3);
    }
    keep(xor1 | xor2 | xor3 | xor4);
  }

  /**
   * Returns a sum of angles, or an infinity if that is huge. It may then have swallowed a small
   * angle, and a further term must not hide that by cancelling it.
   */
  public static double bounded(double sum) {
    return sum * (BRINK / 8) * (8 / BRINK);
  }

  /** Returns the first place from {@code from} on that is NaN or infinite, else {@code to}. */
  public static int nextUndefined(double[] row, int from, int to) {
    int i = from;
    while (i < to - 3 && isFinite(row[i] + row[i + 1] + row[i + 2] + row[i + 3])) {
      i += 4;
    }
    while (i < to && isFinite(row[i])) {
      i++;
    }
    return i;
  }

  /**
   * Keeps the JIT from dropping the work behind a number. HotSpot vectorises only loops that it
   * unrolls, and unrolls four times as long a loop if it has four XORs, as checksums do.
   */
  public static void keep(int xors) {
    kept = xors;
  }

  /**
   * The interpreter, the quick compiler alone, Android and 32-bit ARM have none for doubles. Nor
   * has the community edition of GraalVM, whose versions name JVMCI.
   */
  static boolean hasVectors(String vm, String mode, String processor) {
    return vm.contains("64-Bit Server")
        && !vm.contains("jvmci")
        && !mode.contains("interpreted")
        && !mode.contains("client")
        && !processor.startsWith("riscv");
  }

  private static boolean isFinite(double value) {
    return Math.abs(value) <= Double.MAX_VALUE;
  }

  static boolean isAmong(double[] row, double[][] rows, int count) {
    for (int i = 0; i < count; i++) {
      if (rows[i] == row) {
        return true;
      }
    }
    return false;
  }
}
