package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.CommonNormals;
import dev.kinegen.internal.derive.plan.Straightened;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.runtime.BatchTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The steps of a {@link BatchTable}. Each turn is a pass over the poses, so there are as few as
 * possible.
 *
 * @param constants writes the constant of each step
 */
public record Batch(List<Motion> steps, Routine constants) {
  /** A longer table would overfill the method that initialises it. */
  private static final int MOST_TERMS = 1000;

  public static Optional<Batch> of(Chain chain, Builder builder) {
    List<Straightened> sections = Straightened.of(CommonNormals.of(chain));
    List<Motion> steps = new ArrayList<>();
    sections.forEach(section -> section.motions().forEach(motion -> append(motion, steps)));
    steps.addAll(sections.get(sections.size() - 1).end().asTurns());
    if (steps.stream().mapToInt(step -> 1 + step.amount().joints().size()).sum() > MOST_TERMS) {
      return Optional.empty();
    }
    Draft draft = new Draft(builder);
    for (int i = 0; i < steps.size(); i++) {
      draft.add(new Step.Store(array(steps), i, "", builder.of(steps.get(i).amount().constant())));
    }
    return Optional.of(new Batch(List.copyOf(steps), draft.finish(node -> false)));
  }

  /** Returns the array that {@link #constants} writes. */
  public Array array() {
    return array(steps);
  }

  /** Returns the table, given the constants' values. */
  public double[][] table(double[] values) {
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                DoubleStream.concat(
                        DoubleStream.of(kind(steps.get(i)), values[i]),
                        steps.get(i).amount().joints().entrySet().stream()
                            .flatMapToDouble(
                                term ->
                                    DoubleStream.of(term.getKey(), term.getValue().doubleValue())))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Array array(List<Motion> steps) {
    return new Array("steps", steps.size());
  }

  private static int kind(Motion step) {
    return (step instanceof Motion.Turn ? BatchTable.TURN_X : BatchTable.SHIFT_X)
        + step.axis().index();
  }

  /** A turn joins the last one about its axis, unless both move or something else is between. */
  private static void append(Motion motion, List<Motion> steps) {
    for (int at = steps.size() - 1; at >= 0 && steps.get(at).axis() == motion.axis(); at--) {
      Amount before = steps.get(at).amount();
      if (motion instanceof Motion.Turn
          && steps.get(at) instanceof Motion.Turn
          && (before.isConstant() || motion.amount().isConstant())) {
        steps.set(at, new Motion.Turn(motion.axis(), before.plus(motion.amount())));
        return;
      }
    }
    steps.add(motion);
  }
}
