package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.exact.Doubles;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Schedule;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.reference.JacobianRows;
import dev.kinegen.internal.reference.SampleValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * A Jacobian's determinant as a number times the values whose signs are a configuration's bits.
 *
 * @param arguments what each argument of the configuration's routine stands for
 */
public record FactoredDeterminant(
    BigFraction coefficient, Configuration configuration, List<Exact> arguments) {
  private static final double TOLERANCE = 1e-7;

  /** Returns a factor for each of the configuration's bits. */
  public List<Value> factors() {
    return configuration.routine().steps(Step.Solution.class).findFirst().orElseThrow().joints();
  }

  FactoredDeterminant negate() {
    return new FactoredDeterminant(coefficient.negate(), configuration, arguments);
  }

  /** Compares with the reference, at the sample's next posture. */
  boolean isThatOf(JacobianRows rows, SampleValues sample) {
    double[] q = sample.nextPosture();
    ToDoubleFunction<Exact> numbers = Doubles.at(sample.arguments());
    Map<Node, Double> values = new HashMap<>();
    ToDoubleFunction<Value> signed =
        value -> Objects.requireNonNull(values.get(value.node())) * (value.negated() ? -1 : 1);
    for (Node node : Schedule.cone(factors().stream().map(Value::node))) {
      values.put(
          node,
          switch (node.op()) {
            case CONSTANT -> node.constant().doubleValue();
            case ARGUMENT -> numbers.applyAsDouble(arguments.get(node.index()));
            case INPUT -> q[node.index()];
            default -> node.op().apply(node.operands().stream().mapToDouble(signed).toArray());
          });
    }
    double product =
        factors().stream().mapToDouble(signed).reduce(coefficient.doubleValue(), (a, b) -> a * b);
    double wanted = rows.determinant(sample.arm(), q);
    return Math.abs(product - wanted) <= TOLERANCE * Math.abs(wanted);
  }
}
