package dev.kinegen.cli;

import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@code ik} has to say about a goal: the solver's answer first, then the closed form's
 * others.
 *
 * @param failures why branches of the closed form have no solution
 */
record Solutions(Result result, boolean isClosedForm, List<Solution> all, List<String> failures) {
  private static final double TURN = 2 * Math.PI;
  private static final double SAME = 1e-6;
  private static final double ON_THE_LIMIT = 1e-9;

  /** Joint values, and the names of the joints that are outside their limits. */
  static final class Solution {
    private final double[] q;
    private final List<String> outside = new ArrayList<>();

    /** Shifts an angle by whole turns if that brings it within its limits. */
    Solution(double[] values, List<Joint> joints) {
      q = values.clone();
      for (int i = 0; i < q.length; i++) {
        Joint joint = joints.get(i);
        double below = Math.max(0, joint.lower() - ON_THE_LIMIT - q[i]);
        double above = Math.max(0, q[i] - joint.upper() - ON_THE_LIMIT);
        double turns = Numbers.turns(joint) ? Math.ceil(below / TURN) - Math.ceil(above / TURN) : 0;
        double shifted = q[i] + turns * TURN;
        if (shifted >= joint.lower() - ON_THE_LIMIT && shifted <= joint.upper() + ON_THE_LIMIT) {
          q[i] = shifted;
        } else {
          outside.add(joint.name());
        }
      }
    }

    double[] q() {
      return q.clone();
    }

    List<String> outside() {
      return outside;
    }
  }

  static Solutions of(
      Kinematics arm, InverseSolver solver, Pose goal, boolean isPose, double[] seed) {
    double[] point = {goal.x(), goal.y(), goal.z()};
    double[] best = new double[arm.dof()];
    Result result =
        isPose ? solver.solve(goal, seed, best) : solver.solvePosition(point, seed, best);
    List<Solution> all = new ArrayList<>();
    if (result == Result.SOLVED) {
      all.add(new Solution(best, arm.joints()));
    }
    boolean isClosedForm = arm instanceof PositionInverse || (isPose && arm instanceof PoseInverse);
    for (double[] q : isClosedForm ? closedForm(arm, goal, seed) : List.<double[]>of()) {
      boolean isListed = result == Result.SOLVED && isSame(q, best, arm.joints());
      // A closed form for the position knows nothing of the orientation.
      boolean fits = !isPose || goal.inverse().times(arm.pose(q)).toAxisAngle()[3] <= SAME;
      if (fits && !isListed) {
        all.add(new Solution(q, arm.joints()));
      }
    }
    all.sort(Comparator.comparing(solution -> !solution.outside().isEmpty()));
    List<String> failures = isClosedForm ? ((InterpretedArm) arm).failures() : List.of();
    return new Solutions(result, isClosedForm, List.copyOf(all), failures);
  }

  String whyNone() {
    if (result == Result.OUTSIDE_LIMITS) {
      return "every solution is outside the joint limits; move the goal";
    }
    if (result == Result.NOT_FOUND) {
      return "no solution was found within the limits, though one may exist; try another --seed, or"
          + " a wider --tolerance if the goal is rounded";
    }
    if (!isClosedForm) {
      return "there is no solution: the goal is beyond the arm's reach; move it closer";
    }
    return "there is no solution: "
        + (failures.isEmpty()
            ? "the arm cannot take this orientation"
            : String.join(", or ", failures))
        + "; move the goal, or widen --tolerance if it is rounded";
  }

  private static List<double[]> closedForm(Kinematics arm, Pose goal, double[] seed) {
    int dof = arm.dof();
    double[] flat = new double[((InterpretedArm) arm).most() * dof];
    int count =
        arm instanceof PoseInverse inverse
            ? inverse.inverse(goal.toArray(), seed, flat)
            : ((PositionInverse) arm).inversePosition(goal.transformPoint(0, 0, 0), seed, flat);
    return IntStream.range(0, count)
        .mapToObj(i -> Arrays.copyOfRange(flat, i * dof, (i + 1) * dof))
        .toList();
  }

  private static boolean isSame(double[] a, double[] b, List<Joint> joints) {
    return IntStream.range(0, a.length)
        .mapToDouble(
            i -> Numbers.turns(joints.get(i)) ? Math.IEEEremainder(a[i] - b[i], TURN) : a[i] - b[i])
        .allMatch(gap -> Math.abs(gap) <= SAME);
  }
}
