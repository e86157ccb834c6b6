package dev.kinegen.internal.check;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Target;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Round trips through the runtime's general method for six joints, on the reference arm. */
public final class GeneralCheck {
  private static final int ROUND_TRIPS = 6;
  private static final double SAME_SOLUTION = 1e-5;

  private final SampleValues samples;
  private final InverseSolver solver;

  public GeneralCheck(Description description) {
    samples = SampleValues.of(description, 5);
    solver = new InverseSolver(samples.arm());
    solver.setMaxIterations(1); // so that no search stands in for the method
  }

  /** Returns whether each of some postures is among the solutions for its own pose. */
  public boolean passes(OptionalInt held) {
    held.ifPresent(joint -> solver.setHeld(joint, true));
    boolean passes =
        IntStream.range(0, ROUND_TRIPS).allMatch(trip -> returns(samples.nextPosture(), held));
    held.ifPresent(joint -> solver.setHeld(joint, false));
    return passes;
  }

  private boolean returns(double[] q, OptionalInt held) {
    int dof = q.length;
    double[] seed =
        IntStream.range(0, dof)
            .mapToDouble(joint -> q[joint] + (held.orElse(-1) == joint ? 0 : 1))
            .toArray();
    double[] solutions = new double[32 * dof];
    int count = solver.solveAll(new Target().setPose(samples.arm().pose(q)), seed, solutions);
    return IntStream.range(0, count)
        .anyMatch(
            solution ->
                IntStream.range(0, dof)
                    .allMatch(
                        joint ->
                            Math.abs(solutions[solution * dof + joint] - q[joint])
                                <= SAME_SOLUTION));
  }
}
