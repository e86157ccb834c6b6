package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Factor;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that happens to the tool's frame at one angle.
 *
 * @param turns whether the frame turns by the angle; else only the legs do
 * @param legs what is added to the frame's origin
 */
record Move(Axis axis, Amount angle, boolean turns, List<Leg> legs) {
  /** Every loop sums its angle afresh, so a longer run is cheaper one joint at a time. */
  private static final int MOST_JOINTS_IN_AN_ANGLE = 4;

  /** Returns the moves of a product, from the tool inwards. */
  static List<Move> of(List<Factor> factors) {
    List<Move> moves = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor instanceof Run run) {
        moves.addAll(run.joints().size() > MOST_JOINTS_IN_AN_ANGLE ? apart(run) : together(run));
      } else if (factor instanceof Factor.Slide slide) {
        Leg leg = new Leg(Amount.ZERO, Exact.ZERO, List.of(slide));
        moves.add(new Move(slide.axis(), Amount.ZERO, false, List.of(leg)));
      }
    }
    Collections.reverse(moves);
    return List.copyOf(moves);
  }

  /** Returns whether this only slides the frame along its axis. */
  boolean isSlide() {
    return !turns
        && angle.isConstant()
        && legs.stream().flatMap(leg -> leg.slides().stream()).allMatch(s -> s.axis() == axis);
  }

  /** The frame turns once, by the whole run's angle, and each leg by its own. */
  private static List<Move> together(Run run) {
    Map<Amount, List<Leg>> legs = new LinkedHashMap<>();
    run.legs().forEach(leg -> legs.computeIfAbsent(leg.angle(), a -> new ArrayList<>()).add(leg));
    List<Leg> last = legs.getOrDefault(run.angle(), List.of());
    legs.remove(run.angle());
    List<Move> moves = new ArrayList<>();
    // The turn's loop is the fullest, so the angle that it prepares should be the shortest sum.
    legs.forEach((angle, some) -> moves.add(0, new Move(run.axis(), angle, false, some)));
    moves.add(new Move(run.axis(), run.angle(), true, last));
    return moves;
  }

  /** The frame turns from each leg to the next. */
  private static List<Move> apart(Run run) {
    List<Move> moves = new ArrayList<>();
    Amount before = Amount.ZERO;
    for (Leg leg : run.legs()) {
      moves.add(new Move(run.axis(), leg.angle().minus(before), true, List.of(leg)));
      before = leg.angle();
    }
    moves.add(new Move(run.axis(), run.angle().minus(before), true, List.of()));
    return moves;
  }
}
