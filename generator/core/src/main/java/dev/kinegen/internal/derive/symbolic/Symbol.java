package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Op;
import java.util.List;

/**
 * What one of Symja's dummy symbols stands for. Only the equations for readers use the last four.
 */
public sealed interface Symbol {
  /** A value that no joint changes. */
  record Constant(Exact value) implements Symbol {}

  /** The value of a joint, by its index from 0. */
  record JointValue(int index, boolean turns) implements Symbol {}

  /** An earlier definition, by its index in the derivation. */
  record Defined(int index) implements Symbol {}

  /** An entry of the goal of an inverse, such as {@code px}. */
  record GoalEntry(String name) implements Symbol {}

  /** 1 or -1: which of a branch's two solutions is meant. */
  record Sign(String branch) implements Symbol {}

  /** A sine, a cosine, a square root, an {@code atan2} or a quotient. */
  record Call(Op op, List<Polynomial> arguments) implements Symbol {}

  /** A value with a line of its own. These nest deeply, so they compare by identity. */
  final class Shorthand implements Symbol {
    private final String preferredName;
    private final Polynomial value;
    private final boolean isConstant;

    Shorthand(String preferredName, Polynomial value) {
      this.preferredName = preferredName;
      this.value = value;
      isConstant = value.isConstant();
    }

    /** Returns what it should be called, or an empty string if any name will do. */
    public String preferredName() {
      return preferredName;
    }

    public Polynomial value() {
      return value;
    }

    @Override
    public boolean isConstant() {
      return isConstant;
    }
  }

  /** Returns whether it is known to depend on neither the joints nor the goal. */
  default boolean isConstant() {
    return this instanceof Call call
        ? call.arguments().stream().allMatch(Polynomial::isConstant)
        : this instanceof Constant;
  }

  default boolean isSineOrCosine() {
    return this instanceof Call call && (call.op() == Op.SIN || call.op() == Op.COS);
  }
}
