package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.program.Interpreter;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import java.util.List;
import java.util.Map;

/**
 * An arm whose closed form is the routine that the generated inverse is printed from, run by the
 * interpreter. Not thread-safe.
 */
public abstract class InterpretedArm extends ReferenceArm {
  private final Inverse.ClosedForm form;
  private final Interpreter program;

  private InterpretedArm(Description description, Inverse.ClosedForm form) {
    super(description);
    this.form = form;
    this.program = new Interpreter(form.routine(), new double[0]);
  }

  /** Takes a description whose parameters all have values. */
  public static Kinematics of(Description description, Inverse inverse) {
    if (inverse instanceof Inverse.ClosedForm form) {
      return form.goal() == GoalKind.POSE
          ? new ForPoses(description, form)
          : new ForPoints(description, form);
    }
    return new ReferenceArm(description);
  }

  /** Returns why the last goal had no more solutions than it had. */
  public final List<String> failures() {
    return program.failures();
  }

  /** Returns the most solutions that a goal has. */
  public final int most() {
    return form.maxSolutions();
  }

  final int solve(double[] goal, double[] seed, double[] solutions) {
    List<double[]> found = program.solve(Map.of(form.input(), goal, "seed", seed));
    for (int i = 0; i < found.size(); i++) {
      System.arraycopy(found.get(i), 0, solutions, i * dof(), dof());
    }
    return found.size();
  }

  private static final class ForPoses extends InterpretedArm implements PoseInverse {
    ForPoses(Description description, Inverse.ClosedForm form) {
      super(description, form);
    }

    @Override
    public int maxSolutions() {
      return most();
    }

    @Override
    public int inverse(double[] pose, double[] solutions) {
      return inverse(pose, new double[dof()], solutions);
    }

    @Override
    public int inverse(double[] pose, double[] seed, double[] solutions) {
      return Checks.isPose(pose) ? solve(pose, seed, solutions) : 0;
    }
  }

  private static final class ForPoints extends InterpretedArm implements PositionInverse {
    ForPoints(Description description, Inverse.ClosedForm form) {
      super(description, form);
    }

    @Override
    public int maxPositionSolutions() {
      return most();
    }

    @Override
    public int inversePosition(double[] xyz, double[] solutions) {
      return inversePosition(xyz, new double[dof()], solutions);
    }

    @Override
    public int inversePosition(double[] xyz, double[] seed, double[] solutions) {
      return Checks.isPoint(xyz) ? solve(xyz, seed, solutions) : 0;
    }
  }
}
