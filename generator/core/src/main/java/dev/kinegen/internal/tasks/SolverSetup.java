package dev.kinegen.internal.tasks;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * An arm and the solver's settings, as the options of {@code ik} give them.
 *
 * @param steps the largest step of a slide, and of a turning joint
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record SolverSetup(
    Compilation compilation,
    List<Joint> joints,
    double[] seed,
    Set<Integer> held,
    double[] steps,
    OptionalDouble tolerance) {
  /** Returns a solver with all the settings but the largest step. */
  InverseSolver solver(Kinematics arm) {
    InverseSolver solver = new InverseSolver(arm);
    tolerance.ifPresent(value -> solver.setTolerances(value, value));
    held.forEach(joint -> solver.setHeld(joint, true));
    return solver;
  }
}
