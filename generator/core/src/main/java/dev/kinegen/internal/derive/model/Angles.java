package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Value;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Angles with exact sines and cosines, and the multiples of a joint's angle. */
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

  /**
   * Returns {@code factor × q[joint]}, in the range that the sines accept. It is scaled before it
   * is reduced, since a whole turn of the joint need not be a whole turn of the multiple.
   */
  public static Value reducedMultiple(Builder builder, int joint, BigFraction factor) {
    Value scaled = builder.multiply(builder.of(Exact.of(factor.abs())), builder.input("q", joint));
    return builder.apply(Op.REDUCE, scaled).negateIf(factor.signum() < 0);
  }

  private static boolean isWhole(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE);
  }
}
