package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kinematics;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/** One whole batch for each call: divide the time by the number of poses. */
@Warmup(iterations = 5, time = 1) // vector code is slow until the last tier has compiled it
public class Batch extends Timed {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

  /** The arrays, which two threads share. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init") // JMH sets the fields
  public static class Work {
    @Param({"UR5E", "PANDA"})
    public Arm arm;

    @Param({"1000", "100000", "1000000"})
    public int poses;

    private Kinematics generated;
    private double[][] q;
    private double[][] out;

    @Setup
    public void prepare() {
      generated = arm.generated();
      double[][] postures = arm.postures(poses);
      q = new double[generated.dof()][];
      Arrays.setAll(q, joint -> Arrays.stream(postures).mapToDouble(row -> row[joint]).toArray());
      out = new double[12][poses];
    }

    double[][] run(int from, int to) {
      generated.forwardBatch(q, out, from, to);
      return out;
    }
  }

  @Benchmark
  public double[][] plain(Work work) {
    return work.run(0, work.poses);
  }

  @Benchmark
  @Fork(value = 2, jvmArgsAppend = VECTORS)
  public double[][] simd(Work work) {
    return work.run(0, work.poses);
  }

  /** Each thread takes half of the batch. */
  @Benchmark
  @Threads(2)
  @Fork(value = 2, jvmArgsAppend = VECTORS)
  public double[][] simdOnTwoThreads(Work work, ThreadParams thread) {
    int half = work.poses / 2;
    return work.run(thread.getThreadIndex() * half, (thread.getThreadIndex() + 1) * half);
  }
}
