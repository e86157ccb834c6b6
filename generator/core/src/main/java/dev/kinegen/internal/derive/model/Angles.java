package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** The angles that have exact sines and cosines. */
public final class Angles {
  private Angles() {}

  public static Exact quarterTurns(int count) {
    return Exact.PI.times(new BigFraction(count, 2));
  }

  /** Returns whether an angle is written as a multiple of 30° or of 45°. */
  public static boolean hasExactSine(Exact angle) {
    return angle
        .multipleOf(Atom.Constant.PI)
        .filter(turns -> isWhole(turns.multiply(4)) || isWhole(turns.multiply(6)))
        .isPresent();
  }

  private static boolean isWhole(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE);
  }
}
