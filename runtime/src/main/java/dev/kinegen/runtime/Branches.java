package dev.kinegen.runtime;

import dev.kinegen.runtime.Target.Kind;
import java.util.Arrays;

/**
 * All solutions for the present goal, without regard to the limits: from one of the arm's closed
 * forms, or from {@link SixJoints}. A form for less than the goal gives more than solutions.
 */
final class Branches {
  private static final int NONE = -1;
  private static final int MOST_IN_A_PARTIAL_FORM = 8;

  final Postures found;

  private final Kinematics arm;
  private final Goal goal;
  private final JointSpace space;
  private final SixJoints general;
  private final double[] seed;
  private final double[] otherSeed;
  private final double[] solutions;
  private final double[] otherSolutions;

  // The closed form in use; no conditions if it was the general method.
  private int conditions;
  private int held;
  private int count;

  Branches(
      Kinematics arm, JointSpace space, ArmGeometry geometry, Goal goal, Linearisation linear) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    general = new SixJoints(arm, space, geometry, goal, linear);
    found = new Postures(arm, space, geometry);
    int most =
        Math.max(
            arm instanceof PoseInverse ? ((PoseInverse) arm).maxSolutions() : 0,
            arm instanceof PositionInverse ? ((PositionInverse) arm).maxPositionSolutions() : 0);
    seed = new double[space.dof];
    otherSeed = new double[space.dof];
    solutions = new double[Math.max(most, MOST_IN_A_PARTIAL_FORM) * space.dof];
    otherSolutions = solutions.clone();
  }

  /** Gets ready for the joints that are held now, so that no later call has to. */
  void prepare() {
    Arrays.fill(seed, 0);
    if (call(Kind.POSE.conditions, space.onlyHeld(), seed, solutions) == NONE) {
      general.prepare();
    }
  }

  /** Solves in closed form, and returns false if no form pins the joints down for this goal. */
  boolean solveClosed() {
    int one = space.onlyHeld();
    return (one != NONE && solveHolding(one))
        || solveHolding(NONE)
        || (space.isLastIdle
            && (solveHolding(space.dof - 1)
                || (isPoseButForRoll() && (solveAs(Kind.POSE, one) || solveAs(Kind.POSE, NONE)))));
  }

  /** Solves in closed form with the last joint at its seed, though it could move. */
  boolean solveSome() {
    return solveHolding(space.dof - 1);
  }

  boolean hasGeneral() {
    return (goal.kind == Kind.POSE || isPoseButForRoll()) && general.applies();
  }

  void solveGeneral() {
    conditions = 0;
    found.count = 0;
    general.solve(goal.anyPose(), found);
    restoreIdleJoint();
  }

  /** Returns whether the general method gave them, and had no doubt that they are all. */
  boolean areProven() {
    return conditions == 0 && !general.isInDoubt;
  }

  /** Runs the same closed form from a seed of another's choosing. */
  void solveAgain(double[] from) {
    space.copy(from, otherSeed);
    keep(otherSolutions, callFromOtherSeed());
  }

  /**
   * Returns whether there may be solutions beyond these. For a closed form that is so if other
   * seeds give others; the seeds go round the circle in steps of a radian, as far as is asked.
   */
  boolean haveFreeJoint(int shifts) {
    if (conditions == 0) {
      return general.isInDoubt;
    }
    for (int shift = 1; shift <= shifts; shift++) {
      for (int i = 0; i < space.dof; i++) {
        otherSeed[i] = seed[i] + (space.period[i] == JointSpace.TURN ? shift : 4 * shift);
      }
      if (callFromOtherSeed() != count) {
        return true;
      }
      for (int at = 0; at < count * space.dof; at++) {
        if (solutions[at] != otherSolutions[at]) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isClosedForm() {
    return conditions != 0;
  }

  /** Returns the squared distance from the seed to the nearest solution, were there no limits. */
  double nearestWithoutLimits() {
    double nearest = Double.POSITIVE_INFINITY;
    for (int branch = 0; branch < found.count; branch++) {
      double sum = 0;
      for (int i = 0; i < space.dof; i++) {
        double gap = space.shortestWay(i, found.get(branch)[i] - space.seed[i]);
        sum += gap * gap;
      }
      nearest = Math.min(nearest, sum);
    }
    return nearest;
  }

  /** With an idle last joint, a direction is any one of the poses that have it. */
  private boolean isPoseButForRoll() {
    return goal.kind == Kind.POINTING && space.isLastIdle;
  }

  private boolean solveHolding(int joint) {
    return solveAs(goal.kind, joint) || (goal.kind != Kind.POINT && solveAs(Kind.POINT, joint));
  }

  private boolean solveAs(Kind kind, int joint) {
    conditions = kind.conditions;
    held = joint;
    space.start(seed);
    count = call(conditions, held, seed, solutions);
    keep(solutions, count);
    return count != NONE;
  }

  private int callFromOtherSeed() {
    if (held != NONE) {
      otherSeed[held] = seed[held];
    }
    return call(conditions, held, otherSeed, otherSolutions);
  }

  private int call(int asked, int joint, double[] near, double[] out) {
    boolean isPose = asked == Kind.POSE.conditions;
    if (joint == NONE && isPose && arm instanceof PoseInverse) {
      return ((PoseInverse) arm).inverse(goal.anyPose(), near, out);
    }
    if (joint == NONE && asked == Kind.POINT.conditions && arm instanceof PositionInverse) {
      return ((PositionInverse) arm).inversePosition(goal.point, near, out);
    }
    return arm instanceof PartialInverse
        ? ((PartialInverse) arm)
            .partialInverse(asked, joint, isPose ? goal.anyPose() : goal.numbers, near, out)
        : NONE;
  }

  private void keep(double[] values, int solved) {
    found.count = 0;
    for (int branch = 0; branch < solved; branch++) {
      found.append(values, branch * space.dof);
    }
    restoreIdleJoint();
  }

  private void restoreIdleJoint() {
    for (int branch = 0; space.isLastIdle && branch < found.count; branch++) {
      found.get(branch)[space.dof - 1] = space.lower[space.dof - 1];
    }
  }
}
