package dev.kinegen.internal.derive.inverse;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * A kind of arm that has a closed form. To add one, implement this and list it in {@link Inverses}.
 */
interface Family {
  /** Returns how to solve an arm for a kind of goal, if it belongs to this family. */
  Optional<Recipe> match(Geometry arm, GoalKind goal);

  /**
   * A way to solve one arm.
   *
   * @param name the family in words, for people
   * @param solve writes the solution, given that no joint is redundant
   * @param label writes a bit for each fork: always if the goal is a pose, and else where it can
   */
  record Recipe(String name, Consumer<InverseBuilder> solve, Consumer<ConfigurationBuilder> label) {
    /** For a solution without forks. */
    Recipe(String name, Consumer<InverseBuilder> solve) {
      this(name, solve, configuration -> {});
    }
  }
}
