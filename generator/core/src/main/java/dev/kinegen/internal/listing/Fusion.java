package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packs a routine's arithmetic into loops that are as large as HotSpot will vectorise. */
final class Fusion {
  /**
   * An operation weighs 1, and reading or writing a row 2. HotSpot unrolls nothing much heavier,
   * and so does not vectorise it.
   */
  private static final int HEAVIEST = 20;

  private static final int ACCESS = 2;

  private final Set<Node> results;
  private final Set<Node> inlined = new HashSet<>();
  private final Map<Node, Set<Node>> readers = new HashMap<>();
  private final List<Node> statements;

  /** Takes the nodes in order, and those among them that are needed afterwards. */
  Fusion(List<Node> nodes, Set<Node> results) {
    this.results = results;
    Map<Node, Long> uses =
        nodes.stream()
            .flatMap(node -> node.inputs().stream())
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    Set<Node> angles =
        nodes.stream()
            .filter(Node::isSineOrCosine)
            .map(node -> node.inputs().get(0))
            .collect(Collectors.toSet());
    for (Node node : nodes) {
      for (Node input : node.inputs()) {
        if (isArithmetic(input)
            && uses.getOrDefault(input, 0L) == 1
            && !results.contains(input)
            && !angles.contains(input)) {
          inlined.add(input);
          if (ACCESS * (leaves(node).size() + 1) + operations(node) > HEAVIEST) {
            inlined.remove(input);
          }
        }
      }
    }
    statements = nodes.stream().filter(node -> !inlined.contains(node)).toList();
    statements.forEach(
        node ->
            leaves(node)
                .forEach(
                    leaf -> readers.computeIfAbsent(leaf, unused -> new HashSet<>()).add(node)));
  }

  static boolean isArithmetic(Node node) {
    return node.isPerCall() && node.op() != Op.INPUT && !node.isSineOrCosine();
  }

  boolean isInlined(Node node) {
    return inlined.contains(node);
  }

  /**
   * Returns the nodes that are not inlined, in order: an input, a sine or a cosine alone, and
   * arithmetic by loops.
   */
  List<List<Node>> groups() {
    List<List<Node>> groups = new ArrayList<>();
    Set<Node> waiting = new LinkedHashSet<>(statements);
    while (!waiting.isEmpty()) {
      List<Node> group = new ArrayList<>();
      for (Node node : List.copyOf(waiting)) {
        if (group.isEmpty()
            || (Collections.disjoint(leaves(node), waiting) && joins(group, node))) {
          group.add(node);
          waiting.remove(node);
        }
      }
      groups.add(List.copyOf(group));
    }
    return groups;
  }

  /** Returns whether a node's value is needed outside its loop. */
  boolean escapes(Node node, List<Node> group) {
    return results.contains(node) || !group.containsAll(readers.getOrDefault(node, Set.of()));
  }

  /** Returns the nodes that a statement reads, and that differ from pose to pose. */
  Set<Node> leaves(Node node) {
    return node.inputs().stream()
        .filter(Node::isPerCall)
        .flatMap(input -> inlined.contains(input) ? leaves(input).stream() : Stream.of(input))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A statement joins a loop if that saves reading a row, and the loop stays light. */
  private boolean joins(List<Node> group, Node node) {
    List<Node> joined = Stream.concat(group.stream(), Stream.of(node)).toList();
    return isArithmetic(group.get(0))
        && isArithmetic(node)
        && weight(joined) <= HEAVIEST
        && weight(joined) < weight(group) + weight(List.of(node));
  }

  private long weight(List<Node> group) {
    long reads =
        group.stream()
            .flatMap(node -> leaves(node).stream())
            .filter(leaf -> !group.contains(leaf))
            .distinct()
            .count();
    long writes = group.stream().filter(node -> escapes(node, group)).count();
    return ACCESS * (reads + writes) + group.stream().mapToInt(this::operations).sum();
  }

  private int operations(Node node) {
    return 1 + node.inputs().stream().filter(inlined::contains).mapToInt(this::operations).sum();
  }
}
