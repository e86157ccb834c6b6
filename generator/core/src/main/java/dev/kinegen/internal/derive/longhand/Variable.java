package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.exact.Exact;
import java.util.List;

/** What an {@link Expansion} is a polynomial in. */
public sealed interface Variable {
  /** A value that no joint changes. */
  record Constant(Exact value) implements Variable {}

  /** The value of a joint, by its index from 0. */
  record JointValue(int index) implements Variable {}

  /** An entry of the goal of an inverse, such as {@code px}. */
  record GoalEntry(String name) implements Variable {}

  /** 1 or -1: which of a branch's two solutions is meant. */
  record Choice(String branch) implements Variable {}

  /** A sine or a cosine. */
  record SinOrCos(boolean isSine, Expansion angle) implements Variable {}

  /** A square root. */
  record Root(Expansion square) implements Variable {}

  /** The direction of (x, y). */
  record Arctangent(Expansion y, Expansion x) implements Variable {}

  /** A fraction whose denominator is no plain number. */
  record Quotient(Expansion above, Expansion below) implements Variable {}

  /** A value with a line of its own. These nest deeply, so they compare by identity. */
  final class Shorthand implements Variable {
    private final String preferredName;
    private final Expansion value;
    private final boolean isConstant;

    Shorthand(String preferredName, Expansion value) {
      this.preferredName = preferredName;
      this.value = value;
      isConstant = value.isConstant();
    }

    /** Returns what it should be called, or nothing if any name will do. */
    public String preferredName() {
      return preferredName;
    }

    public Expansion value() {
      return value;
    }
  }

  /** Returns what this is a function of. */
  default List<Expansion> arguments() {
    if (this instanceof SinOrCos wave) {
      return List.of(wave.angle());
    }
    if (this instanceof Arctangent direction) {
      return List.of(direction.y(), direction.x());
    }
    if (this instanceof Quotient quotient) {
      return List.of(quotient.above(), quotient.below());
    }
    return this instanceof Root root ? List.of(root.square()) : List.of();
  }

  default boolean isConstant() {
    if (this instanceof Shorthand shorthand) {
      return shorthand.isConstant;
    }
    return arguments().isEmpty()
        ? this instanceof Constant
        : arguments().stream().allMatch(Expansion::isConstant);
  }
}
