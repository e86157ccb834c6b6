package com.example.plotter;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import java.util.ArrayList;
import java.util.List;

/** Plans straight pen strokes for the arm in src/main/kinematics/arm.yaml. */
public final class Plotter {
  private final InverseSolver solver = new InverseSolver(new ArmKinematics());

  /** Returns the motor angles, in radians, for each step of a line between two points in metres. */
  public List<double[]> line(double x0, double y0, double x1, double y1, int steps) {
    List<double[]> path = new ArrayList<>();
    double[] q = new double[2];
    for (int step = 0; step <= steps; step++) {
      double t = (double) step / steps;
      double[] pen = {x0 + t * (x1 - x0), y0 + t * (y1 - y0), 0};
      // Each answer seeds the next, so the arm never jumps between its solutions.
      Result result = solver.solvePosition(pen, q, q);
      if (result != Result.SOLVED) {
        throw new IllegalArgumentException("step " + step + " of the line: " + result);
      }
      path.add(q.clone());
    }
    return path;
  }
}
