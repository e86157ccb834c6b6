package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Shape.Priced;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Orders for the product of the runs' rotations; spans here count runs.
 *
 * <p>The cheapest is the matrix-chain problem. But many orders tie with it or come close, and they
 * differ in which partial products the position can use for free. So the candidates also take the
 * last few products from one end.
 */
final class RotationOrders {
  /** An order, as the split of each product in it. */
  record Candidate(Map<Span, Integer> splits, int cost) {}

  private final int count;
  private final Shape[][] shapes;
  private final int[][] cheapest;

  RotationOrders(List<Run> runs) {
    count = runs.size();
    shapes = new Shape[count + 1][count + 1];
    cheapest = new int[count + 1][count + 1];
    for (int from = count; from >= 0; from--) {
      shapes[from][from] = Shape.IDENTITY;
      for (int to = from + 1; to <= count; to++) {
        Run last = runs.get(to - 1);
        shapes[from][to] =
            shapes[from][to - 1].times(Shape.rotation(last.axis(), last.angle())).shape();
        Span span = new Span(from, to);
        cheapest[from][to] = span.size() == 1 ? 0 : total(span, bestSplit(span, true));
      }
    }
  }

  Shape shape(Span span) {
    return shapes[span.from()][span.to()];
  }

  List<Candidate> candidates() {
    Set<Candidate> candidates = new LinkedHashSet<>();
    for (int peeled = 0; peeled < Math.max(1, count); peeled++) {
      for (boolean fromBase : new boolean[] {true, false}) {
        Map<Span, Integer> splits = new HashMap<>();
        int cost = build(new Span(0, count), peeled, fromBase, splits);
        candidates.add(new Candidate(Map.copyOf(splits), cost));
      }
    }
    return List.copyOf(candidates);
  }

  /** Splits single runs off one end, then takes the cheapest order, leaning to the other end. */
  private int build(Span span, int peeled, boolean fromBase, Map<Span, Integer> splits) {
    if (span.size() < 2) {
      return 0;
    }
    int split =
        peeled == 0 ? bestSplit(span, fromBase) : fromBase ? span.from() + 1 : span.to() - 1;
    splits.put(span, split);
    int rest = Math.max(0, peeled - 1);
    return product(span, split).cost()
        + build(span.before(split), rest, fromBase, splits)
        + build(span.after(split), rest, fromBase, splits);
  }

  private int bestSplit(Span span, boolean lastOnTies) {
    int best = span.from() + 1;
    int least = total(span, best);
    for (int split = best + 1; split < span.to(); split++) {
      int cost = total(span, split);
      if (cost < least || (cost == least && lastOnTies)) {
        best = split;
        least = cost;
      }
    }
    return best;
  }

  private int total(Span span, int split) {
    return cheapest[span.from()][split] + cheapest[split][span.to()] + product(span, split).cost();
  }

  private Priced product(Span span, int split) {
    return shape(span.before(split)).times(shape(span.after(split)));
  }
}
