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

/** The first poses in a fresh JVM, while the JIT does its work. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(10)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class FirstBatch {
  private static final int LONG = 10_000;
  private static final int SHORT = 25;

  @Param({"UR5E", "PANDA"})
  public Arm arm;

  @Param({"10000", "1000000"})
  public int poses;

  private Kinematics generated;
  private double[][] q;
  private final double[][] out = new double[12][LONG];

  @Setup
  public void prepare() {
    generated = arm.generated();
    q = arm.columns(LONG);
  }

  @Benchmark
  public double[][] first() {
    return inRangesOf(LONG);
  }

  /** The same poses one by one, as ranges that are too short for the loops are done. */
  @Benchmark
  public double[][] oneByOne() {
    return inRangesOf(SHORT);
  }

  private double[][] inRangesOf(int length) {
    for (int done = 0; done < poses; done += length) {
      generated.forwardBatch(q, out, done % LONG, done % LONG + length);
    }
    return out;
  }
}
