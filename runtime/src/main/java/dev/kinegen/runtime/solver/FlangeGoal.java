package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.PartialInverse;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Vectors;
import dev.kinegen.runtime.solver.Goal.Kind;

/**
 * The goal as the closed forms and the elimination take it: for the description's own tool, the
 * flange, whatever tool is on that.
 */
final class FlangeGoal {
  /** For a pose; for a direction, one of the poses that have it. */
  final double[] pose = Pose.IDENTITY.toArray();

  /**
   * The point, the tool's axis, and its pitch or direction, as {@link PartialInverse} takes them.
   */
  final double[] numbers = new double[9];

  /** Whether the goal says where the flange is. With a tool that is off it, a point does not. */
  boolean isKnown;

  private final Goal goal;
  private final double[] axis = new double[3];
  private final double[] offset = new double[3];
  private final double[] vector = new double[3];
  private final double[] inverse = new double[12];

  FlangeGoal(Goal goal) {
    this.goal = goal;
  }

  /** Follows the goal. */
  void update() {
    Vectors.rotate(goal.tool, goal.toolAxis, axis);
    Vectors.set(offset, goal.tool[3], goal.tool[7], goal.tool[11]);
    Frames.copy(goal.pose, pose);
    if (goal.kind == Kind.POINTING) {
      Frames.around(goal.toolAxis, vector, pose);
      Frames.invert(pose, inverse);
      Frames.around(goal.direction, vector, pose);
      Frames.multiply(pose, inverse, pose);
      for (int k = 0; k < 3; k++) {
        pose[4 * k + 3] = goal.point[k];
      }
    }
    boolean hasPose = goal.kind == Kind.POSE || goal.kind == Kind.POINTING;
    if (hasPose && goal.hasTool) {
      Frames.invert(goal.tool, inverse);
      Frames.multiply(pose, inverse, pose);
    }
    isKnown =
        goal.kind == Kind.POSE
            || (hasPose ? isAlong(offset, axis) : Vectors.dot(offset, offset) == 0);
    for (int k = 0; k < 3; k++) {
      numbers[k] = pose[4 * k + 3];
      numbers[3 + k] = axis[k];
      numbers[6 + k] = goal.kind == Kind.PITCHED ? goal.pitch : goal.direction[k];
    }
  }

  /** Returns whether a turn about an axis through the flange changes nothing that is asked. */
  boolean ignoresTurnAbout(double[] roll) {
    return goal.kind != Kind.POSE
        && Vectors.dot(roll, roll) > 0
        && isAlong(offset, roll)
        && (goal.kind == Kind.POINT || isAlong(axis, roll));
  }

  private boolean isAlong(double[] a, double[] b) {
    Vectors.cross(a, b, vector);
    return Vectors.dot(vector, vector) <= 1e-24 * Vectors.dot(a, a) * Vectors.dot(b, b);
  }
}
