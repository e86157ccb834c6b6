package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Trig;

/**
 * The pose as a loop over a DH table, on the runtime's sines and cosines. It shows what the
 * derivation adds to those.
 */
final class LoopArm {
  private record Row(double theta, double d, double a, double cosAlpha, double sinAlpha) {
    static Row of(Pose link) {
      double[] m = link.toArray();
      return new Row(
          Math.atan2(m[4], m[0]), link.z(), m[0] * link.x() + m[4] * link.y(), m[10], m[9]);
    }
  }

  private final Row[] table;
  private final double[] pose = new double[12];

  LoopArm(Arm arm) {
    table = arm.links().stream().map(Row::of).toArray(Row[]::new);
  }

  double[] forward(double[] q) {
    double r11 = 1;
    double r12 = 0;
    double r13 = 0;
    double r21 = 0;
    double r22 = 1;
    double r23 = 0;
    double r31 = 0;
    double r32 = 0;
    double r33 = 1;
    double px = 0;
    double py = 0;
    double pz = 0;
    for (int joint = 0; joint < table.length; joint++) {
      Row row = table[joint];
      double angle = Trig.reduce(q[joint]) + row.theta();
      double cos = Trig.cosReduced(angle);
      double sin = Trig.sinReduced(angle);
      double y1 = cos * r12 - sin * r11;
      r11 = cos * r11 + sin * r12;
      px += row.a() * r11 + row.d() * r13;
      r12 = row.cosAlpha() * y1 + row.sinAlpha() * r13;
      r13 = row.cosAlpha() * r13 - row.sinAlpha() * y1;
      double y2 = cos * r22 - sin * r21;
      r21 = cos * r21 + sin * r22;
      py += row.a() * r21 + row.d() * r23;
      r22 = row.cosAlpha() * y2 + row.sinAlpha() * r23;
      r23 = row.cosAlpha() * r23 - row.sinAlpha() * y2;
      double y3 = cos * r32 - sin * r31;
      r31 = cos * r31 + sin * r32;
      pz += row.a() * r31 + row.d() * r33;
      r32 = row.cosAlpha() * y3 + row.sinAlpha() * r33;
      r33 = row.cosAlpha() * r33 - row.sinAlpha() * y3;
    }
    pose[0] = r11;
    pose[1] = r12;
    pose[2] = r13;
    pose[3] = px;
    pose[4] = r21;
    pose[5] = r22;
    pose[6] = r23;
    pose[7] = py;
    pose[8] = r31;
    pose[9] = r32;
    pose[10] = r33;
    pose[11] = pz;
    return pose;
  }
}
