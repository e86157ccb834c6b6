package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.exact.Exact;
import java.util.List;

/** What an {@link Expansion} is a polynomial in. */
public sealed interface Letter {
  /** A value that no joint changes. */
  record Constant(Exact value) implements Letter {}

  /** The value of a joint, by its index from 0. */
  record JointValue(int index) implements Letter {}

  /** An entry of the goal of an inverse, such as {@code px}. */
  record GoalEntry(String name) implements Letter {}

  /** 1 or -1: which of a branch's two solutions is meant. */
  record Choice(String branch) implements Letter {}

  /** A sine or a cosine. */
  record Wave(boolean isSine, Expansion angle) implements Letter {}

  /** A square root. */
  record Root(Expansion square) implements Letter {}

  /** The direction of (x, y). */
  record Arctangent(Expansion y, Expansion x) implements Letter {}

  /** A fraction whose denominator is no plain number. */
  record Quotient(Expansion above, Expansion below) implements Letter {}

  /** A value with a line of its own. These nest deeply, so they compare by identity. */
  final class Shorthand implements Letter {
    private final String wish;
    private final Expansion value;
    private final boolean isConstant;

    Shorthand(String wish, Expansion value) {
      this.wish = wish;
      this.value = value;
      isConstant = value.isConstant();
    }

    /** Returns what it should be called, or nothing if any name will do. */
    public String wish() {
      return wish;
    }

    public Expansion value() {
      return value;
    }
  }

  /** Returns what this is a function of. */
  default List<Expansion> arguments() {
    if (this instanceof Wave wave) {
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
