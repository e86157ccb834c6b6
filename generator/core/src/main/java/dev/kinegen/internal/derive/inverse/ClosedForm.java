package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Routine;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Every solution for one kind of goal, as a routine that reads the goal's array and {@code seed}.
 *
 * @param family the kind of arm, in words
 * @param held the joint, from 0, that is not solved for but taken from the seed
 * @param configuration what tells the solutions apart, if the goal is a pose and no joint is held
 */
public record ClosedForm(
    String family,
    GoalKind goal,
    OptionalInt held,
    int maxSolutions,
    Routine routine,
    Optional<Configuration> configuration) {
  /** Returns the name of its method, such as {@code inversePitchedHolding2}. */
  public String method() {
    String kind =
        switch (goal) {
          case POSE -> "";
          case POSITION -> "Position";
          case PITCHED -> "Pitched";
          case POINTING -> "Pointing";
        };
    return "inverse" + kind + (held.isPresent() ? "Holding" + (held.getAsInt() + 1) : "");
  }

  public ClosedForm withoutConfiguration() {
    return new ClosedForm(family, goal, held, maxSolutions, routine, Optional.empty());
  }

  /**
   * Returns whether robot code can call it, through {@code PoseInverse} or {@code PositionInverse}.
   */
  public boolean isPublic() {
    return held.isEmpty() && (goal == GoalKind.POSE || goal == GoalKind.POSITION);
  }
}
