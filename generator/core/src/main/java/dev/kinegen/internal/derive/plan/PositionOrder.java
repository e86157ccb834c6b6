package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.plan.Shape.Priced;
import java.util.List;
import java.util.Set;

/** The cheapest order for the position, given the rotations that are computed anyway. */
final class PositionOrder implements Plan.Order {
  private final int[] runsBefore;
  private final Priced[][] best;
  private final int[][] splits;

  PositionOrder(List<Factor> factors, RotationOrders rotations, Set<Span> computed) {
    int count = factors.size();
    runsBefore = new int[count + 1];
    for (int i = 0; i < count; i++) {
      runsBefore[i + 1] = runsBefore[i] + (factors.get(i) instanceof Factor.Run ? 1 : 0);
    }
    best = new Priced[count + 1][count + 1];
    splits = new int[count + 1][count + 1];
    best[0][0] = new Priced(Shape.ORIGIN, 0);
    for (int from = count - 1; from >= 0; from--) {
      best[from][from + 1] = new Priced(Shape.translation(factors.get(from)), 0);
      for (int split = from + 1; split < count; split++) {
        Span runs = runsIn(new Span(from, split));
        if (runs.size() < 2 || computed.contains(runs)) {
          extend(from, split, rotations.shape(runs));
        }
      }
    }
  }

  int cost() {
    return best[0][best.length - 1].cost();
  }

  /** Returns the same span, counted in runs. */
  Span runsIn(Span factors) {
    return new Span(runsBefore[factors.from()], runsBefore[factors.to()]);
  }

  /** Returns the index among the factors of a run. */
  int factorOf(int run) {
    int factor = 0;
    while (runsBefore[factor + 1] <= run) {
      factor++;
    }
    return factor;
  }

  @Override
  public int split(Span span) {
    return splits[span.from()][span.to()];
  }

  /** Tries one split for every span that starts at {@code from}. */
  private void extend(int from, int split, Shape rotation) {
    Priced head = best[from][split];
    for (int to = split + 1; to < best.length; to++) {
      Priced tail = best[split][to];
      Priced sum = rotation.timesPlus(tail.shape(), head.shape());
      int cost = head.cost() + tail.cost() + sum.cost();
      if (split == from + 1 || cost < best[from][to].cost()) {
        best[from][to] = new Priced(sum.shape(), cost);
        splits[from][to] = split;
      }
    }
  }
}
