package dev.kinegen.internal.check;

import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.derive.derivation.Derivation.Output;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.program.Interpreter;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.Specimen;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Runs programs at seeded joint values against the reference, before anything is written. */
public final class SelfCheck {
  private static final int POSTURES = 6;
  private static final int ROUND_TRIPS = 24;
  private static final double TOLERANCE = 1e-11;
  private static final double INVERSE_TOLERANCE = 1e-9;
  private static final double SAME_SOLUTION = 1e-5;

  private SelfCheck() {}

  /** Returns the routine, or throws {@link InvalidInputException} if it is wrong. */
  public static Routine verified(Description description, Method method, Routine routine) {
    Specimen specimen = Specimen.of(description, 3);
    ReferenceArm arm = specimen.arm();
    Interpreter program = new Interpreter(routine, specimen.arguments());
    for (int i = 0; i < POSTURES; i++) {
      double[] q = specimen.nextPosture();
      for (Output output : method.outputs()) {
        double[] expected = expected(arm, method, output, q);
        double gap = gap(program.run(q, output, expected.length), expected);
        if (!(gap <= TOLERANCE * (1 + arm.size() + gap(q, new double[q.length])))) {
          throw description
              .source()
              .refusal(
                  description.rows().get(0).at(),
                  ("the derived %s differs from a plain matrix product by %s, so nothing is"
                          + " written; this is a fault in kinegen: please report it with this file")
                      .formatted(method.javaName(), gap));
        }
      }
    }
    return routine;
  }

  /** Returns whether every solution gives its goal back, and the original is among them. */
  public static boolean roundTrips(Description description, Inverse.ClosedForm form) {
    Specimen specimen = Specimen.of(description, 4);
    ReferenceArm arm = specimen.arm();
    Interpreter program = new Interpreter(form.routine(), specimen.arguments());
    Output output = form.goal() == GoalKind.POSE ? Output.POSE : Output.XYZ;
    for (int i = 0; i < ROUND_TRIPS; i++) {
      double[] q = specimen.nextPosture();
      double[] goal = expected(arm, Method.FORWARD, output, q);
      List<double[]> solutions =
          program.solve(Map.of(form.input(), goal, "seed", new double[q.length]));
      double tolerance = INVERSE_TOLERANCE * Math.max(1, arm.size() / 1000);
      if (!solutions.stream()
              .allMatch(s -> gap(expected(arm, Method.FORWARD, output, s), goal) <= tolerance)
          || solutions.stream().noneMatch(solution -> gap(solution, q) <= SAME_SOLUTION)) {
        return false;
      }
    }
    return true;
  }

  private static double[] expected(ReferenceArm arm, Method method, Output output, double[] q) {
    double[] values = new double[Method.length(output, arm.dof())];
    BiConsumer<double[], double[]> reference =
        switch (output) {
          case POSE -> arm::forward;
          case XYZ -> arm::position;
          case POSES -> arm::frames;
          case J -> method == Method.TOOL_JACOBIAN ? arm::toolJacobian : arm::jacobian;
        };
    reference.accept(q, values);
    return values;
  }

  /** Returns the largest difference; NaN if there is one. */
  private static double gap(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .reduce(0, Math::max);
  }
}
