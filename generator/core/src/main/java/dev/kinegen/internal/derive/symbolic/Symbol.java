package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Op;
import java.util.List;

/**
 * What one of Symja's dummy symbols stands for. Rates, goal entries, signs and calls are for
 * readers only.
 */
public sealed interface Symbol {
  /** A value that no joint changes. */
  record Constant(Exact value) implements Symbol {}

  /** The value of a joint, by its index from 0. */
  record JointValue(int index, boolean turns) implements Symbol {}

  /** The speed of a joint, by its index from 0. */
  record JointRate(int index) implements Symbol {}

  /** An entry of the goal of an inverse, such as {@code px}. */
  record GoalEntry(String name) implements Symbol {}

  /** 1 or -1: which of a branch's two solutions is meant. */
  record Sign(String branch) implements Symbol {}

  /** A sine, a cosine, a square root, an {@code atan2} or a quotient. */
  record Call(Op op, List<Polynomial> arguments) implements Symbol {
    /** Returns the cosine for a sine, and the sine for a cosine. */
    Call cofunction() {
      return new Call(op == Op.SIN ? Op.COS : Op.SIN, arguments);
    }
  }

  /** What a definition does with its polynomial. */
  enum Role {
    /** A sum of joint angles and constants. */
    ANGLE,
    COSINE,
    SINE,
    /** An intermediate value, such as an entry of a partial product. */
    ENTRY
  }

  /** A value with a line of its own. These nest deeply, so they compare by identity. */
  final class Definition implements Symbol {
    private final Role role;
    private final String name;
    private final Polynomial value;
    private final boolean isConstant;

    Definition(Role role, String name, Polynomial value) {
      this.role = role;
      this.name = name;
      this.value = value;
      isConstant = value.isConstant();
    }

    public Role role() {
      return role;
    }

    /** Returns the preferred name, which another may have too; empty if any will do. */
    public String name() {
      return name;
    }

    public Polynomial value() {
      return value;
    }

    @Override
    public boolean isConstant() {
      return isConstant;
    }
  }

  /** Returns whether it depends on neither the joints nor the goal. */
  default boolean isConstant() {
    return this instanceof Call call
        ? call.arguments().stream().allMatch(Polynomial::isConstant)
        : this instanceof Constant;
  }

  default boolean isSineOrCosine() {
    return this instanceof Call call && (call.op() == Op.SIN || call.op() == Op.COS);
  }
}
