package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.exact.Exact;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An angle or a length: joint values, each added or subtracted, and a constant.
 *
 * @param joints the sign, 1 or -1, of each joint by its index from 0
 */
public record Amount(SortedMap<Integer, Integer> joints, Exact constant) {
  public static final Amount ZERO = of(Exact.ZERO);

  public Amount {
    joints = Collections.unmodifiableSortedMap(new TreeMap<>(joints));
  }

  public static Amount of(Exact constant) {
    return new Amount(new TreeMap<>(), constant);
  }

  public static Amount joint(int index, int sign) {
    return new Amount(new TreeMap<>(Map.of(index, sign)), Exact.ZERO);
  }

  public Amount plus(Amount other) {
    SortedMap<Integer, Integer> sum = new TreeMap<>(joints);
    other.joints.forEach((joint, sign) -> sum.merge(joint, sign, Integer::sum));
    sum.values().removeIf(sign -> sign == 0);
    return new Amount(sum, constant.plus(other.constant));
  }

  public Amount times(int sign) {
    SortedMap<Integer, Integer> signed = new TreeMap<>(joints);
    signed.replaceAll((joint, old) -> old * sign);
    return new Amount(signed, sign < 0 ? constant.negate() : constant);
  }

  public Amount withConstant(Exact other) {
    return new Amount(joints, other);
  }

  public boolean isConstant() {
    return joints.isEmpty();
  }

  /** Returns whether this is zero however its names are defined. */
  public boolean isBlank() {
    return joints.isEmpty() && constant.terms().isEmpty();
  }
}
