package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.derive.plan.Plan;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;

/**
 * The Jacobian in the tool's axes, from the tool inwards. A run's legs are measured in the axes at
 * its end, so a column depends only on the rows beyond its joint.
 */
final class ToolJacobian {
  /** The axes that the lever is kept in. */
  enum Lever {
    /** The current frame's: the cross products are free, but every run turns the lever. */
    LOCAL,
    /** The tool's: cheaper for an arm with many joints and few lengths. */
    TOOL
  }

  private final Plan plan;
  private final MatrixAlgebra algebra;
  private final Products products;
  private final Columns columns;
  private final Lever axes;

  /** From the frame that the walk has reached to the tool point. */
  private Matrix beyond = Matrix.ORIGIN;

  ToolJacobian(Plan plan, MatrixAlgebra algebra, Columns columns, Lever axes) {
    this.plan = plan;
    this.algebra = algebra;
    this.products = new Products(plan, algebra, true);
    this.columns = columns;
    this.axes = axes;
  }

  void output() {
    addColumns(factor -> Optional.empty());
    columns.output();
  }

  /** {@code levers} may give the lever beyond a factor, in place of the walk's own. */
  void addColumns(IntFunction<Optional<Matrix>> levers) {
    for (int i = plan.factors().size() - 1; i >= 0; i--) {
      beyond = levers.apply(i).orElse(beyond);
      Matrix toTool = products.toTool(i + 1).transpose();
      if (plan.factors().get(i) instanceof Slide slide) {
        slide(slide, toTool);
        Matrix step = algebra.translation(slide.axis(), slide.length());
        beyond = algebra.place(beyond, axes == Lever.TOOL ? toTool : Matrix.IDENTITY, step);
      } else {
        pass((Run) plan.factors().get(i), toTool);
      }
    }
  }

  private void pass(Run run, Matrix toTool) {
    Matrix toLever = axes == Lever.TOOL ? toTool : Matrix.IDENTITY;
    Matrix fromLever = axes == Lever.TOOL ? Matrix.IDENTITY : toTool;
    Matrix axis = Matrix.along(run.axis(), F.C1);
    Columns.LegAdder legs =
        (lever, weight, leg) ->
            algebra.place(
                lever, toLever, atEnd(run, leg, algebra.scaled(weight, products.along(leg))));
    columns.add(
        run,
        beyond,
        legs,
        lever -> algebra.times(fromLever, algebra.cross(algebra.times(toLever, axis), lever)),
        algebra.times(toTool, axis));
    for (int i = run.legs().size() - 1; i >= 0; i--) {
      Leg leg = run.legs().get(i);
      for (Slide slide : leg.slides()) {
        if (!slide.length().isConstant()) {
          Matrix direction = atEnd(run, leg, Matrix.along(slide.axis(), F.C1));
          columns.add(slide.length(), algebra.times(toTool, direction), Matrix.ORIGIN);
        }
      }
      beyond = legs.plus(beyond, BigFraction.ONE, leg);
    }
    if (axes == Lever.LOCAL) {
      beyond = products.turned(run, beyond);
    }
  }

  private void slide(Slide slide, Matrix toTool) {
    columns.add(
        slide.length(), algebra.times(toTool, Matrix.along(slide.axis(), F.C1)), Matrix.ORIGIN);
  }

  /** Takes a vector from a leg's axes to those at the end of its run. */
  private Matrix atEnd(Run run, Leg leg, Matrix vector) {
    Leg relative = new Leg(leg.angle().minus(run.angle()), leg.skew(), leg.slides());
    return products.plusTurned(Matrix.ORIGIN, run, relative, vector);
  }
}
