package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.exact.Exact;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Undoes the couplings: gives each joint's value from the motions of the axes.
 *
 * @param shares for each joint that is solved for, the factor of each axis in its value
 * @param isWhole whether whole turns of the joints and whole turns of the axes are the same thing
 */
record Drivetrain(SortedMap<Integer, Amount> shares, boolean isWhole) {
  /** One equation: a sum of joints is a sum of axes. Both sides are kept as amounts. */
  private record Equation(Amount joints, Amount axes) {
    Equation less(Equation pivot, int joint) {
      BigFraction factor = joints.factor(joint);
      return new Equation(
          joints.minus(pivot.joints.times(factor)), axes.minus(pivot.axes.times(factor)));
    }
  }

  /** Gauss-Jordan elimination. The result is empty unless the axes determine every joint. */
  static Optional<Drivetrain> of(Geometry arm, int dof) {
    SortedMap<Integer, Equation> solved = new TreeMap<>();
    for (int axis = 0; axis < arm.axes(); axis++) {
      Equation next =
          new Equation(
              arm.movingAxis(axis).drive(),
              new Amount(new TreeMap<>(Map.of(axis, BigFraction.ONE)), Exact.ZERO));
      for (Map.Entry<Integer, Equation> known : solved.entrySet()) {
        next = next.less(known.getValue(), known.getKey());
      }
      if (!next.joints().isConstant()) {
        int joint = next.joints().joints().firstKey();
        BigFraction scale = next.joints().factor(joint).reciprocal();
        Equation pivot = new Equation(next.joints().times(scale), next.axes().times(scale));
        solved.replaceAll((other, equation) -> equation.less(pivot, joint));
        solved.put(joint, pivot);
      }
    }
    SortedMap<Integer, Amount> shares = new TreeMap<>();
    solved.forEach((joint, equation) -> shares.put(joint, equation.axes()));
    boolean isWhole =
        IntStream.range(0, arm.axes())
            .filter(axis -> arm.movingAxis(axis).turns())
            .mapToObj(
                axis ->
                    Stream.concat(
                        arm.movingAxis(axis).drive().joints().values().stream(),
                        shares.values().stream().map(share -> share.factor(axis))))
            .flatMap(factors -> factors)
            .allMatch(factor -> factor.getDenominator().equals(BigInteger.ONE));
    Drivetrain train = new Drivetrain(shares, isWhole);
    // With other factors, whether a follower agrees would depend on the winding.
    boolean isUndone =
        shares.size() + arm.held().stream().count() == dof
            && (isWhole || shares.size() == arm.axes());
    return Optional.of(train).filter(unused -> isUndone);
  }

  /** Returns the determinant of how the joints move the axes that are no followers. */
  BigFraction determinant() {
    List<Integer> axes =
        shares.values().stream()
            .flatMap(share -> share.joints().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    BigFraction[][] inverse =
        shares.values().stream()
            .map(share -> axes.stream().map(share::factor).toArray(BigFraction[]::new))
            .toArray(BigFraction[][]::new);
    return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(inverse))
        .getDeterminant()
        .reciprocal();
  }

  /** Returns whether an axis only follows from others. */
  boolean isFollower(int axis) {
    return shares.values().stream().noneMatch(share -> share.joints().containsKey(axis));
  }

  boolean hasFollowers(Geometry arm) {
    return shares.size() < arm.axes();
  }
}
