package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.Machine;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.derive.inverse.Inverse;
import dev.kinegen.internal.listing.Procedure;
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
  private final Procedure body;
  private final Machine machine;

  private InterpretedArm(Compilation arm) {
    super(arm.description());
    form = arm.inverses().get(0).what();
    body = arm.inverses().get(0).body();
    machine = new Machine(arm.construction());
  }

  /** Takes a description whose parameters all have values. */
  public static Kinematics of(Compilation arm) {
    if (arm.inverse() instanceof Inverse.ClosedForm form) {
      return form.goal() == GoalKind.POSE ? new ForPoses(arm) : new ForPoints(arm);
    }
    return new ReferenceArm(arm.description());
  }

  /** Returns why the last goal had no more solutions than it had. */
  public final List<String> failures() {
    return machine.failures();
  }

  /** Returns the most solutions that a goal has. */
  public final int most() {
    return form.maxSolutions();
  }

  final int solve(double[] goal, double[] seed, double[] solutions) {
    List<double[]> found =
        machine.run(body, Map.of(form.goal().array().name(), goal, "seed", seed));
    for (int i = 0; i < found.size(); i++) {
      System.arraycopy(found.get(i), 0, solutions, i * dof(), dof());
    }
    return found.size();
  }

  private static final class ForPoses extends InterpretedArm implements PoseInverse {
    ForPoses(Compilation arm) {
      super(arm);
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
    ForPoints(Compilation arm) {
      super(arm);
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
