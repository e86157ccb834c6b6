package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the few rows to search for poses that the loops got wrong. The loops cannot branch, so a
 * huge angle becomes a NaN, which spreads to every entry that depends on it.
 */
final class Guards {
  private Guards() {}

  /** Returns entries that between them depend on every angle and every joint. */
  static List<BatchRow> of(List<Loop> loops) {
    Map<String, Set<Node>> sources = new HashMap<>();
    for (Loop loop : loops) {
      sources.putAll(
          loop.body()
              .steps(Step.Store.class)
              .collect(Collectors.toMap(s -> s.array().name(), s -> sourcesOf(s, sources))));
    }
    Map<BatchRow, Set<Node>> unseen = new HashMap<>();
    BatchRow.ENTRIES.forEach(
        row -> unseen.put(row, new HashSet<>(sources.getOrDefault(row.array().name(), Set.of()))));
    Comparator<BatchRow> bySources =
        Comparator.comparingInt(r -> unseen.getOrDefault(r, Set.of()).size());
    List<BatchRow> chosen = new ArrayList<>();
    while (unseen.values().stream().anyMatch(nodes -> !nodes.isEmpty())) {
      BatchRow best = Collections.max(BatchRow.ENTRIES, bySources);
      Set<Node> seen = Set.copyOf(unseen.getOrDefault(best, Set.of()));
      unseen.values().forEach(nodes -> nodes.removeAll(seen));
      chosen.add(best);
    }
    return List.copyOf(chosen);
  }

  /** A row that no loop has written is a joint's. */
  private static Set<Node> sourcesOf(Step.Store store, Map<String, Set<Node>> written) {
    Set<Node> sources = new HashSet<>();
    for (Node node : Schedule.cone(Stream.of(store.value().node()))) {
      if (node.op() == Op.INPUT) {
        sources.addAll(written.getOrDefault(node.label().text(), Set.of(node)));
      } else if (node.op() == Op.WRAP) {
        sources.add(node);
      }
    }
    return sources;
  }
}
