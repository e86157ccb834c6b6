package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Shows SI values in a file's units. A term that is a plainer number in another unit is shown in
 * that one, and marked: 192.5 mm in a file of inches.
 */
final class FileUnits {
  /** A term as {@code factor * rest} units. */
  private record Count(BigFraction factor, Exact rest, Unit unit) {
    /** Returns the denominator without its twos and fives, which is 1 for a decimal. */
    BigInteger repeatingDenominator() {
      BigInteger below = factor.getDenominator();
      return below.divide(below.gcd(BigInteger.TEN.pow(below.bitLength())));
    }
  }

  private record Use(Atom.Named name, Dimension dimension) {}

  private final Description arm;
  private final ExactFormulas formulas;
  private final Map<Use, Formula> names = new HashMap<>();

  /** The definitions of the names that are met go to {@code formulas}. */
  FileUnits(Description arm, ExactFormulas formulas) {
    this.arm = arm;
    this.formulas = formulas;
  }

  Formula of(Exact value, Dimension dimension) {
    List<Formula> terms = new ArrayList<>();
    // No stream: definitions nest hundreds deep, and a stream's frames would fill the stack.
    for (Map.Entry<Atom, BigFraction> term : value.terms().entrySet()) {
      terms.add(term(term.getKey(), term.getValue(), dimension));
    }
    return Formula.sum(terms);
  }

  private Formula term(Atom atom, BigFraction factor, Dimension dimension) {
    // A bare name is a plain number, and its factor has the unit. Any other name has it within.
    if (atom instanceof Atom.Named named && !arm.bareNames().contains(named)) {
      return Formula.product(factor, List.of(name(new Use(named, dimension))));
    }
    Count count =
        candidates(dimension)
            .flatMap(unit -> count(atom, factor, unit).stream())
            .min(Comparator.comparing(Count::repeatingDenominator))
            .orElseThrow();
    Formula amount = formulas.of(count.rest().times(count.factor()));
    boolean isDegrees = count.unit() == Unit.DEG && count.rest().equals(Exact.ONE);
    if (count.unit() == arm.units().of(dimension) && !isDegrees) {
      return amount;
    }
    return amount.isNegative()
        ? new Formula.Measure(amount.negate(), count.unit().symbol()).negate()
        : new Formula.Measure(amount, count.unit().symbol());
  }

  private Formula name(Use use) {
    Formula name = names.get(use);
    if (name == null) {
      name = formulas.named(use.name(), () -> of(use.name().value(), use.dimension()));
      names.put(use, name);
    }
    return name;
  }

  /**
   * Returns the units to try; the first wins a tie. Imperial values are decimals in metric units.
   */
  private Stream<Unit> candidates(Dimension dimension) {
    Unit own = arm.units().of(dimension);
    return switch (dimension) {
      case LENGTH -> Stream.of(own, Unit.MM);
      case ANGLE -> Stream.of(own, Unit.DEG, Unit.RAD);
      case MASS, INERTIA -> Stream.of(own, Units.SI.of(dimension));
    };
  }

  /** Divides a term by a unit, if that leaves no pi below the line. */
  private static Optional<Count> count(Atom atom, BigFraction factor, Unit unit) {
    Optional<BigFraction> size = unit.size().rational();
    if (size.isPresent()) {
      return Optional.of(new Count(factor.divide(size.get()), Exact.of(atom), unit));
    }
    List<Exact> factors =
        atom instanceof Atom.Call call && call.operation() == Atom.Operation.MULTIPLY
            ? call.arguments()
            : List.of(Exact.ONE, Exact.of(atom));
    BigFraction halfTurns = unit.size().multipleOf(Atom.Constant.PI).orElseThrow();
    return factors
        .get(1)
        .multipleOf(Atom.Constant.PI)
        .map(pis -> new Count(factor.multiply(pis).divide(halfTurns), factors.get(0), unit));
  }
}
