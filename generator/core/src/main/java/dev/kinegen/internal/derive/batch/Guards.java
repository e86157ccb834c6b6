package dev.kinegen.internal.derive.batch;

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
  /** What may spoil a pose. */
  private sealed interface Source {
    /** A joint's value, by being NaN or infinite. */
    record Joint(String row) implements Source {}

    /** The angle of a loop, by being huge. */
    record Angle(int loop) implements Source {}
  }

  private Guards() {}

  /** Returns entries that between them depend on every angle and every joint. */
  static List<BatchRow> of(List<Loop> loops) {
    Map<String, Set<Source>> sources = new HashMap<>();
    for (int i = 0; i < loops.size(); i++) {
      Loop loop = loops.get(i);
      Source angle = new Source.Angle(i);
      loop.halving().ifPresent(halving -> halve(halving, angle, sources));
      sources.putAll(
          loop.body()
              .steps(Step.Store.class)
              .collect(Collectors.toMap(s -> s.array().name(), s -> sourcesOf(s, sources))));
    }
    Map<BatchRow, Set<Source>> unseen = new HashMap<>();
    BatchRow.ENTRIES.forEach(
        row -> unseen.put(row, new HashSet<>(sources.getOrDefault(row.array().name(), Set.of()))));
    Comparator<BatchRow> bySources =
        Comparator.comparingInt(r -> unseen.getOrDefault(r, Set.of()).size());
    List<BatchRow> chosen = new ArrayList<>();
    while (unseen.values().stream().anyMatch(some -> !some.isEmpty())) {
      BatchRow best = Collections.max(BatchRow.ENTRIES, bySources);
      Set<Source> seen = Set.copyOf(unseen.getOrDefault(best, Set.of()));
      unseen.values().forEach(some -> some.removeAll(seen));
      chosen.add(best);
    }
    return List.copyOf(chosen);
  }

  private static void halve(Halving halving, Source angle, Map<String, Set<Source>> written) {
    Set<Source> sources = new HashSet<>(sourcesOf(halving.angles().array().name(), written));
    sources.add(angle);
    written.put(halving.xs().array().name(), sources);
    written.put(halving.ys().array().name(), sources);
  }

  private static Set<Source> sourcesOf(Step.Store store, Map<String, Set<Source>> written) {
    return Schedule.cone(Stream.of(store.value().node())).stream()
        .filter(node -> node.op() == Op.INPUT)
        .flatMap(input -> sourcesOf(input.label().text(), written).stream())
        .collect(Collectors.toSet());
  }

  /** A row that nothing has written is a joint's. */
  private static Set<Source> sourcesOf(String row, Map<String, Set<Source>> written) {
    return written.getOrDefault(row, Set.of(new Source.Joint(row)));
  }
}
