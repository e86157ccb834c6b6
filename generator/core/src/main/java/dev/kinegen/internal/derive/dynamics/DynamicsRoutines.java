package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one method of the runtime's {@code Dynamics}. */
public final class DynamicsRoutines {
  private final Linkage arm;
  private final Draft draft;
  private final List<PosedLink> links;

  private DynamicsRoutines(Linkage arm) {
    this.arm = arm;
    draft = new Draft(arm.builder());
    links = PosedLink.all(arm, input("q", ""), draft);
  }

  public static Routine gravityTorques(Linkage arm, Array torques) {
    DynamicsRoutines routine = new DynamicsRoutines(arm);
    return routine.store(torques, routine.torques(routine::zero, routine::zero));
  }

  public static Routine inverseDynamics(Linkage arm, Array torques) {
    DynamicsRoutines routine = new DynamicsRoutines(arm);
    return routine.store(
        torques, routine.torques(routine.input("qd", "qd"), routine.input("qdd", "qdd")));
  }

  public static Routine massMatrix(Linkage arm, Array matrix) {
    DynamicsRoutines routine = new DynamicsRoutines(arm);
    Real[][] lower = routine.massMatrix();
    int n = arm.dof();
    return routine.store(
        matrix,
        IntStream.range(0, n * n)
            .mapToObj(at -> lower[Math.max(at / n, at % n)][Math.min(at / n, at % n)])
            .toList());
  }

  public static Routine forwardDynamics(Linkage arm, Array qdd) {
    DynamicsRoutines routine = new DynamicsRoutines(arm);
    List<Real> bias = routine.torques(routine.input("qd", "qd"), routine::zero);
    IntFunction<Real> applied = routine.input("torques", "");
    List<Real> spare =
        IntStream.range(0, arm.dof())
            .mapToObj(
                i -> applied.apply(i).minus(bias.get(i)).named(routine.draft, "spare" + (i + 1)))
            .toList();
    return routine.store(
        qdd, Factorisation.solve(routine.massMatrix(), spare, arm.totalInertia(), routine.draft));
  }

  public static Routine gravityVector(Linkage arm, Array xyz) {
    Vector gravity = arm.gravity();
    return new DynamicsRoutines(arm).store(xyz, List.of(gravity.x(), gravity.y(), gravity.z()));
  }

  /** Returns the {@code forwardDynamics} of an arm whose mass matrix is always singular. */
  public static Routine noAccelerations(Builder builder, Array qdd) {
    Stream<Step> stores =
        IntStream.range(0, qdd.length())
            .mapToObj(i -> new Step.Store(qdd, i, "", builder.notANumber()));
    return new Routine(
        Stream.concat(
                Stream.of(
                    new Step.Remark("Some motion moves no mass, so the mass matrix is singular.")),
                stores)
            .toList(),
        Map.of());
  }

  /** Names a matrix's entry, given its row and column from 0. */
  static String entry(String matrix, int row, int column, int size) {
    return matrix + (row + 1) + (size < 10 ? "" : "_") + (column + 1);
  }

  private List<Real> torques(IntFunction<Real> qd, IntFunction<Real> qdd) {
    return NewtonEuler.torques(arm, links, qd, qdd, draft);
  }

  private Real[][] massMatrix() {
    return CompositeBodies.massMatrix(arm, links, draft);
  }

  /** Returns an array's values. With a name, each is read into a variable. */
  private IntFunction<Real> input(String array, String name) {
    return joint -> {
      Real value = new Real(arm.builder(), arm.builder().input(array, joint));
      return name.isEmpty() ? value : value.named(draft, name + (joint + 1));
    };
  }

  private Real zero(int unusedJoint) {
    return arm.totalInertia().number(0);
  }

  private Routine store(Array output, List<Real> values) {
    IntStream.range(0, values.size())
        .forEach(i -> draft.add(new Step.Store(output, i, "", values.get(i).value())));
    return draft.finish(node -> node.op() == Op.INPUT);
  }
}
