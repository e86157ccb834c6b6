package dev.kinegen.runtime;

/**
 * An arm whose joint values follow from the tool point alone in closed form.
 *
 * <p>{@link InverseSolver} adds the joint limits and the choice among the solutions.
 */
public interface PositionInverse {
  /** Returns the most solutions that any point has. */
  int maxPositionSolutions();

  /**
   * Writes every distinct solution, one after another, and returns how many there are. Angles are
   * in [-pi, pi] and limits are ignored. A joint that a singularity leaves free is set to 0. A goal
   * that is not finite has no solution.
   *
   * @param xyz the tool point in the world frame, in metres
   * @param solutions room for {@link #maxPositionSolutions()} times one value for each joint
   */
  int inversePosition(double[] xyz, double[] solutions);

  /**
   * As {@link #inversePosition(double[], double[])}, but a free joint takes its value in {@code
   * seed}.
   */
  default int inversePosition(double[] xyz, double[] seed, double[] solutions) {
    return inversePosition(xyz, solutions);
  }
}
