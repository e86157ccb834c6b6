package dev.kinegen.internal.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Differentiates a routine with respect to time, by the chain rule. */
public final class Rates {
  private final Builder builder;
  private final Array inputRates;
  private final Map<Node, Value> rates = new HashMap<>();
  private final Map<Node, Name> names;

  private Rates(Routine routine, Array inputRates, Builder builder) {
    this.builder = builder;
    this.inputRates = inputRates;
    names = new HashMap<>(routine.names());
  }

  /**
   * Returns the routine that writes the rate of each of another's results.
   *
   * @param routine one with a single input and a single output, of sums, products, sines and
   *     cosines
   */
  public static Routine of(Routine routine, Array inputRates, Array output, Builder builder) {
    return new Rates(routine, inputRates, builder).differentiate(routine, output);
  }

  private Routine differentiate(Routine routine, Array output) {
    routine.nodes().forEach(node -> rates.put(node, derive(node)));
    routine.nodes().forEach(this::nameRate);
    List<Step.Store> stores =
        routine
            .steps(Step.Store.class)
            .map(
                store ->
                    new Step.Store(output, store.index(), "d" + store.name(), rate(store.value())))
            .toList();
    Set<Node> live = Set.copyOf(Schedule.cone(stores.stream().map(store -> store.value().node())));
    Schedule schedule = new Schedule();
    for (Name.Role role : List.of(Name.Role.JOINTS, Name.Role.CIRCLE)) {
      List<Node> paragraph =
          routine
              .nodes()
              .filter(
                  node ->
                      Optional.ofNullable(names.get(node))
                          .map(Name::role)
                          .equals(Optional.of(role)))
              .toList();
      Stream.concat(paragraph.stream(), paragraph.stream().map(node -> rate(node).node()))
          .filter(live::contains)
          .forEach(schedule::compute);
    }
    routine
        .nodes()
        .flatMap(node -> Stream.of(node, rate(node).node()))
        .filter(live::contains)
        .forEach(schedule::compute);
    stores.forEach(schedule::add);
    return new Routine(schedule.steps(), Map.copyOf(names));
  }

  private Value derive(Node node) {
    List<Value> x = node.operands();
    return switch (node.op()) {
      case INPUT -> builder.input(inputRates.name(), node.index());
      case REDUCE -> rate(x.get(0));
      case ADD -> builder.add(rate(x.get(0)), rate(x.get(1)));
      case SUBTRACT -> builder.subtract(rate(x.get(0)), rate(x.get(1)));
      case MULTIPLY ->
          builder.add(
              builder.multiply(rate(x.get(0)), x.get(1)),
              builder.multiply(x.get(0), rate(x.get(1))));
      case SIN -> builder.multiply(builder.apply(Op.COS, x.get(0)), rate(x.get(0)));
      case COS -> builder.multiply(builder.apply(Op.SIN, x.get(0)), rate(x.get(0))).negate();
      default -> throw new IllegalArgumentException("no rule for the rate of " + node.op());
    };
  }

  private void nameRate(Node node) {
    Name name = names.get(node);
    if (name != null) {
      Value rate = rate(node).negateIf(name.negated());
      names.putIfAbsent(rate.node(), new Name("d" + name.text(), rate.negated(), name.role()));
    }
  }

  private Value rate(Value value) {
    return rate(value.node()).negateIf(value.negated());
  }

  private Value rate(Node node) {
    return rates.getOrDefault(node, builder.zero());
  }
}
