package dev.kinegen.internal.program;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A routine that takes its angles as they come, and so has no branch. It is right while they are
 * small.
 *
 * @param size the sum of the angles' squares, which the routine works out first
 */
public record Unreduced(Routine routine, Value size) {
  /** Takes a routine of sums, products, sines and cosines. */
  public static Unreduced of(Routine reduced, Builder builder) {
    Map<Node, Value> copies = new HashMap<>();
    UnaryOperator<Value> copy =
        value ->
            copies
                .getOrDefault(value.node(), new Value(value.node(), false))
                .negateIf(value.negated());
    Map<Node, Name> names = new HashMap<>();
    Value size = builder.zero();
    for (Node node : reduced.nodes().toList()) {
      Value[] x = node.operands().stream().map(copy).toArray(Value[]::new);
      Value value =
          switch (node.op()) {
            case INPUT -> new Value(node, false);
            case REDUCE -> x[0];
            case ADD -> builder.add(x[0], x[1]);
            case SUBTRACT -> builder.subtract(x[0], x[1]);
            case MULTIPLY -> builder.multiply(x[0], x[1]);
            default -> builder.apply(node.op(), x);
          };
      copies.put(node, value);
      size = node.op() == Op.REDUCE ? builder.add(size, builder.multiply(value, value)) : size;
      Optional.ofNullable(reduced.names().get(node))
          .ifPresent(
              name ->
                  names.putIfAbsent(
                      value.node(),
                      new Name(name.text(), name.negated() != value.negated(), name.role())));
    }
    names.put(size.node(), new Name("size", false, Name.Role.TERM));
    Schedule schedule = new Schedule();
    reduced.nodes().filter(node -> node.op() == Op.INPUT).forEach(schedule::compute);
    schedule.compute(size.node());
    reduced
        .nodes()
        .map(node -> copy.apply(new Value(node, false)).node())
        .forEach(schedule::compute);
    reduced
        .steps(Step.Store.class)
        .forEach(
            store ->
                schedule.add(
                    new Step.Store(
                        store.array(), store.index(), store.name(), copy.apply(store.value()))));
    return new Unreduced(new Routine(schedule.steps(), Map.copyOf(names)), size);
  }
}
