package dev.kinegen.runtime;

/**
 * An arm that has closed forms for goals that are less than a pose, or with a joint held. {@link
 * InverseSolver} calls them, and verifies what they give; robot code has no need to.
 */
public interface PartialInverse {
  /**
   * Writes every solution, one after another, and returns how many there are; -1 if the arm has no
   * closed form for this question. Limits are ignored.
   *
   * @param conditions 3 for a point, 4 for a point and a pitch, 5 for a point and a direction, and
   *     6 for a pose
   * @param held the joint, from 0, that keeps its value in {@code seed}; -1 for none
   * @param goal a pose; or a point, and then the tool's axis with its pitch or its direction
   * @param solutions room for 8 times one value for each joint
   */
  int partialInverse(int conditions, int held, double[] goal, double[] seed, double[] solutions);
}
