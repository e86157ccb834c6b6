package dev.kinegen.benchmarks;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Target;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Every solution of one reachable pose for each call, beside one JOML pose of the same arm. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class SolveAll extends Timed {
  @Param({"HC10", "UR5_CALIBRATED", "MANSEUR_DOTY", "PANDA", "IIWA14"})
  public Arm arm;

  private InverseSolver solver;
  private JomlArm joml;
  private double[][] postures;
  private double[][] goals;
  private final Target target = new Target();
  private final double[] solutions = new double[16 * 7];

  @Setup
  public void prepare() {
    solver = arm.solverForAll();
    joml = new JomlArm(arm);
    postures = arm.postures(INPUTS);
    goals = arm.goals(INPUTS);
  }

  @Benchmark
  public int solveAll() {
    int input = next();
    return solver.solveAll(target.setPose(goals[input]), postures[input], solutions);
  }

  @Benchmark
  public Object joml() {
    return joml.forward(postures[next()]);
  }
}
