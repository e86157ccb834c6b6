package com.example.plotter;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Target;
import java.util.ArrayList;
import java.util.List;

/** Plans straight pen strokes for the arm in src/main/kinematics/arm.yaml. */
public final class Plotter {
  /** How far a motor may turn between two points of a stroke, in radians. */
  private static final double MAX_STEP = 0.2;

  private final ArmKinematics arm = new ArmKinematics();
  private final InverseSolver travel = new InverseSolver(arm);
  private final InverseSolver stroke = new InverseSolver(arm);
  private final Target pen = new Target();

  /** Creates a plotter whose arm may swing with the pen up, but never with it down. */
  public Plotter() {
    stroke.setMaxStep(Double.POSITIVE_INFINITY, MAX_STEP);
  }

  /** Returns the motor angles, in radians, for each step of a line between two points in metres. */
  public List<double[]> line(double x0, double y0, double x1, double y1, int steps) {
    List<double[]> path = new ArrayList<>();
    double[] q = new double[2];
    for (int step = 0; step <= steps; step++) {
      double t = (double) step / steps;
      pen.setPoint(x0 + t * (x1 - x0), y0 + t * (y1 - y0), 0);
      // Each answer seeds the next.
      Result result = (step == 0 ? travel : stroke).solve(pen, q, q);
      if (result != Result.SOLVED) {
        throw new IllegalArgumentException("step " + step + " of the line: " + result);
      }
      path.add(q.clone());
    }
    return path;
  }

  /**
   * Returns the motors' feed-forward torques, in N m, at an inner step of a path that takes {@code
   * seconds} a step.
   */
  public double[] feedForward(List<double[]> path, int step, double seconds) {
    double[] before = path.get(step - 1);
    double[] q = path.get(step);
    double[] after = path.get(step + 1);
    double[] qd = new double[2];
    double[] qdd = new double[2];
    for (int i = 0; i < 2; i++) {
      qd[i] = (after[i] - before[i]) / (2 * seconds);
      qdd[i] = (after[i] - 2 * q[i] + before[i]) / (seconds * seconds);
    }
    double[] torques = new double[2];
    arm.inverseDynamics(q, qd, qdd, torques);
    return torques;
  }
}
