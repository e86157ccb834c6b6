package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.Batches;

/**
 * The loops over many poses, in the form that HotSpot turns into vector instructions: small, with
 * no branch, and with one index for all arrays. A sum of two products is written as a difference,
 * which HotSpot vectorises more reliably. The longer ones return XORs for {@link Batches#keep}.
 */
final class Loops {
  /**
   * Makes angles from 8,192 rad on overflow, so that they are redone. A huge part of a sum may have
   * swallowed a small one, and may be the angle of another pass.
   */
  private static final double OVERFLOW = 0x1p1011;

  private Loops() {}

  static void add(double constant, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += constant;
    }
  }

  static void add(double[] values, double factor, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** Writes {@code constant + f a + g b}, or an infinity if that or its first part is huge. */
  static void sumAngles(
      double constant,
      double f,
      double[] as,
      double g,
      double[] bs,
      double[] sums,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      double part = (constant + f * as[i]) * OVERFLOW * (1 / OVERFLOW);
      sums[i] = (part - -g * bs[i]) * OVERFLOW * (1 / OVERFLOW);
    }
  }

  /** Turns vectors by a fixed angle. */
  static void turn(double[] us, double[] vs, double cos, double sin, int from, int to) {
    for (int i = from; i < to; i++) {
      double u = us[i];
      double v = vs[i];
      us[i] = cos * u - sin * v;
      vs[i] = sin * u - -cos * v;
    }
  }

  /**
   * Shifts the frames, and turns each by the angle that {@link Batches#halve} left in the spare
   * column.
   */
  static int turnFrames(
      double[][] poses, int spare, int u, int v, double shiftU, double shiftV, int from, int to) {
    int x = (spare + 1) % 3, y = (spare + 2) % 3;
    double[] halfXs = poses[spare], halfYs = poses[4 + spare];
    double[] xUs = poses[u + x], yUs = poses[u + y], originUs = poses[u + Pass.ORIGIN];
    double[] xVs = poses[v + x], yVs = poses[v + y], originVs = poses[v + Pass.ORIGIN];
    int xor1 = 0, xor2 = 0, xor3 = 0, xor4 = 0;
    for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8) {
      double halfX = halfXs[i], halfY = halfYs[i];
      double xU = xUs[i], yU = yUs[i], originU = originUs[i] + shiftU;
      double xV = xVs[i], yV = yVs[i], originV = originVs[i] + shiftV;
      double square = halfX * halfX;
      double scale = 2 / (square + halfY * halfY);
      double cos = scale * square - 1;
      double sin = scale * (halfX * halfY);
      xUs[i] = cos * xU - sin * xV;
      xVs[i] = sin * xU + cos * xV;
      yUs[i] = cos * yU - sin * yV;
      yVs[i] = sin * yU + cos * yV;
      originUs[i] = cos * originU - sin * originV;
      originVs[i] = sin * originU + cos * originV;
    }
    return xor1 | xor2 | xor3 | xor4;
  }

  /** Adds the vector (u, v), turned by the angle that {@link Batches#halve} left. */
  static int addTurned(
      double[] halfXs,
      double[] halfYs,
      double u,
      double v,
      double[] us,
      double[] vs,
      int from,
      int to) {
    int xor1 = 0, xor2 = 0, xor3 = 0, xor4 = 0;
    double minusV = -v;
    for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8) {
      double halfX = halfXs[i], halfY = halfYs[i], beforeU = us[i], beforeV = vs[i];
      double square = halfX * halfX;
      double scale = 2 / (square + halfY * halfY);
      double cos = scale * square - 1;
      double sin = scale * (halfX * halfY);
      us[i] = beforeU + (cos * u - sin * v);
      vs[i] = beforeV + (sin * u - cos * minusV);
    }
    return xor1 | xor2 | xor3 | xor4;
  }

  /** Makes each frame's spare axis the cross product of the other two. */
  static int complete(double[][] poses, int spare, int from, int to) {
    int a = (spare + 1) % 3, b = (spare + 2) % 3;
    double[] aXs = poses[a], aYs = poses[4 + a], aZs = poses[8 + a];
    double[] bXs = poses[b], bYs = poses[4 + b], bZs = poses[8 + b];
    double[] xs = poses[spare], ys = poses[4 + spare], zs = poses[8 + spare];
    int xor1 = 0, xor2 = 0, xor3 = 0, xor4 = 0;
    for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8) {
      double aX = aXs[i], aY = aYs[i], aZ = aZs[i], bX = bXs[i], bY = bYs[i], bZ = bZs[i];
      xs[i] = aY * bZ - aZ * bY;
      ys[i] = aZ * bX - aX * bZ;
      zs[i] = aX * bY - aY * bX;
    }
    return xor1 | xor2 | xor3 | xor4;
  }
}
