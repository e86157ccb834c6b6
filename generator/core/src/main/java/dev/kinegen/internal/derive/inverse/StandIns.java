package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chain with parameters in place of its constants, so that constant folding does not lose their
 * names.
 *
 * @param arguments the arm's own parameters without values, and then what was replaced
 */
record StandIns(Chain chain, List<Exact> arguments) {
  static StandIns of(Chain chain, List<Atom.Free> free) {
    List<Exact> arguments = new ArrayList<>(free.stream().map(Exact::of).toList());
    List<Chain.Section> sections = new ArrayList<>();
    for (Chain.Section section : chain.sections()) {
      List<Motion> motions = new ArrayList<>();
      section.motions().forEach(motion -> motions.add(replace(motion, arguments)));
      sections.add(new Chain.Section(section.label(), List.copyOf(motions), section.isJoint()));
    }
    return new StandIns(new Chain(List.copyOf(sections), chain.dof()), List.copyOf(arguments));
  }

  /** Returns each argument's value, given those of the arm's own parameters. */
  List<BigDecimal> values(double[] own) {
    return IntStream.range(0, arguments.size())
        .mapToObj(i -> i < own.length ? new BigDecimal(own[i]) : arguments.get(i).value())
        .toList();
  }

  private static Motion replace(Motion motion, List<Exact> arguments) {
    Exact value = motion.amount().constant();
    boolean turns = motion instanceof Motion.Turn;
    boolean isPlain =
        turns ? value.quarterTurns().isPresent() : value.isZero() || value.rational().isPresent();
    if (isPlain || !value.isKnown()) {
      return motion;
    }
    Amount amount = motion.amount().withConstant(Exact.free("constant", arguments.size()));
    arguments.add(value);
    return turns ? new Motion.Turn(motion.axis(), amount) : new Motion.Shift(motion.axis(), amount);
  }
}
