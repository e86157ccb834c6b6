package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kinematics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.ThreadParams;

/** One whole batch for each call: divide the time by the number of poses. */
public class Batch extends Timed {

  private static final int SHORT = 25;

  /** The arrays, which two threads share. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init") // JMH sets the fields
  public static class Work {
    @Param({"UR5E", "PANDA"})
    public Arm arm;

    @Param({"1000", "100000"})
    public int poses;

    private Kinematics generated;
    private double[][] q;
    private double[][] out;

    @Setup
    public void prepare() {
      generated = arm.generated();
      q = arm.columns(poses);
      out = new double[12][poses];
    }

    double[][] run(int from, int to) {
      generated.forwardBatch(q, out, from, to);
      return out;
    }
  }

  @Benchmark
  public double[][] oneThread(Work work) {
    return work.run(0, work.poses);
  }

  /** The same poses one by one, as ranges that are too short for the loops are done. */
  @Benchmark
  public double[][] oneByOne(Work work) {
    for (int from = 0; from < work.poses; from += SHORT) {
      work.run(from, from + SHORT);
    }
    return work.out;
  }

  /** Each thread takes half of the batch. */
  @Benchmark
  @Threads(2)
  public double[][] twoThreads(Work work, ThreadParams thread) {
    int half = work.poses / 2;
    return work.run(thread.getThreadIndex() * half, (thread.getThreadIndex() + 1) * half);
  }
}
