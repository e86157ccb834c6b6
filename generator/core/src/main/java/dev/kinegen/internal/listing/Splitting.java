package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step;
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
import java.util.stream.Collectors;

/** Cuts a routine without branches into pieces that are small enough to compile well. */
final class Splitting {
  /**
   * A piece of a routine.
   *
   * @param inherited the values that earlier pieces computed and that this or a later one needs
   */
  record Piece(List<Node> inherited, Routine routine) {}

  private Splitting() {}

  /**
   * Splits a routine into pieces of at most this many steps.
   *
   * @param repeatable nodes that each piece computes for itself, and that are never passed on
   */
  static List<Piece> split(Routine routine, int size, Set<Node> repeatable) {
    List<List<Step>> pieces = new ArrayList<>();
    Set<Node> done = new HashSet<>();
    Schedule piece = new Schedule();
    for (Step step : storingEarly(routine)) {
      if (step instanceof Compute compute && repeatable.contains(compute.node())) {
        continue;
      }
      int before = piece.size();
      add(piece, step);
      if (piece.size() > size && before > 0) {
        Routine full = new Routine(piece.steps().subList(0, before), Map.of());
        pieces.add(full.steps());
        full.nodes().filter(node -> !repeatable.contains(node)).forEach(done::add);
        piece = new Schedule(done);
        add(piece, step);
      }
    }
    pieces.add(piece.steps());
    return link(pieces, routine, repeatable);
  }

  private static void add(Schedule schedule, Step step) {
    if (step instanceof Compute compute) {
      schedule.compute(compute.node());
    } else {
      schedule.add(step);
    }
  }

  /** Moves each store up to its value, so that results need not be kept until the end. */
  static List<Step> storingEarly(Routine routine) {
    Map<Node, List<Store>> stores =
        routine.steps(Store.class).collect(Collectors.groupingBy(store -> store.value().node()));
    List<Step> steps = new ArrayList<>();
    for (Step step : routine.steps()) {
      if (!(step instanceof Store store) || !store.value().node().isPerCall()) {
        steps.add(step);
      }
      if (step instanceof Compute compute) {
        steps.addAll(stores.getOrDefault(compute.node(), List.of()));
      }
    }
    return steps;
  }

  private static List<Piece> link(List<List<Step>> pieces, Routine whole, Set<Node> repeatable) {
    Deque<Piece> linked = new ArrayDeque<>();
    Set<Node> live = new TreeSet<>(Comparator.comparingInt(Node::id));
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Routine piece = new Routine(pieces.get(i), whole.names());
      piece
          .reads()
          .filter(node -> node.isPerCall() && !repeatable.contains(node))
          .forEach(live::add);
      piece.nodes().forEach(live::remove);
      linked.addFirst(new Piece(List.copyOf(live), piece));
    }
    return List.copyOf(linked);
  }
}
