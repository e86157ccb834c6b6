package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Trig;
import dev.kinegen.runtime.math.Frames;

/**
 * A short cut for a loop of six turns in which axes 2 and 3 are parallel, and 4 and 5 meet, as they
 * do in most collaborative arms.
 *
 * <p>Joint 6 alone places the wrist, where those two meet. Joint 1 can then bring it into the arm's
 * plane in two ways. There, the forearm's direction must suit both the upper arm's length and the
 * angle between axes 4 and 5. By how much it cannot, multiplied over both ways, is a polynomial of
 * degree 16 in the tangent of half of joint 6, so 17 samples give it.
 */
final class OffsetWrist {
  private static final int N = Pencil.N;

  /** Geometry that is off by less, in arm sizes, is left to Newton's method. */
  private static final double EXACT = 1e-13;

  final Roots roots = new Roots();

  /** Whether the two ways are mirror images, so that each root of one serves both. */
  boolean isMirrored;

  private final Bisection bisection = new Bisection(roots);

  /** The links after each joint; the last closes the loop. */
  private final double[][] links;

  /** By sample, the polynomial that is 1 there and 0 at the others. */
  private final double[][] basis = new double[N + 1][N + 1];

  private final double[][] gaps = new double[2][N + 2];
  private final double[][] terms = new double[2][N + 2];
  private final double[] coefficients = new double[N + 1];
  private final double[] sizes = new double[N + 1];
  private final double[][] inverses = new double[3][12];

  // Frame 5 as the goal has it, and then as axis 2 sees it; each with its origin on the wrist.
  private final double[] wrist = new double[12];
  private final double[] seen = new double[12];
  private final double[] frame = new double[12];

  /**
   * From the elbow, with joints 2 and 3 at zero: the frame of axis 4, with its origin on the wrist.
   */
  private final double[] forearm = new double[12];

  // What the last call of gap worked out: the directions of joint 1 and of the forearm.
  private double cos1;
  private double sin1;
  private double foreX;
  private double foreY;
  private double term;

  OffsetWrist(double[][] links) {
    this.links = links;
    for (int j = 0; j <= N; j++) {
      double[] p = basis[j];
      p[0] = 1;
      for (int k = 0; k <= N; k++) {
        double scale = 1 / Trig.sin((angle(j) - angle(k)) / 2);
        for (int i = N; i >= 0 && k != j; i--) {
          p[i] =
              scale
                  * ((i > 0 ? p[i - 1] : 0) * Trig.cos(angle(k) / 2)
                      - p[i] * Trig.sin(angle(k) / 2));
        }
      }
    }
  }

  /** Returns false if the loop is not of this kind, or the roots are in doubt. */
  boolean findRoots() {
    if (!prepare()) {
      return false;
    }
    isMirrored = true;
    for (int j = 0; j <= N + 1; j++) {
      place(j > N ? Math.PI : angle(j));
      for (int way = 0; way < 2; way++) {
        gaps[way][j] = gap(way);
        terms[way][j] = term;
      }
      isMirrored &= Math.abs(gaps[0][j] - gaps[1][j]) <= EXACT * term;
    }
    for (int i = 0; i <= N; i++) {
      coefficients[i] = 0;
      sizes[i] = 0;
    }
    for (int j = 0; j <= N; j++) {
      double value = sample(j);
      double size =
          10
              * (isMirrored
                  ? terms[0][j]
                  : terms[0][j] * Math.abs(gaps[1][j]) + terms[1][j] * Math.abs(gaps[0][j]));
      for (int i = 0; i <= N; i++) {
        coefficients[i] += value * basis[j][i];
        sizes[i] += size * Math.abs(basis[j][i]);
      }
    }
    // One more sample confirms the degree. It is NaN if the wrist came too near axis 1 for the
    // plane.
    if (!(Math.abs(coefficients[N] - sample(N + 1)) <= 1e-14 * sizes[N])) {
      return false;
    }
    bisection.find(coefficients, sizes);
    return !roots.areInDoubt;
  }

