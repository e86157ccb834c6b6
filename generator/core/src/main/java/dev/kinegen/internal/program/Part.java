package dev.kinegen.internal.program;

import dev.kinegen.internal.program.Step.Compute;
import dev.kinegen.internal.program.Step.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A piece of a routine without branches that is small enough to compile well.
 *
 * @param inherited the values that earlier parts computed and that this or a later part needs
 */
public record Part(List<Node> inherited, Routine routine) {
  /**
   * HotSpot never compiles a method of over 8,000 bytes of bytecode. A step takes at most 15, and
   * the call of the next part at most 500.
   */
  public static final int STEPS_IN_A_METHOD = 480;

  /** Splits a routine for HotSpot. Each part works out its own sines and cosines afresh. */
  public static List<Part> methods(Routine routine) {
    if (routine.steps().size() <= STEPS_IN_A_METHOD) {
      return List.of(new Part(List.of(), routine));
    }
    Set<Node> repeatable = new HashSet<>();
    Schedule.cone(routine.nodes().filter(node -> node.isSineOrCosine() || node.op() == Op.INPUT))
        .forEach(repeatable::add);
    return split(routine, STEPS_IN_A_METHOD, repeatable, Set.of());
  }

  /**
   * Splits a routine into parts of about this many steps.
   *
   * @param repeatable nodes that each part computes for itself
   * @param given nodes that no part computes
   */
  public static List<Part> split(Routine routine, int size, Set<Node> repeatable, Set<Node> given) {
    List<List<Step>> pieces = new ArrayList<>();
    Set<Node> done = new HashSet<>(given);
    Schedule piece = new Schedule(done);
    List<Step> agenda = new ArrayList<>();
    for (Step step : storingEarly(routine)) {
      if (step instanceof Compute c
          && (repeatable.contains(c.node()) || given.contains(c.node()))) {
        continue;
      }
      List<Step> before = piece.steps();
      add(piece, step);
      if (piece.size() > size && !before.isEmpty()) {
        pieces.add(before);
        new Routine(agenda, Map.of()).nodes().forEach(done::add);
        agenda.clear();
        piece = new Schedule(done);
        add(piece, step);
      }
      agenda.add(step);
    }
    pieces.add(piece.steps());
    return link(pieces, routine, node -> repeatable.contains(node) || given.contains(node));
  }

  private static void add(Schedule schedule, Step step) {
    if (step instanceof Compute compute) {
      schedule.compute(compute.node());
    } else {
      schedule.add(step);
    }
  }

  /** Moves each store up to its value, so that results need not be kept until the end. */
  private static List<Step> storingEarly(Routine routine) {
    Map<Node, List<Store>> stores =
        routine.steps(Store.class).collect(Collectors.groupingBy(store -> store.value().node()));
    List<Step> steps = new ArrayList<>();
    routine
        .nodes()
        .forEach(
            node -> {
              steps.add(new Compute(node));
              steps.addAll(stores.getOrDefault(node, List.of()));
            });
    routine
        .steps(Store.class)
        .filter(store -> !store.value().node().isPerCall())
        .forEach(steps::add);
    return steps;
  }

  private static List<Part> link(List<List<Step>> pieces, Routine whole, Predicate<Node> isLocal) {
    Deque<Part> parts = new ArrayDeque<>();
    Set<Node> wanted = new TreeSet<>(Comparator.comparingInt(Node::id));
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Routine piece = new Routine(pieces.get(i), whole.names());
      piece.reads().filter(node -> node.isPerCall() && !isLocal.test(node)).forEach(wanted::add);
      piece.nodes().forEach(wanted::remove);
      parts.addFirst(new Part(List.copyOf(wanted), piece));
    }
    return List.copyOf(parts);
  }
}
