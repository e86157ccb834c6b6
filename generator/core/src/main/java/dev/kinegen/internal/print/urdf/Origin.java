package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.List;

/** A pose as a URDF writes it. */
record Origin(List<Double> xyz, List<Double> rpy) {
  private static final int DIGITS = 15;
  private static final double NOISE = 1e-15;

  static Origin of(Pose pose) {
    return new Origin(
        rounded(pose.x(), pose.y(), pose.z()),
        Arrays.stream(pose.toRpy()).mapToObj(a -> Math.abs(a) < NOISE ? 0 : a).toList());
  }

  /** Returns a vector's or a tensor's entries without the rounding errors of its products. */
  static List<Double> rounded(double... entries) {
    double least = NOISE * Arrays.stream(entries).map(Math::abs).max().orElseThrow();
    return Arrays.stream(entries)
        .mapToObj(x -> Math.abs(x) < least ? 0 : Double.parseDouble(Decimals.rounded(x, DIGITS)))
        .toList();
  }
}
