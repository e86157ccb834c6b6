package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.TooledArm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One pose, or one pose and Jacobian, for each call. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class Forward extends Timed {
  @Param({"UR5E", "PUMA560", "PANDA"})
  public Arm arm;

  private Kinematics generated;
  private TooledArm tooled;
  private Peers peers;
  private double[][] postures;
  private final double[] pose = new double[12];
  private final double[] jacobian = new double[42];

  @Setup
  public void prepare() {
    generated = arm.generated();
    tooled = new TooledArm(generated);
    tooled.setTool(Pose.fromRpy(0.1, 0.2, 0.3).withTranslation(0.02, -0.05, 0.15));
    peers = Peers.of(arm);
    postures = arm.postures(INPUTS);
  }

  @Benchmark
  public double[] kinegen() {
    generated.forward(postures[next()], pose);
    return pose;
  }

  @Benchmark
  public double[] tooled() {
    tooled.forward(postures[next()], pose);
    return pose;
  }

  @Benchmark
  public Object joml() {
    return peers.joml().forward(postures[next()]);
  }

  @Benchmark
  public Object mecano() {
    return peers.mecano().forward(postures[next()]);
  }

  @Benchmark
  public double[] plain() {
    return peers.plain().forward(postures[next()]);
  }

  @Benchmark
  public double[] loopOnTrig() {
    return peers.loop().forward(postures[next()]);
  }

  @Benchmark
  public double[] kinegenWithJacobian() {
    generated.forwardWithJacobian(postures[next()], pose, jacobian);
    return jacobian;
  }

  @Benchmark
  public Object mecanoJacobian() {
    return peers.mecano().jacobian(postures[next()]);
  }
}
