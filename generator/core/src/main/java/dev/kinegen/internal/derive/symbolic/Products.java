package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Span;
import java.util.HashMap;
import java.util.Map;

/**
 * The rotation and the position of any span of a plan, each multiplied once, in the plan's order.
 */
final class Products {
  private final Plan plan;
  private final MatrixAlgebra algebra;
  private final boolean keepsLevers;
  private final Map<Span, Matrix> rotations = new HashMap<>();
  private final Map<Span, Matrix> positions = new HashMap<>();

  /**
   * With {@code keepsLevers}, a run's legs are added from the tool inwards, so that the partial
   * sums are the levers of a Jacobian. Otherwise they are added in joint order.
   */
  Products(Plan plan, MatrixAlgebra algebra, boolean keepsLevers) {
    this.keepsLevers = keepsLevers;
    this.plan = plan;
    this.algebra = algebra;
  }

  /** Defines the angles in joint order, so that each sum builds on the one before. */
  Products withAnglesFromBase() {
    for (Factor factor : plan.factors()) {
      if (factor instanceof Run run) {
        run.legs().forEach(leg -> algebra.rotation(run.axis(), leg.angle()));
        algebra.rotation(run.axis(), run.angle());
      }
    }
    return this;
  }

  void outputPose() {
    // A long chain's position goes first, as it takes the rotations along one by one.
    if (plan.isShort()) {
      rotation(plan.whole());
    }
    Matrix position = position(plan.whole());
    algebra.outputPose(algebra.arrays().pose(), 0, toTool(0), position);
  }

  /** Returns the rotation from before a factor to the tool. */
  Matrix toTool(int from) {
    return algebra.relabel(rotation(plan.whole().after(from)), plan.end());
  }

  Matrix rotation(Span untrimmed) {
    Span span = plan.trim(untrimmed);
    if (span.size() == 0) {
      return Matrix.IDENTITY;
    }
    Matrix rotation = rotations.get(span);
    if (rotation == null) {
      if (span.size() == 1 && plan.factors().get(span.from()) instanceof Run run) {
        rotation = algebra.rotation(run.axis(), run.angle());
      } else {
        int split = plan.rotations().split(span);
        rotation = algebra.times(rotation(span.before(split)), rotation(span.after(split)));
      }
      rotations.put(span, rotation);
    }
    return rotation;
  }

  Matrix position(Span span) {
    if (span.size() == 0) {
      return Matrix.ORIGIN;
    }
    Matrix position = positions.get(span);
    if (position == null) {
      int split = span.size() == 1 ? span.to() : plan.positions().split(span);
      if (split == span.from() + 1) {
        position = through(plan.factors().get(span.from()), position(span.after(split)));
      } else {
        Matrix origin = position(span.before(split));
        position = algebra.place(origin, rotation(span.before(split)), position(span.after(split)));
      }
      positions.put(span, position);
    }
    return position;
  }

  /** Returns a point beyond a run, turned by it but without its legs. */
  Matrix turned(Run run, Matrix point) {
    return algebra.times(algebra.rotation(run.axis(), run.angle()), point);
  }

  /** Adds a leg of a run to a vector, in the axes from before the run. */
  Matrix plusLeg(Matrix vector, Run run, Leg leg) {
    return plusTurned(vector, run, leg, along(leg));
  }

  /** Returns a leg in its own axes. */
  Matrix along(Leg leg) {
    Matrix local = Matrix.ORIGIN;
    for (Slide slide : leg.slides()) {
      local = algebra.plus(local, algebra.translation(slide.axis(), slide.length()));
    }
    return local;
  }

  /** Adds a vector that is given in a leg's axes. */
  Matrix plusTurned(Matrix vector, Run run, Leg leg, Matrix local) {
    Matrix skewed = algebra.times(algebra.rotation(run.axis(), Amount.of(leg.skew())), local);
    return algebra.place(vector, algebra.rotation(run.axis(), leg.angle()), skewed);
  }

  /** Returns where a point beyond a factor is, seen from before it. */
  private Matrix through(Factor factor, Matrix point) {
    if (factor instanceof Slide slide) {
      return algebra.plus(algebra.translation(slide.axis(), slide.length()), point);
    }
    Run run = (Run) factor;
    if (keepsLevers) {
      Matrix lever = turned(run, point);
      for (int i = run.legs().size() - 1; i >= 0; i--) {
        lever = plusLeg(lever, run, run.legs().get(i));
      }
      return lever;
    }
    Matrix sum = Matrix.ORIGIN;
    for (Leg leg : run.legs()) {
      sum = plusLeg(sum, run, leg);
    }
    return algebra.place(sum, algebra.rotation(run.axis(), run.angle()), point);
  }
}
