package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.plan.CommonNormals;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Plan.Order;
import dev.kinegen.internal.derive.plan.Planner;
import java.util.function.Consumer;

/** Derives what can be asked of a chain. */
public final class Deriver {
  private final Chain chain;
  private final Planner planner;

  private Deriver(Chain chain, Chain planned) {
    this.chain = chain;
    this.planner = new Planner(planned);
  }

  /** Derives in the values of the table, for people to read. */
  public static Deriver asWritten(Chain chain) {
    return new Deriver(chain, chain);
  }

  /** Derives in whichever values cost least. */
  public static Deriver forSpeed(Chain chain) {
    return new Deriver(chain, CommonNormals.of(chain));
  }

  public Derivation pose() {
    return derive(algebra -> new Products(planner.pose(), algebra, false).outputPose());
  }

  public Derivation position() {
    Plan plan = planner.position();
    return derive(
        algebra -> {
          Matrix position = new Products(plan, algebra, false).position(plan.whole());
          for (int row = 0; row < 3; row++) {
            algebra.output(algebra.arrays().xyz(), row, "p" + "xyz".charAt(row), position.get(row));
          }
        });
  }

  public Derivation frames() {
    return derive(algebra -> new FrameWalk(algebra).walk(chain));
  }

  /** Derives the pose and the Jacobian in world axes together. */
  public Derivation poseAndJacobian() {
    Plan plan = planner.ordered(Order.FROM_BASE, Order.FROM_TOOL);
    return derive(algebra -> new Jacobians(plan, algebra, chain.dof()).inWorldAxesWithPose());
  }

  public Derivation toolJacobian() {
    Plan plan = planner.ordered(Order.FROM_TOOL, Order.FROM_TOOL);
    return derive(algebra -> new Jacobians(plan, algebra, chain.dof()).inToolAxes());
  }

  private Derivation derive(Consumer<MatrixAlgebra> steps) {
    return Symja.with(
        engine -> {
          Workspace work = new Workspace(engine);
          steps.accept(new MatrixAlgebra(work, chain.dof()));
          return work.finish();
        });
  }
}
