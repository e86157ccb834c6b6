package dev.kinegen.benchmarks;

import dev.kinegen.runtime.PoseInverse;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Every closed-form solution of one reachable pose for each call. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class AllSolutions extends Timed {
  @Param({"UR5E", "PUMA560"})
  public Arm arm;

  private PoseInverse generated;
  private double[][] goals;
  private final double[] solutions = new double[48];

  @Setup
  public void prepare() {
    generated = (PoseInverse) arm.generated();
    goals = arm.goals(INPUTS);
  }

  @Benchmark
  public int inverse() {
    return generated.inverse(goals[next()], solutions);
  }
}
