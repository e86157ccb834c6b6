package dev.kinegen.runtime;

/**
 * An arm whose joint values follow from the tool's pose in closed form.
 *
 * <p>{@link InverseSolver} adds the joint limits and the choice among the solutions.
 */
public interface PoseInverse {
  /** Returns the most solutions that any pose has. */
  int maxSolutions();

  /**
   * Writes every distinct solution, one after another, and returns how many there are. Angles are
   * in [-pi, pi] and limits are ignored. A joint that a singularity leaves free is set to 0, or as
   * near to it as the goal allows; but a free first or second joint is set to 0 even if the rest of
   * the arm then has no solution. A goal that is not finite, or whose rotation is not orthonormal
   * within 1e-5, has no solution.
   *
   * @param pose the tool's pose in the world frame: the rows of {@code [R | p]}, in metres
   * @param solutions room for {@link #maxSolutions()} times one value for each joint
   */
  int inverse(double[] pose, double[] solutions);

  /** As {@link #inverse(double[], double[])}, but a free joint takes its value in {@code seed}. */
  default int inverse(double[] pose, double[] seed, double[] solutions) {
    return inverse(pose, solutions);
  }
}
