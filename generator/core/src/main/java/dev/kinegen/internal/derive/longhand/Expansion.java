package dev.kinegen.internal.derive.longhand;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A sum of products with no brackets left. Its terms are in the order of writing; none is zero. */
public record Expansion(Map<Monomial, BigFraction> terms) {
  public static final Expansion ZERO = new Expansion(Map.of());
  static final Expansion ONE = of(BigFraction.ONE);

  public static Expansion of(Monomial product, BigFraction coefficient) {
    return coefficient.isZero() ? ZERO : new Expansion(Map.of(product, coefficient));
  }

  public static Expansion of(Variable letter) {
    return of(Monomial.of(letter), BigFraction.ONE);
  }

  static Expansion of(BigFraction number) {
    return of(Monomial.ONE, number);
  }

  static Expansion of(Exact value) {
    Expansion sum = ZERO;
    for (Map.Entry<Atom, BigFraction> term : value.terms().entrySet()) {
      Expansion atom =
          term.getKey() == Atom.Constant.ONE
              ? ONE
              : of(new Variable.Constant(Exact.of(term.getKey())));
      sum = sum.plus(atom.times(term.getValue()));
    }
    return sum;
  }

  static Expansion of(Amount amount) {
    return amount.joints().entrySet().stream()
        .map(joint -> of(new Variable.JointValue(joint.getKey())).times(joint.getValue()))
        .reduce(ZERO, Expansion::plus)
        .plus(of(amount.constant()));
  }

  public Expansion plus(Expansion other) {
    Map<Monomial, BigFraction> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((product, factor) -> sum.merge(product, factor, BigFraction::add));
    sum.values().removeIf(BigFraction::isZero);
    return new Expansion(sum);
  }

  public Expansion minus(Expansion other) {
    return plus(other.negate());
  }

  public Expansion negate() {
    return times(BigFraction.MINUS_ONE);
  }

  public Expansion times(BigFraction factor) {
    Map<Monomial, BigFraction> scaled = new LinkedHashMap<>(factor.isZero() ? Map.of() : terms);
    scaled.replaceAll((product, old) -> old.multiply(factor));
    return new Expansion(scaled);
  }

  Expansion times(Expansion other) {
    Expansion sum = ZERO;
    for (Map.Entry<Monomial, BigFraction> left : terms.entrySet()) {
      for (Map.Entry<Monomial, BigFraction> right : other.terms.entrySet()) {
        Expansion product = withoutSquaredRoots(left.getKey().times(right.getKey()));
        sum = sum.plus(product.times(left.getValue().multiply(right.getValue())));
      }
    }
    return sum;
  }

  /** Returns the largest product that every term contains. */
  public Monomial commonFactor() {
    return terms.keySet().stream().reduce(Monomial::shared).orElse(Monomial.ONE);
  }

  /** Returns the size that all coefficients have, or else 1; negative if they all are. */
  public BigFraction commonNumber() {
    List<BigFraction> sizes = terms.values().stream().map(BigFraction::abs).distinct().toList();
    return (sizes.size() == 1 ? sizes.get(0) : BigFraction.ONE).multiply(isNegative() ? -1 : 1);
  }

  /** Takes out a product that every term contains. */
  public Expansion over(Monomial factor) {
    Map<Monomial, BigFraction> rest = new LinkedHashMap<>();
    terms.forEach((product, coefficient) -> rest.put(product.over(factor), coefficient));
    return new Expansion(rest);
  }

  /** Returns the terms that contain a letter. */
  public Expansion termsWith(Variable letter) {
    Map<Monomial, BigFraction> some = new LinkedHashMap<>(terms);
    some.keySet().removeIf(product -> product.power(letter) == 0);
    return new Expansion(some);
  }

  /** Returns the letters of each term in turn, without those inside them. */
  public Stream<Variable> letters() {
    return terms.keySet().stream().flatMap(product -> product.powers().keySet().stream());
  }

  /** Adds every letter that this depends on, through functions and shorthands too. */
  void collect(Set<Variable> used) {
    for (Variable letter : letters().toList()) {
      if (used.add(letter)) {
        (letter instanceof Variable.Shorthand shorthand
                ? List.of(shorthand.value())
                : letter.arguments())
            .forEach(inner -> inner.collect(used));
      }
    }
  }

  public int size() {
    return terms.size();
  }

  public boolean isConstant() {
    return letters().allMatch(Variable::isConstant);
  }

  /** Returns whether every term is subtracted. */
  public boolean isNegative() {
    return size() > 0 && terms.values().stream().allMatch(factor -> factor.signum() < 0);
  }

  /** Returns the number that this is, if it has no letters. */
  Optional<BigFraction> number() {
    return letters().findAny().isPresent()
        ? Optional.empty()
        : Optional.of(terms.getOrDefault(Monomial.ONE, BigFraction.ZERO));
  }

  /** Returns this as multiples of joints and a constant, if that is all it is. */
  public Optional<Amount> amount() {
    SortedMap<Integer, BigFraction> joints = new TreeMap<>();
    Exact constant = Exact.ZERO;
    for (Map.Entry<Monomial, BigFraction> term : terms.entrySet()) {
      Variable letter = term.getKey().soleLetter().orElse(null);
      if (letter instanceof Variable.JointValue joint) {
        joints.put(joint.index(), term.getValue());
      } else if (letter instanceof Variable.Constant known) {
        constant = constant.plus(known.value().times(term.getValue()));
      } else if (term.getKey().equals(Monomial.ONE)) {
        constant = constant.plus(Exact.of(term.getValue()));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Amount(joints, constant));
  }

  private static Expansion withoutSquaredRoots(Monomial product) {
    for (Variable letter : product.powers().keySet()) {
      if (letter instanceof Variable.Root root && product.power(root) > 1) {
        return withoutSquaredRoots(product.over(Monomial.of(root, root))).times(root.square());
      }
    }
    return of(product, BigFraction.ONE);
  }
}
