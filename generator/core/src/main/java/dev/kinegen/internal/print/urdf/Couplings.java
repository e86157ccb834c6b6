package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * Splits each row's motion into joints on its axis, since a URDF's joint follows one leader at
 * most. Each joint of the arm is on the chain once as itself, in the order of q. Where that order
 * allows, this is in the first row that it moves, so that it comes before its mimics.
 */
final class Couplings {
  /**
   * A part of a row's motion: a factor times a joint of the arm.
   *
   * @param isLeader whether this is that joint itself, whose factor is 1 or -1
   */
  record Term(int joint, BigFraction factor, boolean isLeader) {}

  private Couplings() {}

  /** Returns the terms of each row. */
  static List<List<Term>> of(Description arm) {
    List<List<Term>> rows = new ArrayList<>();
    int joints = 0;
    int leaders = 0;
    for (Row row : arm.rows()) {
      SortedMap<Integer, BigFraction> factors = new TreeMap<>(row.drive().factors());
      if (row.isJoint()) {
        factors.putIfAbsent(joints++, BigFraction.ZERO);
      }
      List<Term> terms = new ArrayList<>();
      for (var entry : factors.entrySet()) {
        BigFraction rest = entry.getValue();
        if (entry.getKey() == leaders) {
          BigFraction sign = rest.signum() < 0 ? BigFraction.MINUS_ONE : BigFraction.ONE;
          terms.add(new Term(leaders++, sign, true));
          rest = rest.subtract(sign);
        }
        if (!rest.isZero()) {
          terms.add(new Term(entry.getKey(), rest, false));
        }
      }
      rows.add(terms);
    }
    return rows;
  }

  /**
   * Returns the type of a joint and of its mimics. Readers wrap a continuous joint's angle, so a
   * whole turn of it must turn every row by whole turns.
   */
  static Robot.Type type(Description arm, int joint) {
    Row own = arm.joints().get(joint);
    if (own.type() == RowType.PRISMATIC) {
      return Robot.Type.PRISMATIC;
    }
    boolean isPeriodic =
        arm.rows().stream()
            .map(row -> row.drive().factors().getOrDefault(joint, BigFraction.ZERO))
            .allMatch(factor -> factor.getDenominator().abs().equals(BigInteger.ONE));
    return own.limits().isEmpty() && isPeriodic ? Robot.Type.CONTINUOUS : Robot.Type.REVOLUTE;
  }
}
