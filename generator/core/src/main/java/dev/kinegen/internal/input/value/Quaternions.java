package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.runtime.Pose;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;

/** Orientations as users give them in four numbers. */
public final class Quaternions {
  /** Allows for parts that are rounded to two decimals. */
  private static final double NORM_TOLERANCE = 0.02;

  private Quaternions() {}

  /** Returns the rotation of w, x, y and z, or throws the refusal of what is wrong with them. */
  public static Pose rotation(double[] parts, Function<String, RuntimeException> refusal) {
    double norm = MathArrays.safeNorm(parts);
    if (Math.abs(norm - 1) > NORM_TOLERANCE) {
      throw refusal.apply(
          "the quaternion's length is %s, not 1"
              .formatted(Decimals.rounded(Math.min(norm, Double.MAX_VALUE), 3)));
    }
    return Pose.fromQuaternion(parts[0], parts[1], parts[2], parts[3]);
  }
}
