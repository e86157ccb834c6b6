package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.Batches;

/**
 * The loops over many poses, in the form that HotSpot turns into vector instructions: small, with
 * no branch, and with one index for all arrays. The longer ones return XORs for {@link
 * Batches#keep}.
 */
final class Loops {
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

  /** Makes a huge sum infinite, as it may have swallowed a small term. */
  static void addAngle(double[] values, double factor, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] = Batches.bounded(sums[i] + factor * values[i]);
    }
  }

  /** Turns the frames by a fixed angle, from the rows that start at u towards those at v. */
  static void turn(double[][] poses, int u, int v, double cos, double sin, int from, int to) {
    turn(poses[u], poses[v], cos, sin, from, to);
    turn(poses[u + 1], poses[v + 1], cos, sin, from, to);
    turn(poses[u + 3], poses[v + 3], cos, sin, from, to);
  }

  private static void turn(double[] us, double[] vs, double cos, double sin, int from, int to) {
    for (int i = from; i < to; i++) {
      double u = us[i];
      double v = vs[i];
      us[i] = cos * u - sin * v;
      vs[i] = sin * u + cos * v;
    }
  }

  /**
   * Shifts the frames, and turns each by the angle that {@link Batches#halve} left in rows 2 and 6.
   */
  static int turnByHalves(
      double[][] poses, int u, int v, double shiftU, double shiftV, int from, int to) {
    double[] halfXs = poses[2], halfYs = poses[6];
    double[] xUs = poses[u], yUs = poses[u + 1], originUs = poses[u + 3];
    double[] xVs = poses[v], yVs = poses[v + 1], originVs = poses[v + 3];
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

  /** Makes each frame's z axis the cross product of its x and y axis. */
  static int complete(double[][] poses, int from, int to) {
    double[] r11s = poses[0], r12s = poses[1], r13s = poses[2];
    double[] r21s = poses[4], r22s = poses[5], r23s = poses[6];
    double[] r31s = poses[8], r32s = poses[9], r33s = poses[10];
    int xor1 = 0, xor2 = 0, xor3 = 0, xor4 = 0;
    for (int i = from; i < to; i++, xor1 ^= 1, xor2 ^= 2, xor3 ^= 4, xor4 ^= 8) {
      double r11 = r11s[i],
          r12 = r12s[i],
          r21 = r21s[i],
          r22 = r22s[i],
          r31 = r31s[i],
          r32 = r32s[i];
      r13s[i] = r21 * r32 - r31 * r22;
      r23s[i] = r31 * r12 - r11 * r32;
      r33s[i] = r11 * r22 - r21 * r12;
    }
    return xor1 | xor2 | xor3 | xor4;
  }
}
