package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.F;

/**
 * The columns of the geometric Jacobian: (axis × lever, axis) for a turn and (axis, 0) for a slide.
 */
final class Jacobians {
  private final Plan plan;
  private final MatrixAlgebra algebra;
  private final Products products;
  private final int dof;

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
    products.outputPose();
  }

  void inToolAxes() {
    for (int i = plan.factors().size() - 1; i >= 0; i--) {
      crossLocally(i, from -> products.toTool(from).transpose(), true);
    }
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
    Matrix lever = products.turned(run, beyond);
    int legs = run.legs().size();
    List<Integer> joints = List.copyOf(run.angle().joints().keySet());
    for (int k = joints.size() - 1; k >= 0; k--) {
      int joint = joints.get(k);
      while (legs > 0 && run.legs().get(legs - 1).angle().joints().containsKey(joint)) {
        lever = products.plusLeg(lever, run, run.legs().get(--legs));
      }
      Matrix frame = before;
      Matrix velocity = algebra.cross(axis, lever);
      if (legs == run.legs().size()) {
        // The frame after the run does as well, and the lever may be sparser there.
        Matrix after = axes.apply(index + 1);
        Matrix unturned = algebra.cross(axis, beyond);
        if (fromTool || after.multipliesWith(unturned) < before.multipliesWith(velocity)) {
          frame = after;
          velocity = unturned;
        }
      }
      column(joint, run.angle(), algebra.times(frame, velocity), algebra.times(before, axis));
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
    Deque<Leg> legs = new ArrayDeque<>(run.legs());
    Matrix rest = lever;
    for (int joint : run.angle().joints().keySet()) {
      while (!legs.isEmpty() && !legs.getFirst().angle().joints().containsKey(joint)) {
        rest = shorten(rest, frame, products.plusLeg(Matrix.ORIGIN, run, legs.removeFirst()));
      }
      column(joint, run.angle(), algebra.cross(axis, rest), axis);
    }
    for (Leg leg : legs) {
      rest = shorten(rest, frame, products.plusLeg(Matrix.ORIGIN, run, leg));
    }
    return rest;
  }

  private Matrix shorten(Matrix lever, Matrix frame, Matrix step) {
    return algebra.place(lever, frame, algebra.signed(-1, step));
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
    for (int joint : slide.length().joints().keySet()) {
      Matrix direction = intoFrame.apply(Matrix.along(slide.axis(), F.C1));
      column(joint, slide.length(), algebra.times(frame, direction), Matrix.ORIGIN);
    }
  }

  /** Writes a joint's column, with the sign that the joint has in the amount. */
  private void column(int joint, Amount amount, Matrix linear, Matrix angular) {
    int sign = Objects.requireNonNull(amount.joints().get(joint));
    for (int row = 0; row < 6; row++) {
      Matrix half = algebra.signed(sign, row < 3 ? linear : angular);
      String name = "j" + (row + 1) + (dof < 10 ? "" : "_") + (joint + 1);
      algebra.output(algebra.arrays().jacobian(), row * dof + joint, name, half.get(row % 3));
    }
  }
}
