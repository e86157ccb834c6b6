package dev.kinegen.internal.program;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The steps of one method, in order and with no dead value. What does not change from call to call
 * has no step: it is a constant or a field.
 *
 * @param names the names that some nodes should have as variables
 */
public record Routine(List<Step> steps, Map<Node, Name> names) {

  /** Returns the nodes that the steps compute. */
  public Stream<Node> nodes() {
    return steps(Step.Compute.class).map(Step.Compute::node);
  }

  public <S extends Step> Stream<S> steps(Class<S> type) {
    return steps.stream().filter(type::isInstance).map(type::cast);
  }

  /** Returns every node that a step reads, as often as it is read. */
  public Stream<Node> reads() {
    return steps.stream().flatMap(step -> step.reads().stream()).map(Value::node);
  }

  /** Returns whether it writes NaN for inputs that have no answer. */
  public boolean mayWriteNaN() {
    return reads().anyMatch(node -> node.op() == Op.NAN);
  }
}
