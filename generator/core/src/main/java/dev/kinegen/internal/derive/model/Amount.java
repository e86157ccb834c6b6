package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.exact.Exact;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * An angle or a length: multiples of joint values, and a constant.
 *
 * @param joints the factor of each joint, by its index from 0; none is zero
 */
public record Amount(SortedMap<Integer, BigFraction> joints, Exact constant) {
  public static final Amount ZERO = of(Exact.ZERO);

  public Amount {
    SortedMap<Integer, BigFraction> moving = new TreeMap<>(joints);
    moving.values().removeIf(BigFraction::isZero);
    joints = Collections.unmodifiableSortedMap(moving);
  }

  public static Amount of(Exact constant) {
    return new Amount(new TreeMap<>(), constant);
  }

  public Amount plus(Amount other) {
    SortedMap<Integer, BigFraction> sum = new TreeMap<>(joints);
    other.joints.forEach((joint, factor) -> sum.merge(joint, factor, BigFraction::add));
    return new Amount(sum, constant.plus(other.constant));
  }

  public Amount minus(Amount other) {
    return plus(other.times(-1));
  }

  public Amount times(int sign) {
    return times(new BigFraction(sign));
  }

  public Amount times(BigFraction factor) {
    SortedMap<Integer, BigFraction> scaled = new TreeMap<>(joints);
    scaled.replaceAll((joint, old) -> old.multiply(factor));
    return new Amount(scaled, constant.times(factor));
  }

  public Amount withConstant(Exact other) {
    return new Amount(joints, other);
  }

  /** Returns how much this grows for each unit of a joint. */
  public BigFraction factor(int joint) {
    return joints.getOrDefault(joint, BigFraction.ZERO);
  }

  /** Returns whether every joint in it is plainly added or subtracted. */
  public boolean isPlainSum() {
    return joints.values().stream().allMatch(factor -> factor.abs().equals(BigFraction.ONE));
  }

  public boolean isConstant() {
    return joints.isEmpty();
  }

  /** Returns whether this is zero however its names are defined. */
  public boolean isBlank() {
    return joints.isEmpty() && constant.terms().isEmpty();
  }
}
