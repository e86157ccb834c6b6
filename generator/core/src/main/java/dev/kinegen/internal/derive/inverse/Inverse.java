package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Routine;
import java.util.Locale;

/** What can be done about an arm's inverse at build time. */
public sealed interface Inverse {
  /** Returns the family, or why there is none. */
  String summary();

  /** A routine that reads {@code pose} or {@code xyz}, and {@code seed}. */
  record ClosedForm(String family, GoalKind goal, int maxSolutions, Routine routine)
      implements Inverse {
    @Override
    public String summary() {
      return "closed form for the %s (%s), %s"
          .formatted(
              goal.name().toLowerCase(Locale.ROOT),
              family,
              maxSolutions == 1 ? "1 solution" : "up to " + maxSolutions + " solutions");
    }
  }

  /** No closed form; {@code InverseSolver} searches. */
  record Numeric(String reason) implements Inverse {
    @Override
    public String summary() {
      return "numeric, since " + reason;
    }
  }
}
