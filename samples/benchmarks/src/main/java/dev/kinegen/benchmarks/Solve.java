package dev.kinegen.benchmarks;

import dev.kinegen.runtime.InverseSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@link InverseSolver} on one reachable pose for each call, from the middle of the ranges. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class Solve extends Timed {
  @Param({"UR5E", "PANDA", "IIWA14", "JACO", "UR5_CALIBRATED"})
  public Arm arm;

  private InverseSolver solver;
  private double[][] goals;
  private double[] seed;
  private double[] q;

  @Setup
  public void prepare() {
    solver = new InverseSolver(arm.generated());
    goals = arm.goals(INPUTS);
    seed = arm.middle();
    q = seed.clone();
  }

  @Benchmark
  public InverseSolver.Result solve() {
    return solver.solve(goals[next()], seed, q);
  }
}
