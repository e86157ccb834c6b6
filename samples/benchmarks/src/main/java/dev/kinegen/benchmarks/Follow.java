package dev.kinegen.benchmarks;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Target;
import dev.kinegen.runtime.VelocitySolver;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One cycle of a control loop for each call: 1 mm along a line of 0.2 m, there and back. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class Follow extends Timed {
  private static final int STEPS = 200;

  @Param({"UR5E", "PANDA", "UR5_CALIBRATED"})
  public Arm arm;

  private InverseSolver solver;
  private VelocitySolver rates;
  private Target[] line;
  private double[] q;
  private double[] qd;
  private int step;
  private final double[] twist = {0, 0.1, 0, 0, 0, 0};

  @Setup
  public void prepare() {
    Kinematics generated = arm.generated();
    solver = new InverseSolver(generated);
    solver.setMaxStep(0.01, 0.05);
    rates = new VelocitySolver(generated);
    q =
        arm == Arm.PANDA
            ? new double[] {0, -0.8, 0, -2.3, 0, 1.6, 0.8}
            : new double[] {0, -1.3, 1.6, -1.9, -1.6, 0};
    qd = q.clone();
    Pose start = generated.pose(q);
    line =
        IntStream.range(0, 2 * STEPS)
            .mapToObj(i -> Pose.translation(0, 0.001 * Math.min(i, 2 * STEPS - i), 0).times(start))
            .map(pose -> new Target().setPose(pose))
            .toArray(Target[]::new);
  }

  @Benchmark
  public double[] solve() {
    step = (step + 1) % line.length;
    if (solver.solve(line[step], q, q) != InverseSolver.Result.SOLVED) {
      throw new IllegalStateException(arm + " lost the line at step " + step);
    }
    return q;
  }

  @Benchmark
  public double velocity() {
    return rates.solve(q, twist, qd);
  }
}
