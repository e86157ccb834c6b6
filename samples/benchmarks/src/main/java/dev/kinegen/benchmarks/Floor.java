package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Trig;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The two halves of the UR5e's pose, each alone. No {@code forward} can be faster than the slower.
 */
public class Floor extends Timed {
  private final double[][] postures = Arm.UR5E.postures(INPUTS);
  private final double[][] circles =
      Arrays.stream(postures).map(q -> circles(q, new double[12])).toArray(double[][]::new);
  private final double[] out = new double[12];

  @Benchmark
  public double[] trigonometry() {
    return circles(postures[next()], out);
  }

  @Benchmark
  public double[] products() {
    return products(circles[next()], out);
  }

  /** Writes the cosine and the sine of q1, q2, q23, q234, q5 and q6. */
  static double[] circles(double[] q, double[] out) {
    double q2 = Trig.reduce(q[1]);
    double q23 = q2 + Trig.reduce(q[2]);
    circle(Trig.reduce(q[0]), out, 0);
    circle(q2, out, 2);
    circle(q23, out, 4);
    circle(q23 + Trig.reduce(q[3]), out, 6);
    circle(Trig.reduce(q[4]), out, 8);
    circle(Trig.reduce(q[5]), out, 10);
    return out;
  }

  /** The generated class's 39 multiplies and 22 additions. */
  static double[] products(double[] circles, double[] pose) {
    double c1 = circles[0];
    double s1 = circles[1];
    double c234 = circles[6];
    double s234 = circles[7];
    double c5 = circles[8];
    double s5 = circles[9];
    double c6 = circles[10];
    double s6 = circles[11];
    double reach = -0.425 * circles[2] - 0.3922 * circles[4] + 0.0997 * s234;
    double height = -0.425 * circles[3] - 0.3922 * circles[5] - 0.0997 * c234 + 0.1625;
    row(
        c1 * c234 * c5 + s1 * s5,
        c1 * s234,
        s1 * c5 - c1 * c234 * s5,
        c1 * reach + 0.1333 * s1,
        c6,
        s6,
        pose,
        0);
    row(
        s1 * c234 * c5 - c1 * s5,
        s1 * s234,
        -c1 * c5 - s1 * c234 * s5,
        s1 * reach - 0.1333 * c1,
        c6,
        s6,
        pose,
        4);
    row(s234 * c5, -c234, -s234 * s5, height, c6, s6, pose, 8);
    return pose;
  }

  private static void circle(double angle, double[] out, int at) {
    double cos = Trig.cosReduced(angle);
    double sin = Trig.sinReduced(angle);
    out[at] = cos;
    out[at + 1] = sin;
  }

  private static void row(
      double x, double y, double z, double wrist, double c6, double s6, double[] pose, int at) {
    pose[at] = x * c6 - y * s6;
    pose[at + 1] = -x * s6 - y * c6;
    pose[at + 2] = z;
    pose[at + 3] = wrist + 0.0996 * z;
  }
}
