package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;

/**
 * The columns of the geometric Jacobian: (axis × lever, axis) for a turn and (axis, 0) for a slide.
 * A joint that moves several rows has the sum of their columns.
 */
final class Jacobians {
  private record Twist(Matrix linear, Matrix angular) {}

  private final Plan plan;
  private final MatrixAlgebra algebra;
  private final Products products;
  private final int dof;
  private final Map<Integer, Twist> columns = new HashMap<>();

  Jacobians(Plan plan, MatrixAlgebra algebra, int dof) {
    this.plan = plan;
    this.algebra = algebra;
    this.products = new Products(plan, algebra, true);
    this.dof = dof;
  }

  void inWorldAxesWithPose() {
    Matrix lever = products.position(plan.whole());
    for (int i = 0; i < plan.factors().size(); i++) {
      if (plan.isShort()) {
        crossLocally(i, this::worldAxes, false);
      } else {
        lever = crossInWorld(i, lever);
      }
    }
    output();
    products.outputPose();
  }

  void inToolAxes() {
    for (int i = plan.factors().size() - 1; i >= 0; i--) {
      crossLocally(i, from -> products.toTool(from).transpose(), true);
    }
    output();
  }

  private Matrix worldAxes(int factor) {
    return products.rotation(plan.whole().before(factor));
  }

  /**
   * Takes the cross product where the axis is a coordinate axis, so that it costs nothing and its
   * zeros show. The levers are the partial sums of the position.
   *
   * @param axes the rotation from the frame before a factor to the Jacobian's axes
   * @param fromTool whether those rotations get cheaper towards the tool
   */
  private void crossLocally(int index, IntFunction<Matrix> axes, boolean fromTool) {
    Matrix beyond = products.position(plan.whole().after(index + 1));
    Matrix before = axes.apply(index);
    slides(plan.factors().get(index), before);
    if (!(plan.factors().get(index) instanceof Run run)) {
      return;
    }
    Matrix axis = Matrix.along(run.axis(), F.C1);
    Matrix turned = products.turned(run, beyond);
    List<Integer> joints = run.joints();
    for (int k = joints.size() - 1; k >= 0; k--) {
      int joint = joints.get(k);
      List<Leg> legs =
          run.legs().stream().filter(leg -> !leg.angle().factor(joint).isZero()).toList();
      // Measured against the outermost part that the joint turns, the usual weights are all 1.
      BigFraction atEnd = run.angle().factor(joint);
      BigFraction unit = atEnd.isZero() ? legs.get(legs.size() - 1).angle().factor(joint) : atEnd;
      Matrix lever = atEnd.isZero() ? Matrix.ORIGIN : turned;
      for (int i = legs.size() - 1; i >= 0; i--) {
        Leg leg = legs.get(i);
        lever =
            products.plusTurned(
                lever,
                run,
                leg,
                algebra.scaled(leg.angle().factor(joint).divide(unit), products.along(leg)));
      }
      Matrix frame = before;
      Matrix velocity = algebra.cross(axis, lever);
      if (legs.isEmpty()) {
        // The frame after the run does as well, and the lever may be sparser there.
        Matrix after = axes.apply(index + 1);
        Matrix unturned = algebra.cross(axis, beyond);
        if (fromTool || after.multipliesWith(unturned) < before.multipliesWith(velocity)) {
          frame = after;
          velocity = unturned;
        }
      }
      add(
          joint,
          unit,
          algebra.times(frame, velocity),
          atEnd.isZero() ? Matrix.ORIGIN : algebra.times(before, axis));
    }
  }

  /**
   * Keeps one lever, in world axes, and shortens it factor by factor; a long chain has too many
   * partial sums to keep. Returns the lever that is left.
   */
  private Matrix crossInWorld(int index, Matrix lever) {
    Matrix frame = worldAxes(index);
    Factor factor = plan.factors().get(index);
    slides(factor, frame);
    if (!(factor instanceof Run run)) {
      return shorten(lever, frame, products.position(new Span(index, index + 1)));
    }
    Matrix axis = algebra.times(frame, Matrix.along(run.axis(), F.C1));
    Matrix rest = lever;
    Amount angle = Amount.ZERO;
    for (Leg leg : run.legs()) {
      add(leg.angle().minus(angle), algebra.cross(axis, rest), axis);
      angle = leg.angle();
      rest = shorten(rest, frame, products.plusLeg(Matrix.ORIGIN, run, leg));
    }
    add(run.angle().minus(angle), algebra.cross(axis, rest), axis);
    return rest;
  }

  private Matrix shorten(Matrix lever, Matrix frame, Matrix step) {
    return algebra.place(lever, frame, algebra.scaled(BigFraction.MINUS_ONE, step));
  }

  private void slides(Factor factor, Matrix frame) {
    if (factor instanceof Slide slide) {
      slide(slide, frame, direction -> direction);
    } else if (factor instanceof Run run) {
      for (Leg leg : run.legs()) {
        for (Slide slide : leg.slides()) {
          slide(slide, frame, direction -> products.plusTurned(Matrix.ORIGIN, run, leg, direction));
        }
      }
    }
  }

  private void slide(Slide slide, Matrix frame, UnaryOperator<Matrix> intoFrame) {
    if (!slide.length().isConstant()) {
      Matrix direction = intoFrame.apply(Matrix.along(slide.axis(), F.C1));
      add(slide.length(), algebra.times(frame, direction), Matrix.ORIGIN);
    }
  }

  /** Adds a motion's column to that of each joint in its amount. */
  private void add(Amount amount, Matrix linear, Matrix angular) {
    amount.joints().forEach((joint, factor) -> add(joint, factor, linear, angular));
  }

  private void add(int joint, BigFraction factor, Matrix linear, Matrix angular) {
    columns.merge(
        joint,
        new Twist(algebra.scaled(factor, linear), algebra.scaled(factor, angular)),
        (a, b) ->
            new Twist(
                algebra.plus(a.linear(), b.linear()), algebra.plus(a.angular(), b.angular())));
  }

  private void output() {
    for (int joint = 0; joint < dof; joint++) {
      Twist column = columns.getOrDefault(joint, new Twist(Matrix.ORIGIN, Matrix.ORIGIN));
      for (int row = 0; row < 6; row++) {
        String name = "j" + (row + 1) + (dof < 10 ? "" : "_") + (joint + 1);
        algebra.output(
            algebra.arrays().jacobian(),
            row * dof + joint,
            name,
            (row < 3 ? column.linear() : column.angular()).get(row % 3));
      }
    }
  }
}
