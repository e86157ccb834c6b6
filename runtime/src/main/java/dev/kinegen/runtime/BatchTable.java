package dev.kinegen.runtime;

import dev.kinegen.runtime.batch.Passes;

/**
 * An arm as a table of turns and shifts, from which {@link Kinematics#forwardBatch} is computed in
 * vector loops. Generated classes use this; robot code has no need to. Immutable.
 */
public final class BatchTable {
  /** The kinds of step: about or along an axis of the frame that the steps before it end in. */
  public static final int TURN_X = 0, TURN_Y = 1, TURN_Z = 2, SHIFT_X = 3, SHIFT_Y = 4, SHIFT_Z = 5;

  /** Fewer poses than this do not repay the start and the end of each loop. */
  private static final int FEWEST = 64;

  /** Longer blocks spend less on the ends of their loops; shorter ones stay in a nearer cache. */
  private static final int BLOCK = 2048;

  private final int dof;
  private final Passes passes;
  private final Scratch posture;
  private final Scratch pose = new Scratch(12);

  /**
   * Takes the steps from the world frame to the tool.
   *
   * @param steps each is a kind, a constant in radians or metres, and then, for each joint that
   *     adds to the constant, its index and its factor
   */
  public BatchTable(int dof, double[][] steps) {
    this.dof = dof;
    passes = new Passes(dof, steps);
    posture = new Scratch(dof);
  }

  /** Does the work of {@link Kinematics#forwardBatch} for the arm that this table describes. */
  public void run(ForwardKinematics arm, double[][] q, double[][] poses, int from, int to) {
    Checks.batch(q, dof, poses, from, to);
    int start = from;
    while (to - start >= FEWEST && hasOwnRows(q, poses)) {
      int end = start + Math.min(BLOCK, to - start);
      passes.run(q, poses, start, end);
      for (int i = start; (i = passes.nextWrong(q, poses, i, end)) < end; i++) {
        oneByOne(arm, q, poses, i, i + 1, posture.get(), pose.get());
      }
      start = end;
    }
    if (start < to) {
      oneByOne(arm, q, poses, start, to, posture.get(), pose.get());
    }
  }

  /** Takes room for one posture, and for one pose. */
  static void oneByOne(
      ForwardKinematics arm,
      double[][] q,
      double[][] poses,
      int from,
      int to,
      double[] values,
      double[] entries) {
    for (int i = from; i < to; i++) {
      for (int joint = 0; joint < values.length; joint++) {
        values[joint] = q[joint][i];
      }
      arm.forward(values, entries);
      for (int entry = 0; entry < 12; entry++) {
        poses[entry][i] = entries[entry];
      }
    }
  }

  /** The loops work in the rows of the poses, so each of those must be an array of its own. */
  private static boolean hasOwnRows(double[][] q, double[][] poses) {
    for (int entry = 0; entry < 12; entry++) {
      if (Batches.isAmong(poses[entry], poses, entry)
          || Batches.isAmong(poses[entry], q, q.length)) {
        return false;
      }
    }
    return true;
  }
}
