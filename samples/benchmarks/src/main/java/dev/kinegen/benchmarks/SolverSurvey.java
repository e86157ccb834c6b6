package dev.kinegen.benchmarks;

import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What a mean hides: how often the solver succeeds, its slow cases, and the cost of failing. */
public final class SolverSurvey {
  private static final int GOALS = 10_000;
  private static final int ROUNDS = 5;

  private SolverSurvey() {}

  /** Prints one line for each arm. */
  public static void main(String[] arguments) {
    System.out.println(
        "arm             solved  mean us  p99 us  max us  far goal us  near goal us");
    for (Arm arm : List.of(Arm.PANDA, Arm.IIWA14, Arm.JACO, Arm.UR5_CALIBRATED)) {
      InverseSolver solver = new InverseSolver(arm.generated());
      double[] seed = arm.middle();
      double[][] goals = arm.goals(GOALS);
      double[] times =
          Arrays.stream(goals).mapToDouble(goal -> micros(solver, goal, seed)).sorted().toArray();
      System.out.printf(
          Locale.ROOT,
          "%-15s %6d %8.1f %7.1f %7.0f %12.2f %15.0f%n",
          arm,
          Arrays.stream(goals).filter(goal -> solve(solver, goal, seed) == Result.SOLVED).count(),
          Arrays.stream(times).average().orElseThrow(),
          times[GOALS * 99 / 100],
          times[GOALS - 1],
          micros(solver, Pose.translation(10, 0, 0).toArray(), seed),
          micros(solver, justOutOfReach(solver, seed), seed));
    }
  }

  /** Returns the slowest to refuse of some goals on a line out of the arm's reach. */
  private static double[] justOutOfReach(InverseSolver solver, double[] seed) {
    return IntStream.range(0, 200)
        .mapToObj(centimetres -> Pose.translation(centimetres / 100.0, 0, 0.3).toArray())
        .filter(goal -> solve(solver, goal, seed) != Result.SOLVED)
        .max(Comparator.comparingDouble(goal -> micros(solver, goal, seed)))
        .orElseThrow();
  }

  /** Takes the fastest of a few rounds; the solver does the same work in each. */
  private static double micros(InverseSolver solver, double[] goal, double[] seed) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      solve(solver, goal, seed);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1000.0;
  }

  private static Result solve(InverseSolver solver, double[] goal, double[] seed) {
    return solver.solve(goal, seed, new double[seed.length]);
  }
}
