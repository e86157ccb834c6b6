package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.List;
import java.util.stream.Stream;

/** One matrix of the product that a plan multiplies out. */
public sealed interface Factor {
  /** A translation along one axis. */
  record Slide(Axis axis, Amount length) implements Factor {}

  /**
   * Turns about parallel axes, merged into one rotation by the sum of their angles. Its translation
   * is the sum of the legs between those axes.
   */
  record Run(Axis axis, Amount angle, List<Leg> legs) implements Factor {
    /** Returns the joints that turn it or any of its legs, in order. */
    public List<Integer> joints() {
      return Stream.concat(legs.stream().map(Leg::angle), Stream.of(angle))
          .flatMap(amount -> amount.joints().keySet().stream())
          .distinct()
          .sorted()
          .toList();
    }
  }

  /**
   * A translation across a run's axis, turned by {@code angle} and by {@code skew}. The skew is a
   * constant kept apart, so that each sum of joints needs one sine and cosine only.
   */
  record Leg(Amount angle, Exact skew, List<Slide> slides) {}
}
