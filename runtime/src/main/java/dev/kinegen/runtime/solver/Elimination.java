package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Trig;
import dev.kinegen.runtime.math.Frames;
import java.util.Arrays;

/**
 * Solves a closed loop of six joints, after Raghavan and Roth, and Kohli and Osvatic.
 *
 * <p>The loop is {@code Za Ca Zb Cb Zc Cc Zf Cf Ze Ce Zd Cd = I}. Joint f does not move its own
 * axis, so that axis is the same line whether it is reached through a, b and c or backwards through
 * d and e. Fourteen quantities of a line are each linear in every joint's sine and cosine. Six do
 * not depend on a, and the other eight are linear in x = tan(a/2). With their multiples by tan(b/2)
 * they are 28 equations in 28 products of b, c, d and e: a {@link Pencil}, whose roots give a, and
 * whose solutions give the other joints.
 */
final class Elimination {
  private static final int LINE = 14;

  /** The quantities that a turn about z keeps come first. The rest are the x and y of 4 vectors. */
  private static final int KEPT = 6;

  /** The unknowns are 12 products of b and c, and then twice the 8 of d and e. */
  private static final int FAR = 12;

  // Three values of a turn and of a slide, which fix what is linear in 1, cos, sin or 1, s, s².
  private static final double[] COSINES = {1, 0, -1};
  private static final double[] SINES = {0, 1, 0};
  private static final double[] SLIDES = {0, 1, -1};

  /** The links Ca, Cb, Cc, Cf, Ce and Cd. */
  final double[][] links = new double[6][12];

  /** Whether each joint turns; a and f must. */
  final boolean[] turns = new boolean[6];

  final Pencil pencil = new Pencil();

  private final double[][] inverses = new double[3][12];
  private final double[][] near = new double[9][LINE];
  private final double[][] far = new double[9][LINE];
  private final double[] line = new double[6];
  private final double[] inner = new double[6];

  private final double[] frame = new double[12];

  /** Builds the pencil, and returns false if this way round the loop is degenerate. */
  boolean prepare() {
    for (int i = 0; i < 3; i++) {
      Frames.invert(links[3 + i], inverses[i]);
    }
    sample(links[2], 2, links[1], 1, links[0], near);
    sample(inverses[0], 4, inverses[1], 5, inverses[2], far);
    fit(near, 2, 1, true);
    fit(far, 4, 5, false);
    for (int k = 0; k < KEPT; k++) {
      combine(k, -1, 1, pencil.c, 2 * k);
    }
    // Half of a's turn takes the near side to where half a turn back takes the far side.
    for (int k = KEPT; k < LINE; k++) {
      combine(k, -1, 1, pencil.a, 2 * (k - KEPT));
      combine(k ^ 1, 1, k % 2 == 0 ? -1 : 1, pencil.b, 2 * (k - KEPT));
    }
    return pencil.reduce();
  }

  /** Writes the six joints' values, in the order of the loop, for one of the pencil's roots. */
  void recover(double x, double[] values) {
    double[] u = pencil.solutionAt(x);
    values[0] = 2 * Trig.atan2(x, 1);
    values[1] = ratio(u, 3, turns[1]);
    values[2] = ratio(u, 1, turns[2]);
    // Of the two copies of the products, the one that is multiplied by tan(b/2) can be the larger.
    int shift = Math.abs(values[1]) > Math.PI / 2 ? 1 : 0;
    double one = 0;
    for (int i = 0; i < 9; i++) {
      one += weight(i) * u[3 * shift + i];
    }
    int at = FAR + 8 * shift;
    values[4] = -farValue(u[at] / one, u[at + 1] / one, turns[4]);
    values[5] = -farValue(u[at + 2] / one, u[at + 5] / one, turns[5]);

    // What is left of the loop, from after f round to before it, is f's turn backwards.
    Frames.copy(links[3], frame);
    for (int i = 4; i < 9; i++) {
      Frames.move(frame, turns[i % 6], values[i % 6]);
      Frames.multiply(frame, links[i % 6], frame);
    }
    values[3] = Trig.atan2(frame[1], frame[0]);
  }

  /**
   * Carries f's axis through two joints, at three values of each. The second's index is the larger
   * step.
   */
  private void sample(
      double[] start, int first, double[] between, int second, double[] end, double[][] lines) {
    for (int i = 0; i < 3; i++) {
      for (int k = 0; k < 3; k++) {
        inner[k] = start[4 * k + 3];
        inner[3 + k] = start[4 * k + 2];
      }
      carry(inner, turns[first], i, between, inner);
      for (int j = 0; j < 3; j++) {
        carry(inner, turns[second], j, end, line);
        describe(lines[3 * j + i]);
      }
    }
  }

