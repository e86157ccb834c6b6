package dev.kinegen.benchmarks;

import dev.kinegen.benchmarks.arms.Cobra600Kinematics;
import dev.kinegen.benchmarks.arms.Irb140Kinematics;
import dev.kinegen.benchmarks.arms.OpenmanipulatorKinematics;
import dev.kinegen.benchmarks.arms.Planar2Kinematics;
import dev.kinegen.benchmarks.arms.Puma560CraigKinematics;
import dev.kinegen.benchmarks.arms.Puma600Kinematics;
import dev.kinegen.benchmarks.arms.StanfordKinematics;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Target;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often {@code solveAll} has, among its solutions for a pose, the posture that gave that pose.
 */
public final class Completeness {
  private static final int POSTURES = 10_000;
  private static final double SAME = 1e-6;

  private Completeness() {}

  /** Prints one line for each sample, and for a seven-joint arm one for each joint that is held. */
  public static void main(String[] arguments) {
    System.out.println("arm              held  found of 10000  most solutions");
    for (Kinematics arm : samples()) {
      (arm.dof() == 7 ? IntStream.range(0, 7) : IntStream.of(-1))
          .forEach(held -> survey(arm, held));
    }
  }

  private static List<Kinematics> samples() {
    return Stream.concat(
            Stream.of(Arm.values()).map(Arm::generated),
            Stream.of(
                new Cobra600Kinematics(),
                new Irb140Kinematics(),
                new OpenmanipulatorKinematics(),
                new Planar2Kinematics(),
                new Puma560CraigKinematics(),
                new Puma600Kinematics(),
                new StanfordKinematics()))
        .toList();
  }

  private static void survey(Kinematics arm, int held) {
    InverseSolver solver = new InverseSolver(arm);
    double[] seed = new double[arm.dof()];
    double[] solutions = new double[16 * arm.dof()];
    int found = 0;
    int most = 0;
    for (double[] q : Arm.postures(arm, POSTURES)) {
      if (held >= 0) {
        solver.setHeld(held, true);
        seed[held] = q[held];
      }
      int count = solver.solveAll(new Target().setPose(arm.pose(q)), seed, solutions);
      found += IntStream.range(0, count).anyMatch(i -> isSame(q, solutions, i * q.length)) ? 1 : 0;
      most = Math.max(most, count);
    }
    System.out.printf(
        Locale.ROOT, "%-16s %4s %15d %15d%n", arm.name(), held < 0 ? "" : held + 1, found, most);
  }

  /** No sample has a slide as long as a turn. */
  private static boolean isSame(double[] q, double[] solutions, int at) {
    return IntStream.range(0, q.length)
        .allMatch(i -> Math.abs(Math.IEEEremainder(q[i] - solutions[at + i], 2 * Math.PI)) < SAME);
  }
}
