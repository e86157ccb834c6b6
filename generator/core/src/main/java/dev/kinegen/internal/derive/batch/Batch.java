package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.plan.CommonNormals;
import dev.kinegen.internal.derive.plan.Plan;
import dev.kinegen.internal.derive.plan.Plan.Order;
import dev.kinegen.internal.derive.plan.Planner;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The pose of many postures, as loops that work in place: the rows of the result hold the tool's
 * frame while it is carried to the base, one angle in each loop.
 *
 * @param guards the rows in which a NaN or an infinity marks a pose that the loops got wrong
 */
public record Batch(List<Loop> loops, List<BatchRow> guards) {
  /** With a longer sum, a loop is too large for the JIT to vectorise. */
  private static final int MOST_JOINTS_IN_A_SUM = 8;

  /** Derives the loops, unless they would be slower than one pose after another. */
  public static Optional<Batch> of(Chain chain, Builder builder) {
    Plan plan = new Planner(CommonNormals.of(chain)).ordered(Order.FROM_TOOL, Order.FROM_TOOL);
    List<Move> moves = Move.of(plan.factors());
    if (moves.stream().anyMatch(move -> move.angle().joints().size() > MOST_JOINTS_IN_A_SUM)) {
      return Optional.empty();
    }
    List<Stride> strides = Stride.of(moves);
    Operands operands = new Operands(builder, chain.dof());
    return Axis.ALL.stream()
        .map(spare -> new Walk(operands, plan.end(), spare).loops(strides))
        .min(Comparator.comparingInt(Batch::steps))
        .map(loops -> new Batch(loops, Guards.of(loops)));
  }

  private static int steps(List<Loop> loops) {
    return loops.stream().mapToInt(loop -> loop.body().steps().size()).sum();
  }
}
