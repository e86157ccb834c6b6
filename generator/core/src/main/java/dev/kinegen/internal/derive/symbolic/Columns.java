package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The columns of a geometric Jacobian: (axis × lever, axis) for a turn and (axis, 0) for a slide. A
 * joint that moves several rows has the sum of their columns.
 */
final class Columns {
  /** Adds a multiple of a run's leg to a lever. */
  @FunctionalInterface
  interface LegAdder {
    Matrix plus(Matrix lever, BigFraction weight, Leg leg);
  }

  private record Twist(Matrix linear, Matrix angular) {}

  private final MatrixAlgebra algebra;
  private final int dof;
  private final Map<Integer, Twist> columns = new HashMap<>();

  Columns(MatrixAlgebra algebra) {
    this.algebra = algebra;
    this.dof = algebra.arrays().q().length();
  }

  /** Adds a motion's column to that of each joint in its amount. */
  void add(Amount amount, Matrix linear, Matrix angular) {
    amount.joints().forEach((joint, factor) -> add(joint, factor, linear, angular));
  }

  /**
   * Adds the turns of a run. A joint's lever is the sum of the legs and of what lies beyond them,
   * each weighted by how fast the joint turns it.
   *
   * @param velocity gives axis × lever, in the Jacobian's axes
   * @param axis the run's axis, in the Jacobian's axes
   */
  void add(Run run, Matrix beyond, LegAdder legs, UnaryOperator<Matrix> velocity, Matrix axis) {
    List<Integer> joints = run.joints();
    for (int k = joints.size() - 1; k >= 0; k--) {
      int joint = joints.get(k);
      List<Leg> turned =
          run.legs().stream().filter(leg -> !leg.angle().factor(joint).isZero()).toList();
      // Measured against the outermost part that the joint turns, the usual weights are all 1.
      BigFraction atEnd = run.angle().factor(joint);
      BigFraction unit =
          atEnd.isZero() ? turned.get(turned.size() - 1).angle().factor(joint) : atEnd;
      Matrix lever = atEnd.isZero() ? Matrix.ORIGIN : beyond;
      for (int i = turned.size() - 1; i >= 0; i--) {
        Leg leg = turned.get(i);
        lever = legs.plus(lever, leg.angle().factor(joint).divide(unit), leg);
      }
      add(joint, unit, velocity.apply(lever), atEnd.isZero() ? Matrix.ORIGIN : axis);
    }
  }

  private void add(int joint, BigFraction factor, Matrix linear, Matrix angular) {
    columns.merge(
        joint,
        new Twist(algebra.scaled(factor, linear), algebra.scaled(factor, angular)),
        (a, b) ->
            new Twist(
                algebra.plus(a.linear(), b.linear()), algebra.plus(a.angular(), b.angular())));
  }

  IExpr get(int row, int joint) {
    Twist column = columns.getOrDefault(joint, new Twist(Matrix.ORIGIN, Matrix.ORIGIN));
    return (row < 3 ? column.linear() : column.angular()).get(row % 3);
  }

  void output() {
    for (int joint = 0; joint < dof; joint++) {
      for (int row = 0; row < 6; row++) {
        String name = "j" + (row + 1) + (dof < 10 ? "" : "_") + (joint + 1);
        algebra.output(algebra.arrays().jacobian(), row * dof + joint, name, get(row, joint));
      }
    }
  }
}
