package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.LoadedArm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The dynamics of one state for each call. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class Torques extends Timed {
  @Param({"PUMA560", "PANDA"})
  public Arm arm;

  private Dynamics generated;
  private LoadedArm loaded;
  private MecanoDynamics mecano;
  private double[][] states;
  private final double[] out = new double[49];

  @Setup
  public void prepare() {
    generated = (Dynamics) arm.generated();
    loaded = new LoadedArm((Kinematics & Dynamics) generated);
    loaded.setPayload(
        2,
        new double[] {0.01, -0.02, 0.1},
        new double[] {0.05, 0.002, 0, 0.002, 0.06, 0.003, 0, 0.003, 0.04});
    mecano = new MecanoDynamics(arm);
    states = arm.postures(INPUTS);
    if (!(mecano.largestDifference() < 1e-9)) {
      throw new IllegalStateException("Mecano differs from the generated " + arm);
    }
  }

  @Benchmark
  public double[] gravityTorques() {
    generated.gravityTorques(states[next()], out);
    return out;
  }

  @Benchmark
  public double[] inverseDynamics() {
    int i = next();
    generated.inverseDynamics(states[i], states[i ^ 1], states[i ^ 2], out);
    return out;
  }

  @Benchmark
  public double[] inverseDynamicsWithAPayload() {
    int i = next();
    loaded.inverseDynamics(states[i], states[i ^ 1], states[i ^ 2], out);
    return out;
  }

  @Benchmark
  public double[] inverseDynamicsInMecano() {
    int i = next();
    return mecano.inverseDynamics(states[i], states[i ^ 1], states[i ^ 2]);
  }

  @Benchmark
  public double[] massMatrix() {
    int i = next();
    generated.massMatrix(states[i], out);
    return out;
  }

  @Benchmark
  public double[] massMatrixInMecano() {
    int i = next();
    return mecano.massMatrix(states[i]);
  }

  @Benchmark
  public double[] forwardDynamics() {
    int i = next();
    generated.forwardDynamics(states[i], states[i ^ 1], states[i ^ 2], out);
    return out;
  }

  @Benchmark
  public double[] forwardDynamicsInMecano() {
    int i = next();
    return mecano.forwardDynamics(states[i], states[i ^ 1], states[i ^ 2]);
  }
}
