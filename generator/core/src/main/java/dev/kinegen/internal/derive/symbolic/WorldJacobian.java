package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Span;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;

/** The Jacobian in world axes, together with the pose whose products it shares. */
final class WorldJacobian {
  private final Plan plan;
  private final MatrixAlgebra algebra;
  private final Products products;
  private final Columns columns;

  WorldJacobian(Plan plan, MatrixAlgebra algebra, Columns columns) {
    this.plan = plan;
    this.algebra = algebra;
    this.products = new Products(plan, algebra, true).withAnglesFromBase();
    this.columns = columns;
  }

  void output() {
    addColumns();
    columns.output();
    products.outputPose();
  }

  /** Returns the tool point. */
  Matrix addColumns() {
    Matrix point = products.position(plan.whole());
    Matrix lever = point;
    for (int i = 0; i < plan.factors().size(); i++) {
      if (plan.isShort()) {
        crossLocally(i);
      } else {
        lever = crossInWorld(i, lever);
      }
    }
    return point;
  }

  private Matrix worldAxes(int factor) {
    return products.rotation(plan.whole().before(factor));
  }

  /**
   * Takes the cross product where the axis is a coordinate axis, so that it costs nothing and its
   * zeros show. The levers are the partial sums of the position.
   */
  private void crossLocally(int index) {
    Matrix beyond = products.position(plan.whole().after(index + 1));
    Matrix before = worldAxes(index);
    slides(plan.factors().get(index), before);
    if (!(plan.factors().get(index) instanceof Run run)) {
      return;
    }
    Matrix axis = Matrix.along(run.axis(), F.C1);
    Matrix turned = products.turned(run, beyond);
    columns.add(
        run,
        turned,
        (lever, weight, leg) ->
            products.plusTurned(lever, run, leg, algebra.scaled(weight, products.along(leg))),
        lever -> {
          Matrix velocity = algebra.cross(axis, lever);
          if (lever.equals(turned)) {
            // The frame after the run does as well, and the lever may be sparser there.
            Matrix after = worldAxes(index + 1);
            Matrix unturned = algebra.cross(axis, beyond);
            if (after.multipliesWith(unturned) < before.multipliesWith(velocity)) {
              return algebra.times(after, unturned);
            }
          }
          return algebra.times(before, velocity);
        },
        algebra.times(before, axis));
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
      columns.add(leg.angle().minus(angle), algebra.cross(axis, rest), axis);
      angle = leg.angle();
      rest = shorten(rest, frame, products.plusLeg(Matrix.ORIGIN, run, leg));
    }
    columns.add(run.angle().minus(angle), algebra.cross(axis, rest), axis);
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
      columns.add(slide.length(), algebra.times(frame, direction), Matrix.ORIGIN);
    }
  }
}
