package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kinematics;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The first 10,000 poses in a fresh JVM, before the JIT has done its work. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(10)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class FirstBatch {
  private static final int POSES = 10_000;

  @Param({"UR5E", "PANDA"})
  public Arm arm;

  private Kinematics generated;
  private double[][] q;
  private final double[][] out = new double[12][POSES];

  @Setup
  public void prepare() {
    generated = arm.generated();
    q = arm.columns(POSES);
  }

  @Benchmark
  public double[][] first() {
    generated.forwardBatch(q, out, 0, POSES);
    return out;
  }
}
