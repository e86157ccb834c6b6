package dev.kinegen.internal.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A routine under construction. Its steps keep the order in which they were added, and unused
 * values are dropped.
 */
public final class Draft {
  /** A step, and how long the builder's journal was when it was written. */
  private record Entry(Step step, int position) {}

  private final Builder builder;
  private final int start;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Node, Name> names = new HashMap<>();

  public Draft(Builder builder) {
    this.builder = builder;
    start = builder.journal().size();
  }

  /** Gives a value a name, unless it has one. */
  public void name(Value value, String name, Name.Role role) {
    names.putIfAbsent(value.node(), new Name(name, value.negated(), role));
  }

  /** Says what the next lines of the generated code are for. */
  public void remark(String text, Object... arguments) {
    add(new Step.Remark(String.format(Locale.ROOT, text, arguments)));
  }

  public void add(Step step) {
    entries.add(new Entry(step, builder.journal().size()));
  }

  /**
   * Returns the routine, which reads its inputs first.
   *
   * @param isLazy nodes to compute just before their first use, since they are rarely needed
   */
  public Routine finish(Predicate<Node> isLazy) {
    List<Node> cone =
        Schedule.cone(new Routine(entries.stream().map(Entry::step).toList(), names).reads());
    Set<Node> eager = cone.stream().filter(isLazy.negate()).collect(Collectors.toSet());
    Schedule schedule = new Schedule();
    cone.stream()
        .filter(node -> node.op() == Op.INPUT && eager.contains(node))
        .sorted(Comparator.comparingInt(Node::index))
        .forEach(schedule::compute);
    int done = start;
    for (Entry entry : entries) {
      builder.journal().subList(done, entry.position()).stream()
          .filter(eager::contains)
          .forEach(schedule::compute);
      done = entry.position();
      schedule.add(entry.step());
    }
    return new Routine(schedule.steps(), Map.copyOf(names));
  }
}
