package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.plan.Plan.Order;
import dev.kinegen.internal.derive.plan.RotationOrders.Candidate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Plans a chain's products.
 *
 * <p>A short chain gets a search, polynomial in its length. A long one is dense after a few rows,
 * so all orders cost about the same; it is multiplied from one end, which keeps few values alive
 * and lets its methods be split.
 */
public final class Planner {
  private static final int MOST_RUNS_WHEN_SHORT = 20;
  private static final int MOST_JOINTS_WHEN_SHORT = 12;

  private record Trial(BitSet axialAfter, Candidate rotations, PositionOrder positions) {
    int cost() {
      return rotations.cost() + positions.cost();
    }
  }

  private final Runs runs;
  private final Relabelling end;
  private final boolean isShort;

  public Planner(Chain chain) {
    List<Straightened> sections = Straightened.of(chain);
    runs = new Runs(sections.stream().flatMap(section -> section.motions().stream()).toList());
    end = sections.get(sections.size() - 1).end();
    isShort =
        runs.count() <= MOST_RUNS_WHEN_SHORT
            && sections.stream()
                    .filter(
                        section ->
                            section.motions().stream()
                                .anyMatch(motion -> !motion.amount().isConstant()))
                    .count()
                <= MOST_JOINTS_WHEN_SHORT;
  }

  public boolean isShort() {
    return isShort;
  }

  /** Plans for the whole pose. */
  public Plan pose() {
    if (!isShort) {
      return ordered(Order.FROM_BASE, Order.FROM_BASE);
    }
    RotationOrders orders = new RotationOrders(runs.list());
    return search(orders, orders.candidates());
  }

  /** Plans for the position alone, which needs no product of rotations. */
  public Plan position() {
    return isShort
        ? search(new RotationOrders(runs.list()), List.of(new Candidate(Map.of(), 0)))
        : ordered(Order.FROM_TOOL, Order.FROM_TOOL);
  }

  /** Returns the plan that follows the given orders. */
  public Plan ordered(Order rotations, Order positions) {
    return new Plan(runs.factors(new BitSet()), end, rotations, positions, isShort);
  }

  /** For each order of the rotations, moves axial translations across their runs if that pays. */
  private Plan search(RotationOrders orders, List<Candidate> candidates) {
    Trial best =
        candidates.stream()
            .map(candidate -> improve(trial(orders, new BitSet(), candidate), orders))
            .min(Comparator.comparingInt(Trial::cost))
            .orElseThrow();
    PositionOrder positions = best.positions();
    Map<Span, Integer> splits = best.rotations().splits();
    Order rotations =
        span -> positions.factorOf(Objects.requireNonNull(splits.get(positions.runsIn(span))));
    return new Plan(runs.factors(best.axialAfter()), end, rotations, positions, true);
  }

  private Trial improve(Trial start, RotationOrders orders) {
    Trial best = start;
    for (int run = runs.count() - 1; run >= 0; run--) {
      if (runs.hasAxial(run)) {
        BitSet moved = (BitSet) best.axialAfter().clone();
        moved.set(run);
        Trial trial = trial(orders, moved, best.rotations());
        best = trial.cost() < best.cost() ? trial : best;
      }
    }
    return best;
  }

  private Trial trial(RotationOrders orders, BitSet axialAfter, Candidate rotations) {
    return new Trial(
        axialAfter,
        rotations,
        new PositionOrder(runs.factors(axialAfter), orders, rotations.splits().keySet()));
  }
}
