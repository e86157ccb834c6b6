package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.PartialInverse;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import dev.kinegen.runtime.solver.Goal.Kind;
import java.util.Arrays;

/**
 * All solutions for the present goal, without regard to the limits: from one of the arm's closed
 * forms, or from {@link SixJoints}. A form for less than the goal gives more than solutions.
 */
final class Branches {
  private static final int NONE = -1;
  private static final int MOST_IN_A_PARTIAL_FORM = 8;

  /**
   * Shifts of the seed that show a free joint. Half a turn does so even where the joint has only an
   * arc to choose from; the others are for goals that only some of its values reach.
   */
  private static final double[] SHIFTS = {Math.PI, 1, 2, 4, 5};

  final Postures found;

  private final Kinematics arm;
  private final Goal goal;
  private final FlangeGoal flange;
  private final JointSpace space;
  private final ArmGeometry geometry;
  private final Linearisation linear;
  private final SixJoints general;
  private final double[] seed;
  private final double[] otherSeed;
  private final double[] solutions;
  private final double[] otherSolutions;

  // Whether a method that can give all branches gave these.
  private boolean byClosedForm;
  private boolean byElimination;

  // The closed form in use, and what the shifts that were tried have shown.
  private int shiftsTried;
  private boolean hasFreeJoint;
  private int conditions;
  private int held;
  private int count;

  Branches(
      Kinematics arm,
      JointSpace space,
      ArmGeometry geometry,
      Goal goal,
      FlangeGoal flange,
      Linearisation linear) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    this.flange = flange;
    this.geometry = geometry;
    this.linear = linear;
    general = new SixJoints(arm, space, geometry, goal, linear);
    found = new Postures(space);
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

  /** For a goal without a closed form: finds what can be found without a search, if anything. */
  void solveOtherwise() {
    if ((goal.kind == Kind.POSE || isPoseButForRoll()) && general.applies()) {
      byClosedForm = false;
      byElimination = true;
      general.solve(flange.pose, found);
      restoreIdleJoint();
    } else if (space.activeJoints() > goal.rows && solveHolding(space.dof - 1)) {
      byClosedForm = false; // it keeps the last joint at its seed, though that could move
    }
  }

  /** Returns whether the goal has no other solutions, by tests that are cheap. */
  boolean areAll() {
    boolean isComplete = byClosedForm ? !haveFreeJoint(1) : byElimination && !general.isInDoubt;
    return isComplete && (space.heldJoints() == 0 || areIsolated());
  }

  /** The same, by every test that there is. */
  boolean areProven() {
    return areAll()
        && (byClosedForm ? !haveFreeJoint(SHIFTS.length) : general.confirms(found.count))
        && areIsolated()
        && geometry.hasAllPeriods;
  }

  /** Returns whether the closed form gives other solutions for other seeds. */
  boolean haveFreeJoint() {
    return haveFreeJoint(1);
  }

  /** Runs the same closed form from a seed of another's choosing. */
  void solveAgain(double[] from) {
    space.copy(from, otherSeed);
    keep(otherSolutions, callFromOtherSeed());
  }

  private boolean haveFreeJoint(int shifts) {
    for (; byClosedForm && shiftsTried < shifts && !hasFreeJoint; shiftsTried++) {
      for (int i = 0; i < space.dof; i++) {
        // Equal shifts of coupled joints could cancel.
        double factor = geometry.isPlain ? 1 : 0.7 + 0.618 * i;
        otherSeed[i] = seed[i] + SHIFTS[shiftsTried] * factor * space.unit[i];
      }
      hasFreeJoint = callFromOtherSeed() != count;
      for (int at = 0; at < count * space.dof; at++) {
        hasFreeJoint |= solutions[at] != otherSolutions[at];
      }
    }
    return hasFreeJoint;
  }

  /**
   * A held value, or a parameter, can put two axes on one line. Every solution is then one of a
   * continuum, which no method here is made for.
   */
  private boolean areIsolated() {
    for (int sample = 1; sample <= 2; sample++) {
      geometry.posture(sample, otherSeed);
      for (int i = 0; i < space.dof; i++) {
        otherSeed[i] = space.held[i] ? space.seed[i] : otherSeed[i];
      }
      linear.budget++; // this is no step of a search
      linear.evaluate(otherSeed);
      if (linear.hasFullRank()) {
        return true;
      }
    }
    return false;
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
    count = flange.isKnown ? call(conditions, held, seed, solutions) : NONE;
    keep(solutions, count);
    byClosedForm = count != NONE;
    byElimination = false;
    shiftsTried = 0;
    hasFreeJoint = false;
    return byClosedForm;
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
      return ((PoseInverse) arm).inverse(flange.pose, near, out);
    }
    if (joint == NONE && asked == Kind.POINT.conditions && arm instanceof PositionInverse) {
      return ((PositionInverse) arm).inversePosition(flange.numbers, near, out);
    }
    return arm instanceof PartialInverse
        ? ((PartialInverse) arm)
            .partialInverse(asked, joint, isPose ? flange.pose : flange.numbers, near, out)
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
