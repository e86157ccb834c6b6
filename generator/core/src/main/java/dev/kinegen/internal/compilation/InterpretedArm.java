package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.ListingInterpreter;
import dev.kinegen.internal.compilation.Compilation.Listed;
import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.PartialInverse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An arm whose closed forms are the listings that the generated ones are printed from, run by the
 * interpreter. Not thread-safe.
 */
public final class InterpretedArm extends ReferenceArm implements PartialInverse {
  private final List<Listed<ClosedForm>> forms;
  private final Optional<Listed<Configuration>> labels;
  private final ListingInterpreter interpreter;

  /** Apart from the other, which remembers why the last goal failed. */
  private final ListingInterpreter labeller;

  /**
   * Takes an arm whose parameters all have values, and its description with its limits or without.
   */
  public InterpretedArm(Compilation arm, Description description) {
    super(description);
    forms = arm.inverses();
    labels = arm.configuration();
    labeller = new ListingInterpreter(arm.construction());
    interpreter = new ListingInterpreter(arm.construction());
  }

  /** Returns why the last goal had no more solutions than it had. */
  public List<String> failures() {
    return interpreter.failures();
  }

  @Override
  public int configuration(double[] q) {
    return labels
        .map(listed -> listed.what().labelOf(labeller.run(listed.body(), Map.of("q", q)).get(0)))
        .orElse(-1);
  }

  @Override
  public int partialInverse(
      int conditions, int held, double[] goal, double[] seed, double[] solutions) {
    for (Listed<ClosedForm> listed : forms) {
      ClosedForm form = listed.what();
      if (form.goal().conditions() == conditions && form.held().orElse(-1) == held) {
        List<double[]> found =
            interpreter.run(listed.body(), Map.of(form.goal().array().name(), goal, "seed", seed));
        IntStream.range(0, found.size())
            .forEach(i -> System.arraycopy(found.get(i), 0, solutions, i * dof(), dof()));
        return found.size();
      }
    }
    return -1;
  }
}
