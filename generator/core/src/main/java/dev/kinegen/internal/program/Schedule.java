package dev.kinegen.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts steps in order, and inserts before each the computations that it needs. */
public final class Schedule {
  private final List<Step> steps = new ArrayList<>();
  private final Set<Node> available;

  public Schedule() {
    this(Set.of());
  }

  /** Starts with some nodes given. */
  public Schedule(Set<Node> given) {
    available = new HashSet<>(given);
  }

  /** Returns these nodes and all that they depend on, operands first. */
  public static List<Node> cone(Stream<Node> roots) {
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(roots.toList());
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (seen.add(node)) {
        open.addAll(node.inputs());
      }
    }
    return seen.stream().sorted(Comparator.comparingInt(Node::id)).toList();
  }

  public void compute(Node node) {
    if (node.isPerCall() && node.op() != Op.BRANCH && available.add(node)) {
      add(new Step.Compute(node));
    }
  }

  public void add(Step step) {
    for (Value value : step.reads()) {
      compute(value.node());
    }
    steps.add(step);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public int size() {
    return steps.size();
  }
}
