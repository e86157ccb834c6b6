package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.program.algebra.Real;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides exactly whether a value is zero. One that depends on parameters without values, or on a
 * held joint, must be zero at every sample of their values.
 */
final class ZeroTest {
  private final List<List<BigDecimal>> samples;
  private final List<Map<Node, BigDecimal>> known;

  ZeroTest(List<List<BigDecimal>> samples) {
    this.samples = samples;
    known = samples.stream().<Map<Node, BigDecimal>>map(unused -> new HashMap<>()).toList();
  }

  boolean vanishes(Real real) {
    return signs(real).allMatch(sign -> sign == 0);
  }

  boolean neverVanishes(Real real) {
    return signs(real).noneMatch(sign -> sign == 0);
  }

  /** Returns a value's sign, or 0 unless it has the same one in every sample. */
  int signOf(Real real) {
    return signs(real).reduce((a, b) -> a == b ? a : 0).orElseThrow();
  }

  private IntStream signs(Real real) {
    return IntStream.range(0, samples.size()).map(sample -> valueOf(real.value(), sample).signum());
  }

  private BigDecimal valueOf(Value value, int sample) {
    Map<Node, BigDecimal> values = known.get(sample);
    Node root = value.node();
    for (Node node : values.containsKey(root) ? List.<Node>of() : Schedule.cone(Stream.of(root))) {
      if (!values.containsKey(node)) {
        values.put(
            node,
            switch (node.op()) {
              case CONSTANT -> node.constant();
              case ARGUMENT -> samples.get(sample).get(node.index());
              case INPUT -> BigDecimal.valueOf(70 + 60 * (sample % 2) + 11 * node.index(), 2);
              default ->
                  node.op()
                      .apply(
                          node.operands().stream()
                              .map(operand -> valueOf(operand, sample))
                              .toList());
            });
      }
    }
    BigDecimal result = Objects.requireNonNull(values.get(root));
    return value.negated() ? result.negate() : result;
  }
}
