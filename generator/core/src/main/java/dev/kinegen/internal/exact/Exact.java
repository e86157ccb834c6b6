package dev.kinegen.internal.exact;

import dev.kinegen.internal.exact.Atom.Call;
import dev.kinegen.internal.exact.Atom.Constant;
import dev.kinegen.internal.exact.Atom.Named;
import dev.kinegen.internal.exact.Atom.Operation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A real number as a rational combination of atoms, such as {@code l1 - 1/10} or {@code pi/2}.
 * Products are never expanded, so a value is no larger than its text. An operation without a result
 * throws an {@link ArithmeticException} whose message is fit for the user.
 */
public final class Exact {
  public static final Exact ZERO = new Exact(Map.of());
  public static final Exact ONE = of(Constant.ONE);
  public static final Exact PI = of(Constant.PI);

  /** In bits. No irrational number comes within 60 digits of such a fraction by chance. */
  private static final int LONGEST_DENOMINATOR = 80;

  private final Map<Atom, BigFraction> terms;
  private final @Nullable BigDecimal value;
  private final int depth;
  private final int hash;

  private Exact(Map<Atom, BigFraction> terms) {
    this.terms = Collections.unmodifiableMap(terms);
    this.value = sum(terms);
    this.depth = terms.keySet().stream().mapToInt(Atom::depth).max().orElse(0);
    this.hash = terms.hashCode();
  }

  public static Exact of(Atom atom) {
    return new Exact(Map.of(atom, BigFraction.ONE));
  }

  public static Exact of(BigFraction value) {
    return ONE.times(value);
  }

  public static Exact of(BigDecimal value) {
    return of(Reals.fraction(value));
  }

  public static Exact free(String name, int index) {
    return of(new Atom.Free(name, index));
  }

  /** Returns the same number under a name. */
  public Exact named(String name) {
    return of(new Named(name, this));
  }

  public Exact plus(Exact other) {
    Map<Atom, BigFraction> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((atom, factor) -> sum.merge(atom, factor, BigFraction::add));
    sum.values().removeIf(BigFraction::isZero);
    return new Exact(sum);
  }

  public Exact minus(Exact other) {
    return plus(other.negate());
  }

  public Exact negate() {
    return times(BigFraction.MINUS_ONE);
  }

  public Exact times(BigFraction factor) {
    if (factor.isZero()) {
      return ZERO;
    }
    Map<Atom, BigFraction> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((atom, old) -> old.multiply(factor));
    return new Exact(scaled);
  }

  public Exact times(Exact other) {
    return rational()
        .map(other::times)
        .or(() -> other.rational().map(this::times))
        .orElseGet(() -> call(Operation.MULTIPLY, this, other));
  }

  public Exact dividedBy(Exact other) {
    if (other.isZero()) {
      throw new ArithmeticException("this divides by zero");
    }
    return other
        .rational()
        .map(divisor -> times(divisor.reciprocal()))
        .orElseGet(() -> call(Operation.DIVIDE, this, other));
  }

  public static Exact call(Operation operation, Exact... arguments) {
    boolean known = Arrays.stream(arguments).allMatch(Exact::isKnown);
    BigDecimal result = known ? evaluate(operation, arguments) : null;
    return of(new Call(operation, List.of(arguments), result));
  }

  public Map<Atom, BigFraction> terms() {
    return terms;
  }

  /** Returns how deeply names and calls nest. */
  public int depth() {
    return depth;
  }

  /** Returns false if the number depends on a parameter without a value. */
  public boolean isKnown() {
    return value != null;
  }

  /** Returns a known number to the precision of {@link Reals}. */
  public BigDecimal value() {
    return Objects.requireNonNull(value);
  }

  public double toDouble() {
    return value().doubleValue();
  }

  public boolean isZero() {
    return value != null && value.signum() == 0;
  }

  /** Returns 0 to 3 if this is a known angle of whole quarter turns. */
  public OptionalInt quarterTurns() {
    return value == null ? OptionalInt.empty() : Reals.quarterTurns(value);
  }

  /** Returns the fraction that this is written as, if it is a plain number. */
  public Optional<BigFraction> rational() {
    return multipleOf(Constant.ONE);
  }

  /** Returns the fraction that this is, however it is written, if that has a modest denominator. */
  public Optional<BigFraction> fraction() {
    if (value == null) {
      return Optional.empty();
    }
    // The convergents of a continued fraction are the simplest fractions that come so near.
    BigFraction rest = Reals.fraction(value);
    BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
    while (below[1].bitLength() < LONGEST_DENOMINATOR) {
      BigInteger whole = rest.getNumerator().divide(rest.getDenominator());
      above = new BigInteger[] {above[1], whole.multiply(above[1]).add(above[0])};
      below = new BigInteger[] {below[1], whole.multiply(below[1]).add(below[0])};
      BigFraction near = new BigFraction(above[1], below[1]);
      if (below[1].bitLength() < LONGEST_DENOMINATOR && Reals.same(value, Reals.of(near))) {
        return Optional.of(near);
      }
      rest = rest.subtract(whole);
      if (rest.isZero()) {
        break;
      }
      rest = rest.reciprocal();
    }
    return Optional.empty();
  }

  /** Returns the factor, if this is written as a multiple of the atom and nothing else. */
  public Optional<BigFraction> multipleOf(Atom atom) {
    return terms.isEmpty()
        ? Optional.of(BigFraction.ZERO)
        : Optional.ofNullable(terms.size() == 1 ? terms.get(atom) : null);
  }

  /** Returns whether this is a name or a parameter, with or without a minus sign. */
  public boolean isSymbol() {
    return terms.size() == 1
        && terms.entrySet().stream()
            .allMatch(
                term ->
                    (term.getKey() instanceof Named || term.getKey() instanceof Atom.Free)
                        && term.getValue().abs().equals(BigFraction.ONE));
  }

  /**
   * Multiplies by a unit. A named value takes the unit inside, so that {@code l1} in a file of
   * millimetres stands for metres in the equations.
   */
  public Exact inUnit(Exact unit) {
    if (unit.equals(ONE)) {
      return this;
    }
    Exact result = ZERO;
    for (Map.Entry<Atom, BigFraction> term : terms.entrySet()) {
      Exact converted =
          term.getKey() instanceof Named named
              ? named.value().times(unit).named(named.name())
              : of(term.getKey()).times(unit);
      result = result.plus(converted.times(term.getValue()));
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Exact that && hash == that.hash && terms.equals(that.terms));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  private static BigDecimal evaluate(Operation operation, Exact[] arguments) {
    BigDecimal first = arguments[0].value();
    return switch (operation) {
      case MULTIPLY -> Reals.multiply(first, arguments[1].value());
      case DIVIDE -> Reals.divide(first, arguments[1].value());
      case SQRT -> Reals.sqrt(first);
      case SIN -> Reals.sin(first);
      case COS -> Reals.cos(first);
      case ATAN2 -> Reals.atan2(first, arguments[1].value());
    };
  }

  private static @Nullable BigDecimal sum(Map<Atom, BigFraction> terms) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<Atom, BigFraction> term : terms.entrySet()) {
      BigDecimal part = term.getKey().known();
      if (part == null) {
        return null;
      }
      sum = Reals.add(sum, Reals.multiply(part, Reals.of(term.getValue())));
    }
    return sum;
  }
}