  /** Moves a point and a direction by one of a joint's three values, and then by a link. */
  private static void carry(double[] from, boolean turns, int value, double[] link, double[] to) {
    double cos = turns ? COSINES[value] : 1;
    double sin = turns ? SINES[value] : 0;
    for (int at = 0; at < 6; at += 3) {
      double x = cos * from[at] - sin * from[at + 1];
      double y = sin * from[at] + cos * from[at + 1];
      double z = from[at + 2] + (turns || at > 0 ? 0 : SLIDES[value]);
      for (int k = 0; k < 3; k++) {
        to[at + k] =
            link[4 * k] * x
                + link[4 * k + 1] * y
                + link[4 * k + 2] * z
                + (at > 0 ? 0 : link[4 * k + 3]);
      }
    }
  }

  /** Writes p·p, p·l and the vectors l, p, p × l and (p·p) l - 2 (p·l) p of the line. */
  private void describe(double[] out) {
    double square = line[0] * line[0] + line[1] * line[1] + line[2] * line[2];
    double along = line[0] * line[3] + line[1] * line[4] + line[2] * line[5];
    out[0] = square;
    out[1] = along;
    for (int k = 0; k < 3; k++) {
      int next = k == 2 ? 0 : k + 1;
      int last = k == 0 ? 2 : k - 1;
      int at = k == 2 ? 2 : KEPT + k;
      int stride = k == 2 ? 1 : 2;
      out[at] = line[3 + k];
      out[at + stride] = line[k];
      out[at + 2 * stride] = line[next] * line[3 + last] - line[last] * line[3 + next];
      out[at + 3 * stride] = square * line[3 + k] - 2 * along * line[k];
    }
  }

  /** Turns the samples into coefficients: of powers of tan(angle/2), or of 1, cos and sin. */
  private void fit(double[][] lines, int first, int second, boolean inHalfAngles) {
    for (int i = 0; i < 3; i++) {
      fit(lines[3 * i], lines[3 * i + 1], lines[3 * i + 2], turns[first], inHalfAngles);
    }
    for (int i = 0; i < 3; i++) {
      fit(lines[i], lines[3 + i], lines[6 + i], turns[second], inHalfAngles);
    }
  }

  private static void fit(double[] a, double[] b, double[] c, boolean turns, boolean inHalfAngles) {
    for (int k = 0; k < LINE; k++) {
      double first = a[k];
      double second = b[k];
      double third = c[k];
      if (!turns) {
        b[k] = (second - third) / 2;
        c[k] = (second + third) / 2 - first;
      } else if (inHalfAngles) {
        b[k] = 2 * second - first - third;
      } else {
        a[k] = (first + third) / 2;
        b[k] = (first - third) / 2;
        c[k] = second - a[k];
      }
    }
  }

  /**
   * Writes {@code scale × (near + sign × far)} for one quantity, and below it its multiple by
   * tan(b/2).
   */
  private void combine(int quantity, int sign, int scale, double[][] rows, int first) {
    double[] row = rows[first];
    double[] multiple = rows[first + 1];
    Arrays.fill(row, 0);
    Arrays.fill(multiple, 0);
    for (int i = 0; i < 9; i++) {
      row[i] = scale * (near[i][quantity] + sign * weight(i) * far[0][quantity]);
      multiple[3 + i] = row[i];
    }
    for (int i = 0; i < 8; i++) {
      row[FAR + i] = scale * sign * far[i + 1][quantity];
      multiple[FAR + 8 + i] = row[FAR + i];
    }
  }

  /**
   * Returns a product's coefficient in the half-angle denominators that everything is multiplied
   * by.
   */
  private int weight(int product) {
    int ofB = product / 3;
    int ofC = product % 3;
    return (ofB == 0 || (ofB == 2 && turns[1])) && (ofC == 0 || (ofC == 2 && turns[2])) ? 1 : 0;
  }

  /** Reads a joint from the largest pair of products that differ by one power of it. */
  private static double ratio(double[] u, int step, boolean turns) {
    int best = 0;
    double largest = 0;
    for (int at = 0; at + step < FAR; at++) {
      double size = Math.abs(u[at]) + Math.abs(u[at + step]);
      if (size > largest && (step == 3 || at % 3 < 2)) {
        largest = size;
        best = at;
      }
    }
    double sign = Math.copySign(1, u[best]);
    return turns ? 2 * Trig.atan2(sign * u[best + step], sign * u[best]) : u[best + step] / u[best];
  }

  private static double farValue(double first, double second, boolean turns) {
    return turns ? Trig.atan2(second, first) : first;
  }
}
