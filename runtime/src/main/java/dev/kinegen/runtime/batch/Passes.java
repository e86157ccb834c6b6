package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.Batches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries the tool's frame to the base, one step in each pass over the poses.
 *
 * <p>The rows of the result hold the frame's x axis, y axis and origin. Its z axis follows at the
 * end; until then, two of that column's rows take each pass's angle. A constant shift has no pass
 * of its own, but waits for the next turn that needs it.
 */
public final class Passes {
  private static final int ORIGIN = 3;

  // The tool's axes before a joint moves them, and the shift that is owed after the last pass.
  private final double[] toolX = {1, 0, 0};
  private final double[] toolY = {0, 1, 0};
  private final double[] owed = new double[3];

  private final Step[] steps;
  private final boolean[] slides;

  /** Takes a table as {@link dev.kinegen.runtime.BatchTable} does. */
  public Passes(int dof, double[][] table) {
    slides = new boolean[dof];
    List<Step> passes = new ArrayList<>();
    for (int at = table.length - 1; at >= 0; at--) {
      Step step = new Step(table[at], owed);
      boolean moves = step.joints.length > 0;
      if (!step.turns) {
        owed[step.axis] += step.constant;
        for (int joint : step.joints) {
          slides[joint] = true;
        }
      } else if (moves) {
        owed[step.u] = 0;
        owed[step.v] = 0;
      } else {
        step.turn(owed);
      }
      if (moves || (step.turns && !passes.isEmpty())) {
        passes.add(step);
      } else if (step.turns) {
        step.turn(toolX);
        step.turn(toolY);
      }
    }
    steps = passes.toArray(new Step[0]);
  }

  /** Computes the poses of a range, but for those that {@link #nextWrong} then finds. */
  public void run(double[][] q, double[][] poses, int from, int to) {
    for (int row = 0; row < 3; row++) {
      Arrays.fill(poses[4 * row], from, to, toolX[row]);
      Arrays.fill(poses[4 * row + 1], from, to, toolY[row]);
      Arrays.fill(poses[4 * row + ORIGIN], from, to, 0);
    }
    for (Step step : steps) {
      if (!step.turns) {
        for (int k = 0; k < step.joints.length; k++) {
          Loops.add(q[step.joints[k]], step.factors[k], poses[4 * step.axis + ORIGIN], from, to);
        }
      } else if (step.joints.length == 0) {
        Loops.turn(poses, 4 * step.u, 4 * step.v, step.cos, step.sin, from, to);
      } else {
        turnByJoints(step, q, poses, from, to);
      }
    }
    Batches.keep(Loops.complete(poses, from, to));
    for (int row = 0; row < 3; row++) {
      if (owed[row] != 0) {
        Loops.add(owed[row], poses[4 * row + ORIGIN], from, to);
      }
    }
  }

  /**
   * Returns the first pose from {@code from} on with a huge angle or a value that is not finite,
   * else {@code to}. The loops cannot branch, so they make such an angle NaN; every turn changes
   * the x or the y of both axes, and so r33 shows it.
   */
  public int nextWrong(double[][] q, double[][] poses, int from, int to) {
    int next = Batches.nextUndefined(poses[10], from, to);
    for (int joint = 0; joint < slides.length; joint++) {
      next = slides[joint] ? Batches.nextUndefined(q[joint], from, next) : next;
    }
    return next;
  }

  private static void turnByJoints(Step step, double[][] q, double[][] poses, int from, int to) {
    double[] angles = step.isPlain() ? q[step.joints[0]] : sum(step, q, poses[2], from, to);
    Batches.halve(angles, poses[2], poses[6], from, to);
    boolean isBackwards = step.isPlain() && step.factors[0] < 0;
    int u = isBackwards ? step.v : step.u;
    int v = isBackwards ? step.u : step.v;
    Batches.keep(Loops.turnByHalves(poses, 4 * u, 4 * v, step.owed[u], step.owed[v], from, to));
  }

  private static double[] sum(Step step, double[][] q, double[] angles, int from, int to) {
    Arrays.fill(angles, from, to, step.constant);
    for (int k = 0; k < step.joints.length; k++) {
      Loops.addAngle(q[step.joints[k]], step.factors[k], angles, from, to);
    }
    return angles;
  }
}