  /** Writes the six joints' values for a root: in the way that fits, or in its mirror image. */
  void recover(double root, boolean isImage, double[] values) {
    double angle = 2 * Trig.atan2(root, 1);
    place(angle);
    gap((isMirrored ? isImage : Math.abs(gap(0)) > Math.abs(gap(1))) ? 1 : 0);
    double scale = 1 / Math.sqrt(foreX * foreX + foreY * foreY);
    double elbowX = seen[3] - scale * (foreX * forearm[3] - foreY * forearm[7]);
    double elbowY = seen[7] - scale * (foreY * forearm[3] + foreX * forearm[7]);
    values[0] = Trig.atan2(sin1, cos1);
    values[1] = turn(links[1][3], links[1][7], elbowX, elbowY);
    values[2] = (Trig.atan2(foreY, foreX) - values[1]) * links[1][10];
    values[5] = angle + SixJoints.OFFSET;

    // What is left of the rotation is joint 4, a link, and joint 5.
    Frames.invert(forearm, frame);
    Frames.turn(frame, scale * foreX, -scale * foreY);
    Frames.multiply(frame, seen, frame);
    double[] link = links[3];
    values[3] = turn(link[2], link[6], frame[2], frame[6]);
    values[4] = turn(frame[8], frame[9], link[8], link[9]);
  }

  private boolean prepare() {
    double[] link = links[3];
    double lean = link[2] * link[2] + link[6] * link[6];
    double along = -(link[3] * link[2] + link[7] * link[6]) / lean;
    if (!(Math.abs(links[1][2])
                + Math.abs(links[1][6])
                + Math.abs(link[3] * link[6] - link[7] * link[2])
            <= EXACT
        && lean > 1e-4)) {
      return false;
    }
    Frames.invert(links[0], inverses[0]);
    Frames.invert(links[5], inverses[1]);
    Frames.invert(links[4], inverses[2]);
    Frames.move(inverses[2], false, along);
    Frames.multiply(links[1], links[2], forearm);
    Frames.move(forearm, false, link[11] + along * link[10]);
    forearm[3] -= links[1][3];
    forearm[7] -= links[1][7];
    return true;
  }

  private void place(double angle) {
    Frames.copy(inverses[1], wrist);
    Frames.move(wrist, true, -angle - SixJoints.OFFSET);
    Frames.multiply(wrist, inverses[2], wrist);
  }

  /**
   * Returns how far the direction that both conditions give the forearm is from being of length 1,
   * without dividing.
   */
  private double gap(int way) {
    double[] back = inverses[0];
    double a = back[8] * wrist[3] + back[9] * wrist[7];
    double b = back[8] * wrist[7] - back[9] * wrist[3];
    double c = forearm[11] - back[11] - back[10] * wrist[11];
    double square = a * a + b * b;
    double root = (1 - 2 * way) * Math.sqrt(square - c * c);
    cos1 = (a * c - b * root) / square;
    sin1 = (b * c + a * root) / square;
    Frames.copy(back, seen);
    Frames.turn(seen, cos1, -sin1);
    Frames.multiply(seen, wrist, seen);

    // The conditions are u·e = reach and v·e = bend.
    double x = seen[3];
    double y = seen[7];
    double ux = x * forearm[3] + y * forearm[7];
    double uy = y * forearm[3] - x * forearm[7];
    double vx = seen[2] * forearm[2] + seen[6] * forearm[6];
    double vy = seen[6] * forearm[2] - seen[2] * forearm[6];
    double reach =
        (x * x
                + y * y
                + forearm[3] * forearm[3]
                + forearm[7] * forearm[7]
                - links[1][3] * links[1][3]
                - links[1][7] * links[1][7])
            / 2;
    double bend = links[3][10] - seen[10] * forearm[10];
    double determinant = ux * vy - uy * vx;
    foreX = (reach * vy - bend * uy) * Math.copySign(1, determinant);
    foreY = (bend * ux - reach * vx) * Math.copySign(1, determinant);
    term = square * (reach * reach + ux * ux + uy * uy);
    return square * (foreX * foreX + foreY * foreY - determinant * determinant);
  }

  private double sample(int j) {
    return isMirrored ? gaps[0][j] : gaps[0][j] * gaps[1][j];
  }

  private static double angle(int sample) {
    return sample * (2 * Math.PI / (N + 1));
  }

  private static double turn(double fromX, double fromY, double toX, double toY) {
    return Trig.atan2(fromX * toY - fromY * toX, fromX * toX + fromY * toY);
  }
}
