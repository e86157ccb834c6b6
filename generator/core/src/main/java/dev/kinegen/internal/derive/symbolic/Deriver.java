package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.plan.CommonNormals;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Plan.Order;
import dev.kinegen.internal.derive.plan.Planner;
import dev.kinegen.internal.derive.symbolic.ToolJacobian.Lever;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import java.util.List;
import java.util.function.Consumer;

/** Derives what can be asked of a chain. */
public final class Deriver {
  private final Chain chain;
  private final Planner planner;
  private final boolean isForReaders;

  private Deriver(Chain chain, Chain planned, boolean isForReaders) {
    this.isForReaders = isForReaders;
    this.chain = chain;
    this.planner = new Planner(planned);
  }

  /**
   * Derives for people to read: in the values of the table, and with the base's factors outermost.
   */
  public static Deriver asWritten(Chain chain) {
    return new Deriver(chain, chain, true);
  }

  /** Derives in whichever values cost least. */
  public static Deriver forSpeed(Chain chain) {
    return new Deriver(chain, CommonNormals.of(chain), false);
  }

  public Derivation pose() {
    Plan plan = isForReaders ? planner.ordered(Order.FROM_TOOL, Order.FROM_TOOL) : planner.pose();
    return derive(algebra -> new Products(plan, algebra, false).withAnglesFromBase().outputPose());
  }

  public Derivation position() {
    Plan plan = planner.position();
    return derive(
        algebra -> {
          Matrix position =
              new Products(plan, algebra, false).withAnglesFromBase().position(plan.whole());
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
    Plan plan = forWorldJacobian(planner);
    return derive(algebra -> new WorldJacobian(plan, algebra, new Columns(algebra)).output());
  }

  /** Derives the tool point's Jacobian in the axes that the first {@code count} sections end in. */
  public Derivation jacobianAfter(int count) {
    FrameJacobian jacobian =
        new FrameJacobian(
            planner.ordered(Order.FROM_TOOL, Order.FROM_TOOL),
            new Planner(chain.part(0, count)).ordered(Order.FROM_TOOL, Order.FROM_TOOL),
            forWorldJacobian(new Planner(chain.part(count, chain.sections().size()))));
    return derive(jacobian::output);
  }

  private Plan forWorldJacobian(Planner part) {
    // From the tool, no joint's frame builds on the one before, which a long chain cannot afford.
    Order rotations = isForReaders && part.isShort() ? Order.FROM_TOOL : Order.FROM_BASE;
    return part.ordered(rotations, Order.FROM_TOOL);
  }

  /** Derives with the lever in either axes, and keeps the cheaper: local ones, in a long chain. */
  public Derivation toolJacobian() {
    Derivation local = toolJacobian(Lever.LOCAL);
    if (!planner.isShort()) {
      return local;
    }
    Derivation inTool = toolJacobian(Lever.TOOL);
    return operations(inTool) < operations(local) ? inTool : local;
  }

  private Derivation toolJacobian(Lever axes) {
    Plan plan = planner.ordered(Order.FROM_TOOL, Order.FROM_TOOL);
    return derive(algebra -> new ToolJacobian(plan, algebra, new Columns(algebra), axes).output());
  }

  private long operations(Derivation jacobian) {
    List<Array> outputs = List.of(KinematicArrays.of(chain.dof()).jacobian());
    return Lowering.lower(jacobian, outputs, new Builder()).nodes().count();
  }

  private Derivation derive(Consumer<MatrixAlgebra> steps) {
    return Symja.with(
        work -> {
          steps.accept(MatrixAlgebra.naming(work, chain.dof()));
          return work.finish();
        });
  }
}
