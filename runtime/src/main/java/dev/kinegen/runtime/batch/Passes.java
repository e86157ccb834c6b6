package dev.kinegen.runtime.batch;

import static dev.kinegen.runtime.batch.Pass.ORIGIN;

import dev.kinegen.runtime.Batches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries the tool's frame to the base, one step in each pass over the poses.
 *
 * <p>The rows of the result hold two of the frame's axes and its origin; the third axis follows at
 * the end. Writing the rows takes most of the time, so a constant shift waits for the next turn
 * that needs it, and parallel joints turn the axes only once.
 */
public final class Passes {
  /** Each pass of parallel joints sums its angle afresh, so more are cheaper one at a time. */
  private static final int MOST_TERMS = 4;

  /** By column, the frame before the first pass. */
  private final double[][] start = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}};

  /** The shift that no pass has added yet. */
  private final double[] owed = new double[3];

  private final List<Pass> passes = new ArrayList<>();
  private final boolean[] slides;

  /** The column that is left to the end. */
  private final int spare;

  /** Takes a table as {@link dev.kinegen.runtime.BatchTable} does. */
  public Passes(int dof, double[][] table) {
    slides = new boolean[dof];
    int column = 2;
    int parallel = 0;
    for (int at = table.length - 1; at >= 0; at--) {
      Step step = new Step(table[at]);
      if (!step.turns) {
        addShift(step);
        parallel = step.terms > 0 ? 0 : parallel;
      } else if (step.terms == 0) {
        addFixedTurn(step);
        parallel = 0;
      } else if (passes.isEmpty()) {
        column = addFirstTurn(step);
        parallel = 1;
      } else {
        parallel = addTurn(step, parallel);
      }
    }
    spare = column;
  }

  /** Computes the poses of a range, but for those that {@link #nextWrong} then finds. */
  public void run(double[][] q, double[][] poses, int from, int to) {
    for (int entry = 0; entry < 12; entry++) {
      if (entry % 4 != spare) {
        Arrays.fill(poses[entry], from, to, start[entry % 4][entry / 4]);
      }
    }
    for (int at = 0; at < passes.size(); at++) {
      passes.get(at).run(q, poses, spare, from, to);
    }
    Batches.keep(Loops.complete(poses, spare, from, to));
    for (int row = 0; row < 3; row++) {
      if (owed[row] != 0) {
        Loops.add(owed[row], poses[4 * row + ORIGIN], from, to);
      }
    }
  }

  /**
   * Returns the first pose from {@code from} on with a huge angle or a value that is not finite,
   * else {@code to}. The loops cannot branch, so they make such an angle NaN. Every turn changes
   * the x or the y of an axis, and so the z of the spare one shows it.
   */
  public int nextWrong(double[][] q, double[][] poses, int from, int to) {
    int next = Batches.nextUndefined(poses[8 + spare], from, to);
    for (int joint = 0; joint < slides.length; joint++) {
      next = slides[joint] ? Batches.nextUndefined(q[joint], from, next) : next;
    }
    return next;
  }

  private void addShift(Step step) {
    owed[step.axis] += step.constant;
    for (int k = 0; k < step.terms; k++) {
      slides[step.joint(k)] = true;
    }
    if (step.terms > 0) {
      passes.add(new Pass(step, false, new double[4][3]));
    }
  }

  private void addFixedTurn(Step step) {
    step.turn(owed);
    if (passes.isEmpty()) {
      for (double[] axis : start) {
        step.turn(axis);
      }
    } else {
      passes.add(new Pass(step, true, new double[4][3]));
    }
  }

  /** The frame is still constant, so only its parts that move are written. Returns the spare. */
  private int addFirstTurn(Step step) {
    double[][] vectors = new double[4][3];
    int column = Math.abs(start[0][step.axis]) < 0.5 ? 0 : 1;
    for (int axis = 0; axis < 3; axis++) {
      if (axis != column) {
        take(start[axis], step, vectors[axis]);
      }
    }
    take(owed, step, vectors[ORIGIN]);
    passes.add(new Pass(step, false, vectors));
    return column;
  }

  /**
   * If the last few passes are about the same axis, they turn by this step too, and only the link
   * between is left for it. Returns how many such passes there are afterwards.
   */
  private int addTurn(Step step, int parallel) {
    double[][] vectors = new double[4][3];
    take(owed, step, vectors[ORIGIN]);
    int first = passes.size() - parallel;
    boolean joins =
        parallel > 0
            && passes.get(first).step.axis == step.axis
            && passes.get(first).step.terms + step.terms <= MOST_TERMS;
    for (int at = first; joins && at < passes.size(); at++) {
      Pass pass = passes.get(at);
      passes.set(at, new Pass(step.plus(pass.step), pass.turnsFrames, pass.vectors));
    }
    passes.add(new Pass(step, !joins, vectors));
    return joins ? parallel + 1 : 1;
  }

  /** Moves the part of a vector that a turn changes to another. */
  private static void take(double[] vector, Step turn, double[] part) {
    part[turn.u] = vector[turn.u];
    part[turn.v] = vector[turn.v];
    vector[turn.u] = 0;
    vector[turn.v] = 0;
  }
}
