package dev.kinegen.internal.derive.plan;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.Factor.Leg;
import dev.kinegen.internal.derive.plan.Factor.Run;
import dev.kinegen.internal.derive.plan.Factor.Slide;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * A chain as runs of parallel axes, with a gap of translation around each. A translation along a
 * run's axis commutes with the run, so all of it is gathered in one amount, for either side.
 */
final class Runs {
  private final List<Run> runs = new ArrayList<>();
  private final List<Amount> axial = new ArrayList<>();
  private final List<Map<Axis, Amount>> gaps = new ArrayList<>();

  Runs(List<Motion> motions) {
    Map<Axis, Amount> gap = new EnumMap<>(Axis.class);
    for (Motion motion : motions) {
      if (motion instanceof Motion.Shift) {
        gap.merge(motion.axis(), motion.amount(), Amount::plus);
        continue;
      }
      gatherAxial(gap);
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).axis() == motion.axis()) {
        runs.set(last, extend(runs.get(last), gap, motion.amount()));
      } else {
        runs.add(new Run(motion.axis(), motion.amount(), List.of()));
        axial.add(Amount.ZERO);
        gatherAxial(gap);
        gaps.add(gap);
      }
      gap = new EnumMap<>(Axis.class);
    }
    gatherAxial(gap);
    gaps.add(gap);
    runs.replaceAll(Runs::shareAngles);
  }

  int count() {
    return runs.size();
  }

  List<Run> list() {
    return List.copyOf(runs);
  }

  boolean hasAxial(int run) {
    return !axial.get(run).isBlank();
  }

  /** Returns the factors, with the axial translation after the runs in {@code after}. */
  List<Factor> factors(BitSet after) {
    List<Factor> factors = new ArrayList<>(slides(gaps.get(0)));
    for (int i = 0; i < runs.size(); i++) {
      List<Slide> along = slides(Map.of(runs.get(i).axis(), axial.get(i)));
      factors.addAll(after.get(i) ? List.of() : along);
      factors.add(runs.get(i));
      factors.addAll(after.get(i) ? along : List.of());
      factors.addAll(slides(gaps.get(i + 1)));
    }
    return List.copyOf(factors);
  }

  private void gatherAxial(Map<Axis, Amount> gap) {
    int last = runs.size() - 1;
    Amount along = last < 0 ? null : gap.remove(runs.get(last).axis());
    if (along != null) {
      axial.set(last, axial.get(last).plus(along));
    }
  }

  private static Run extend(Run run, Map<Axis, Amount> gap, Amount turn) {
    List<Leg> legs = new ArrayList<>(run.legs());
    if (!slides(gap).isEmpty()) {
      legs.add(new Leg(run.angle(), Exact.ZERO, slides(gap)));
    }
    return new Run(run.axis(), run.angle().plus(turn), List.copyOf(legs));
  }

  /** Gives the legs that move with the same joints one angle, and the differences to the skews. */
  private static Run shareAngles(Run run) {
    Map<Map<Integer, BigFraction>, Amount> shared = new HashMap<>();
    shared.put(run.angle().joints(), run.angle());
    shared.put(Map.of(), Amount.ZERO);
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : run.legs()) {
      Amount angle = shared.computeIfAbsent(leg.angle().joints(), unused -> leg.angle());
      legs.add(new Leg(angle, leg.angle().constant().minus(angle.constant()), leg.slides()));
    }
    return new Run(run.axis(), run.angle(), List.copyOf(legs));
  }

  private static List<Slide> slides(Map<Axis, Amount> gap) {
    return gap.entrySet().stream()
        .filter(entry -> !entry.getValue().isBlank())
        .map(entry -> new Slide(entry.getKey(), entry.getValue()))
        .toList();
  }
}
