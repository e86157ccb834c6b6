package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Name;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which of a routine's nodes get a variable; the rest are written where they are used. */
final class Variables {
  /** An expression of up to this many operands reads better in place than under a name. */
  private static final int LONGEST_INLINE = 5;

  private final Routine routine;
  private final Scope scope;
  private final Dialect dialect;
  private final Map<Node, Name> names = new HashMap<>();
  private final Set<Node> inlined = new HashSet<>();

  /**
   * Takes a routine, or a piece of one.
   *
   * @param inherited nodes that come from elsewhere, in variables
   * @param kept nodes that are needed afterwards
   */
  Variables(Routine routine, Scope scope, Dialect dialect, List<Node> inherited, Set<Node> kept) {
    this.routine = routine;
    this.scope = scope;
    this.dialect = dialect;
    Map<Node, List<Step>> readers = new HashMap<>();
    Map<Step, Integer> depths = new HashMap<>();
    int depth = 0;
    for (Step step : routine.steps()) {
      depths.put(step, depth);
      depth += step instanceof Step.Fork ? 1 : 0;
      step.reads()
          .forEach(v -> readers.computeIfAbsent(v.node(), n -> new ArrayList<>()).add(step));
    }
    routine.steps(Step.Fork.class).forEach(fork -> declare(fork.sign()));
    inherited.forEach(this::declare);
    Map<Node, Integer> sizes = new HashMap<>();
    for (Step.Compute step : routine.steps(Step.Compute.class).toList()) {
      Node node = step.node();
      List<Step> uses = readers.getOrDefault(node, List.of());
      int size = node.inputs().stream().mapToInt(input -> sizes.getOrDefault(input, 1)).sum();
      if (uses.size() == 1
          && !kept.contains(node)
          && Objects.equals(depths.get(uses.get(0)), depths.get(step))
          && fitsIn(uses.get(0), node, size)) {
        inlined.add(node);
        sizes.put(node, Math.max(1, size));
      } else {
        declare(node);
      }
    }
  }

  boolean isInlined(Node node) {
    return inlined.contains(node);
  }

  boolean has(Node node) {
    return names.containsKey(node);
  }

  Name of(Node node) {
    return Objects.requireNonNull(names.get(node));
  }

  private boolean fitsIn(Step reader, Node node, int size) {
    if (reader instanceof Step.Store) {
      // Inputs are read into variables before any output is written.
      return !node.isSineOrCosine() && node.op() != Op.INPUT;
    }
    boolean isNamed = routine.names().containsKey(node);
    return reader instanceof Step.Solution
        || (!isNamed && node.op() != Op.IF_ABOVE && size <= LONGEST_INLINE);
  }

  private void declare(Node node) {
    Name preferredName = routine.names().get(node);
    names.put(
        node,
        preferredName == null
            ? new Name(scope.numbered("t"), false, Name.Role.TERM)
            : new Name(
                scope.claim(dialect.spelling().apply(preferredName.text())),
                preferredName.negated(),
                preferredName.role()));
  }
}
