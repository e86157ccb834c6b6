package dev.kinegen.runtime.batch;

import dev.kinegen.runtime.Batches;

/**
 * What one step does to the frames of many poses. Entry {@code 4 row + column} of the poses is one
 * number of each frame; a spare column holds the step's angle.
 */
final class Pass {
  static final int ORIGIN = 3;

  final Step step;

  /** Whether the frames turn. If not, the vectors alone do, and are added to them. */
  final boolean turnsFrames;

  /** By column, a constant that is added before the turn. */
  final double[][] vectors;

  Pass(Step step, boolean turnsFrames, double[][] vectors) {
    this.step = step;
    this.turnsFrames = turnsFrames;
    this.vectors = vectors;
  }

  void run(double[][] q, double[][] poses, int spare, int from, int to) {
    if (!step.turns) {
      for (int k = 0; k < step.terms; k++) {
        Loops.add(q[step.joint(k)], step.factor(k), poses[4 * step.axis + ORIGIN], from, to);
      }
    } else if (step.terms > 0) {
      turnByJoints(q, poses, spare, from, to);
    } else {
      for (int column = 0; column < 4; column++) {
        if (column != spare) {
          Loops.turn(
              poses[4 * step.u + column], poses[4 * step.v + column], step.cos, step.sin, from, to);
        }
      }
    }
  }

  private void turnByJoints(double[][] q, double[][] poses, int spare, int from, int to) {
    double[] halfXs = poses[spare];
    double[] halfYs = poses[4 + spare];
    Batches.halve(angles(q, halfXs, from, to), halfXs, halfYs, from, to);
    boolean isBackwards = step.isPlain() && step.factor(0) < 0;
    int u = isBackwards ? step.v : step.u;
    int v = isBackwards ? step.u : step.v;
    if (turnsFrames) {
      double[] shift = vectors[ORIGIN];
      Batches.keep(Loops.turnFrames(poses, spare, 4 * u, 4 * v, shift[u], shift[v], from, to));
      return;
    }
    for (int column = 0; column < 4; column++) {
      double[] vector = vectors[column];
      if (vector[u] != 0 || vector[v] != 0) {
        double[] us = poses[4 * u + column];
        double[] vs = poses[4 * v + column];
        Batches.keep(Loops.addTurned(halfXs, halfYs, vector[u], vector[v], us, vs, from, to));
      }
    }
  }

  /** Returns the joint's own row if that will do, and else the sums. */
  private double[] angles(double[][] q, double[] sums, int from, int to) {
    double[] first = q[step.joint(0)];
    if (step.isPlain()) {
      return first;
    }
    double[] second = step.terms > 1 ? q[step.joint(1)] : first;
    double factor = step.terms > 1 ? step.factor(1) : 0;
    Loops.sumAngles(step.constant, step.factor(0), first, factor, second, sums, from, to);
    for (int k = 2; k < step.terms; k++) {
      Loops.sumAngles(0, 1, sums, step.factor(k), q[step.joint(k)], sums, from, to);
    }
    return sums;
  }
}
