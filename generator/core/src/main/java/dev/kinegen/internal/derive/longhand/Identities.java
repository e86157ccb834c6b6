package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.longhand.Variable.SinOrCos;
import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** The functions of expansions, each simplified as far as a reader would. */
final class Identities {
  /** Four times the squared cosine of each angle that has a well-known one, by its degrees. */
  private static final Map<Integer, Integer> EXACT_COSINES =
      Map.of(0, 4, 30, 3, 45, 2, 60, 1, 90, 0);

  /**
   * The term of an angle that is made positive, so that an angle and its opposite have one cosine.
   */
  private static final Comparator<Monomial> LEADING =
      Comparator.comparingInt(
          term ->
              term.soleLetter()
                  .map(
                      letter ->
                          letter instanceof Variable.JointValue joint
                              ? joint.index()
                              : letter.isConstant() ? Integer.MAX_VALUE : -1)
                  .orElse(Integer.MAX_VALUE));

  private Identities() {}

  static Expansion cos(Expansion angle) {
    return wave(false, angle);
  }

  static Expansion sin(Expansion angle) {
    return wave(true, angle);
  }

  static Expansion root(Expansion square) {
    return square
        .number()
        .flatMap(number -> Exact.call(Atom.Operation.SQRT, Exact.of(number.abs())).fraction())
        .map(Expansion::of)
        .orElseGet(() -> Expansion.of(new Variable.Root(square)));
  }

  /** Gives {@code x/(2*a)} for {@code (-x/2)/(-a)}. */
  static Expansion quotient(Expansion above, Expansion below) {
    Optional<BigFraction> divisor = below.number().filter(number -> !number.isZero());
    if (divisor.isPresent() || above.size() == 0) {
      return above.times(divisor.orElse(BigFraction.ONE).reciprocal());
    }
    Monomial common = above.commonFactor().shared(below.commonFactor());
    if (!common.equals(Monomial.ONE) && below.size() > 0) {
      return quotient(above.over(common), below.over(common));
    }
    boolean hasHalves =
        above.terms().values().stream().anyMatch(f -> f.abs().equals(BigFraction.ONE_HALF));
    BigFraction scale = new BigFraction((hasHalves ? 2 : 1) * (below.isNegative() ? -1 : 1));
    return Expansion.of(new Variable.Quotient(above.times(scale), below.times(scale)));
  }

  /** Returns the direction of (x, y), which may be a whole turn off that of {@code atan2}. */
  static Expansion direction(Expansion y, Expansion x) {
    for (Variable letter : Stream.concat(x.letters(), y.letters()).toList()) {
      for (int quarters = -1; letter instanceof SinOrCos wave && quarters <= 2; quarters++) {
        Expansion turn = Expansion.of(Angles.quarterTurns(quarters));
        for (Expansion angle : List.of(turn.plus(wave.angle()), turn.minus(wave.angle()))) {
          if (cos(angle).equals(x) && sin(angle).equals(y)) {
            return angle;
          }
        }
      }
    }
    for (Variable letter : x.commonFactor().shared(y.commonFactor()).powers().keySet()) {
      if (letter instanceof Variable.Constant length && length.value().isKnown()) {
        BigFraction sign = new BigFraction(length.value().value().signum());
        return direction(
            y.over(Monomial.of(length)).times(sign), x.over(Monomial.of(length)).times(sign));
      }
    }
    boolean isMirrored =
        y.size() == 1 && y.isNegative() && y.letters().noneMatch(Variable.Choice.class::isInstance);
    return isMirrored
        ? Expansion.of(new Variable.Arctangent(y.negate(), x)).negate()
        : Expansion.of(new Variable.Arctangent(y, x));
  }

  /** Applies the addition theorems wherever they make one term of two. */
  static Expansion contracted(Expansion sum) {
    Expansion shortest = sum;
    for (Optional<Expansion> next = contractOnce(sum);
        next.isPresent();
        next = contractOnce(shortest)) {
      shortest = next.get();
    }
    return shortest;
  }

  private static Optional<Expansion> contractOnce(Expansion sum) {
    for (Monomial term : sum.terms().keySet()) {
      List<SinOrCos> waves =
          term.powers().keySet().stream()
              .filter(SinOrCos.class::isInstance)
              .map(SinOrCos.class::cast)
              .toList();
      for (SinOrCos first : waves) {
        for (SinOrCos second : waves) {
          boolean isPair =
              !first.angle().equals(second.angle())
                  || (first.equals(second) && term.power(first) > 1);
          Optional<Expansion> shorter =
              isPair && !second.isSine() ? contract(sum, term, first, second) : Optional.empty();
          if (shorter.isPresent()) {
            return shorter;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Joins a term that has two waves to the one that has the opposite wave of each angle. */
  private static Optional<Expansion> contract(
      Expansion sum, Monomial term, SinOrCos first, SinOrCos cosine) {
    Monomial rest = term.over(Monomial.of(first, cosine));
    Monomial partner =
        rest.times(
            Monomial.of(
                new SinOrCos(!first.isSine(), first.angle()), new SinOrCos(true, cosine.angle())));
    BigFraction own = sum.terms().getOrDefault(term, BigFraction.ZERO);
    BigFraction other = sum.terms().getOrDefault(partner, BigFraction.ZERO);
    boolean adds = own.equals(other) == first.isSine();
    // A double angle would need a name, and is no easier to read.
    if (!own.abs().equals(other.abs()) || (adds && first.equals(cosine))) {
      return Optional.empty();
    }
    Expansion angle =
        adds ? first.angle().plus(cosine.angle()) : first.angle().minus(cosine.angle());
    return Optional.of(
        sum.minus(Expansion.of(term, own))
            .minus(Expansion.of(partner, other))
            .plus(Expansion.of(rest, own).times(wave(first.isSine(), angle))));
  }

  private static Expansion wave(boolean isSine, Expansion angle) {
    Optional<Amount> amount = angle.amount();
    if (amount.filter(a -> a.isConstant() && Angles.hasExactSine(a.constant())).isPresent()) {
      BigFraction halfTurns = amount.get().constant().multipleOf(Atom.Constant.PI).orElseThrow();
      return exactCosine(
          halfTurns.multiply(180).getNumerator().mod(BigInteger.valueOf(360)).intValue()
              - (isSine ? 90 : 0));
    }
    OptionalInt quarters = amount.map(a -> a.constant().quarterTurns()).orElse(OptionalInt.empty());
    if (quarters.isPresent() && !amount.orElseThrow().constant().terms().isEmpty()) {
      Expansion rest = Expansion.of(amount.get().withConstant(Exact.ZERO));
      int phase = (quarters.getAsInt() + (isSine ? 3 : 0)) % 4;
      Expansion value = wave(phase % 2 == 1, rest);
      return phase == 1 || phase == 2 ? value.negate() : value;
    }
    BigFraction lead =
        Collections.min(angle.terms().entrySet(), Map.Entry.comparingByKey(LEADING)).getValue();
    Expansion value =
        Expansion.of(new SinOrCos(isSine, lead.signum() < 0 ? angle.negate() : angle));
    return isSine && lead.signum() < 0 ? value.negate() : value;
  }

  private static Expansion exactCosine(int degrees) {
    int bend = Math.abs(Math.floorMod(degrees + 180, 360) - 180);
    int square = Objects.requireNonNull(EXACT_COSINES.get(Math.min(bend, 180 - bend)));
    return root(Expansion.of(new BigFraction(square)))
        .times(new BigFraction(bend > 90 ? -1 : 1, 2));
  }
}
