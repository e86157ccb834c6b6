package dev.kinegen.internal.calibrate;

import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chain at some values: its tool's pose, and the derivatives by the steps that are free. */
final class Forward {
  private final Step[] steps;
  private final double[] amounts;
  private final double[] cosines;
  private final double[] sines;

  /** Each step's place among the free ones, or -1. */
  private final int[] columns;

  Forward(List<Step> chain, double[] values, List<Step> free) {
    int[] places = new int[values.length];
    Arrays.fill(places, -1);
    IntStream.range(0, free.size()).forEach(i -> places[free.get(i).index()] = i);
    steps =
        chain.stream()
            .filter(
                step ->
                    values[step.index()] != 0
                        || step.factors().length > 0
                        || places[step.index()] >= 0)
            .toArray(Step[]::new);
    amounts = new double[steps.length];
    cosines = new double[steps.length];
    sines = new double[steps.length];
    columns = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      amounts[i] = values[steps[i].index()];
      cosines[i] = Math.cos(amounts[i]);
      sines[i] = Math.sin(amounts[i]);
      columns[i] = places[steps[i].index()];
    }
  }

  Pose pose(double[] q) {
    return pose(q, new double[0][]);
  }

  /**
   * Returns the pose, and writes a twist for each free step: the tool point's velocity and then the
   * angular velocity, in the instrument's axes.
   */
  Pose pose(double[] q, double[][] twists) {
    double[] m = Pose.IDENTITY.toArray();
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      double[] axis = step.axis();
      double x = m[0] * axis[0] + m[1] * axis[1] + m[2] * axis[2];
      double y = m[4] * axis[0] + m[5] * axis[1] + m[6] * axis[2];
      double z = m[8] * axis[0] + m[9] * axis[1] + m[10] * axis[2];
      if (columns[i] >= 0) {
        screw(step.turns(), x, y, z, m, twists[columns[i]]);
      }
      double amount = amounts[i];
      for (int joint = 0; joint < step.factors().length; joint++) {
        amount += step.factors()[joint] * q[joint];
      }
      if (!step.turns()) {
        m[3] += amount * x;
        m[7] += amount * y;
        m[11] += amount * z;
      } else if (step.factors().length == 0) {
        rotate(m, axis, cosines[i], sines[i]);
      } else {
        rotate(m, axis, Math.cos(amount), Math.sin(amount));
      }
    }
    for (double[] twist : twists) {
      twist[0] += twist[4] * m[11] - twist[5] * m[7];
      twist[1] += twist[5] * m[3] - twist[3] * m[11];
      twist[2] += twist[3] * m[7] - twist[4] * m[3];
    }
    return Pose.fromArray(m);
  }

  /** Writes the twist, at the instrument's origin, of a motion on a line through m's origin. */
  private static void screw(boolean turns, double x, double y, double z, double[] m, double[] to) {
    to[0] = turns ? m[7] * z - m[11] * y : x;
    to[1] = turns ? m[11] * x - m[3] * z : y;
    to[2] = turns ? m[3] * y - m[7] * x : z;
    to[3] = turns ? x : 0;
    to[4] = turns ? y : 0;
    to[5] = turns ? z : 0;
  }

  /** Turns m about a unit vector in its own frame, by Rodrigues' formula on each row. */
  private static void rotate(double[] m, double[] axis, double cos, double sin) {
    double x = axis[0];
    double y = axis[1];
    double z = axis[2];
    for (int row = 0; row < 12; row += 4) {
      double u = m[row];
      double v = m[row + 1];
      double w = m[row + 2];
      double along = (1 - cos) * (x * u + y * v + z * w);
      m[row] = cos * u - sin * (y * w - z * v) + along * x;
      m[row + 1] = cos * v - sin * (z * u - x * w) + along * y;
      m[row + 2] = cos * w - sin * (x * v - y * u) + along * z;
    }
  }
}
