package dev.kinegen.internal.program;

import dev.kinegen.internal.derive.derivation.Derivation.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a routine with the arithmetic of the generated code, bit for bit. Not thread-safe. */
public final class Interpreter {
  private final List<Step> steps;
  private final double[] values;
  private final double[] operands = new double[4];
  private final Set<String> failures = new LinkedHashSet<>();

  /** Prepares a routine for some constructor arguments. */
  public Interpreter(Routine routine, double[] arguments) {
    steps = routine.steps();
    Stream<Node> signs = routine.steps(Step.Fork.class).map(Step.Fork::sign);
    List<Node> nodes = Schedule.cone(Stream.concat(routine.reads(), signs));
    values = new double[nodes.get(nodes.size() - 1).id() + 1];
    for (Node node : nodes) {
      if (!node.isPerCall()) {
        values[node.id()] =
            switch (node.op()) {
              case CONSTANT -> node.constant().doubleValue();
              case ARGUMENT -> arguments[node.index()];
              default -> compute(node);
            };
      }
    }
  }

  /** Runs a routine that stores, and returns what it wrote to one output; NaN where it did not. */
  public double[] run(double[] q, Output output, int length) {
    double[] written = new double[length];
    Arrays.fill(written, Double.NaN);
    for (Step step : steps) {
      if (step instanceof Step.Compute compute) {
        compute(compute.node(), Map.of("q", q));
      } else if (step instanceof Step.Store store && store.output() == output) {
        written[store.index()] = get(store.value());
      }
    }
    return written;
  }

  /** Runs a routine that branches, given its input arrays by name, and returns its solutions. */
  public List<double[]> solve(Map<String, double[]> inputs) {
    List<double[]> solutions = new ArrayList<>();
    failures.clear();
    follow(0, inputs, solutions);
    return solutions;
  }

  /** Returns why branches of the last {@link #solve} were abandoned. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  private void follow(int start, Map<String, double[]> inputs, List<double[]> solutions) {
    for (int at = start; at < steps.size(); at++) {
      Step step = steps.get(at);
      if (step instanceof Step.Compute compute) {
        compute(compute.node(), inputs);
      } else if (step instanceof Step.Require limit
          && !(get(limit.value()) <= get(limit.bound()))) {
        failures.add(limit.failure());
        return;
      } else if (step instanceof Step.Solution solution) {
        solutions.add(solution.joints().stream().mapToDouble(this::get).toArray());
      } else if (step instanceof Step.Fork fork) {
        for (int sign = 1; sign >= (get(fork.spread()) > 0 ? -1 : 1); sign -= 2) {
          values[fork.sign().id()] = sign;
          follow(at + 1, inputs, solutions);
        }
        return;
      }
    }
  }

  private void compute(Node node, Map<String, double[]> inputs) {
    values[node.id()] =
        node.op() == Op.INPUT
            ? Objects.requireNonNull(inputs.get(node.label()))[node.index()]
            : compute(node);
  }

  private double compute(Node node) {
    for (int i = 0; i < node.operands().size(); i++) {
      operands[i] = get(node.operands().get(i));
    }
    return node.op().apply(operands);
  }

  private double get(Value value) {
    return value.negated() ? -values[value.node().id()] : values[value.node().id()];
  }
}
