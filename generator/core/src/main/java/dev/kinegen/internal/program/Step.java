package dev.kinegen.internal.program;

import java.util.List;

/** One step of a {@link Routine}. */
public sealed interface Step {
  /** Returns the values that the step reads. */
  List<Value> reads();

  /** Computes a node from nodes computed before. */
  record Compute(Node node) implements Step {
    @Override
    public List<Value> reads() {
      return node.operands();
    }
  }

  /** Writes one number of an output array. */
  record Store(Array array, int index, String name, Value value) implements Step {
    @Override
    public List<Value> reads() {
      return List.of(value);
    }
  }

  /**
   * Abandons the current branch unless {@code value <= bound}.
   *
   * @param failure what it means if it is not
   */
  record Require(Value value, Value bound, String failure) implements Step {
    @Override
    public List<Value> reads() {
      return List.of(value, bound);
    }
  }

  /** Runs all later steps with {@code sign} 1 and then, if {@code spread} is above 0, with -1. */
  record Fork(Node sign, Value spread) implements Step {
    @Override
    public List<Value> reads() {
      return List.of(spread);
    }
  }

  /** Says what the next steps are for. */
  record Remark(String text) implements Step {
    @Override
    public List<Value> reads() {
      return List.of();
    }
  }

  /** Appends a solution: one value for each joint. */
  record Solution(List<Value> joints) implements Step {
    @Override
    public List<Value> reads() {
      return joints;
    }
  }
}
