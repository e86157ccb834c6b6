package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.model.Motion.Shift;
import dev.kinegen.internal.derive.model.Motion.Turn;
import dev.kinegen.internal.derive.plan.Relabelling.Direction;
import dev.kinegen.internal.exact.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A section of a chain, with every quarter turn so far pushed to its end. Parallel joint axes then
 * show as turns about the same coordinate axis, and anti-parallel ones as turns of opposite sign.
 *
 * @param end the quarter turns of this section and of all before it
 * @param isJoint whether the section's row is a joint
 */
public record Straightened(List<Motion> motions, Relabelling end, boolean isJoint) {
  public static List<Straightened> of(Chain chain) {
    List<Straightened> sections = new ArrayList<>();
    Relabelling pending = Relabelling.NONE;
    for (Chain.Section section : chain.sections()) {
      List<Motion> motions = new ArrayList<>();
      for (Motion motion : section.motions()) {
        Direction direction = pending.of(motion.axis());
        Amount amount = motion.amount().times(direction.sign());
        if (motion instanceof Shift) {
          motions.add(new Shift(direction.axis(), amount));
          continue;
        }
        OptionalInt quarters = motion.amount().constant().quarterTurns();
        Amount rest = quarters.isPresent() ? amount.withConstant(Exact.ZERO) : amount;
        if (!rest.isBlank()) {
          motions.add(new Turn(direction.axis(), rest));
        }
        pending = pending.turned(motion.axis(), quarters.orElse(0));
      }
      sections.add(new Straightened(List.copyOf(motions), pending, section.isJoint()));
    }
    return List.copyOf(sections);
  }
}
