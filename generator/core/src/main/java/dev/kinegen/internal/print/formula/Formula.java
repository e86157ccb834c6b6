package dev.kinegen.internal.print.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** An expression as it is printed. */
public sealed interface Formula {

  /** The number pi. */
  record Pi() implements Formula {}

  /** A variable. */
  record Name(String text) implements Formula {}

  /** An angle that is shown in degrees. */
  record Degrees(BigDecimal value) implements Formula {}

  /** An amount that is not negative, and its unit. Only tables in a file's units have one. */
  record Measure(Formula amount, String unit) implements Formula {}

  /** {@code sqrt}, {@code sin}, {@code cos} or {@code atan2}. */
  record Call(String function, List<Formula> arguments) implements Formula {}

  /** A name, a call or a sum, to a power of two or more. */
  record Power(Formula base, int exponent) implements Formula {}

  /** A factor of 1 or -1: a variable in text, and ± where it is typeset. */
  record EitherSign(Name name) implements Formula {}

  /** Two terms or more. */
  record Sum(List<Formula> terms) implements Formula {}

  /** A rational number times some factors, over some divisors. */
  record Product(BigFraction coefficient, List<Formula> factors, List<Formula> divisors)
      implements Formula {}

  static Formula zero() {
    return number(BigFraction.ZERO);
  }

  static Formula number(BigFraction value) {
    return new Product(value, List.of(), List.of());
  }

  static Formula call(String function, Formula... arguments) {
    return new Call(function, List.of(arguments));
  }

  static Formula quotient(Formula above, Formula below) {
    return product(
        BigFraction.ONE, List.of(above, new Product(BigFraction.ONE, List.of(), List.of(below))));
  }

  /** Adds, flattening sums within the sum. */
  static Formula sum(List<Formula> terms) {
    List<Formula> flat =
        terms.stream()
            .flatMap(term -> term.terms().stream())
            .filter(t -> !t.equals(zero()))
            .toList();
    return flat.isEmpty() ? zero() : flat.size() == 1 ? flat.get(0) : new Sum(flat);
  }

  /** Multiplies, flattening products. A minus sign goes into a lone sum. */
  static Formula product(BigFraction coefficient, List<Formula> operands) {
    BigFraction total = coefficient;
    List<Formula> factors = new ArrayList<>();
    List<Formula> divisors = new ArrayList<>();
    for (Formula operand : operands) {
      if (operand instanceof Product inner) {
        total = total.multiply(inner.coefficient());
        factors.addAll(inner.factors());
        divisors.addAll(inner.divisors());
      } else {
        factors.add(operand);
      }
    }
    total = total.multiply(squareRoots(factors));
    if (factors.size() == 1 && divisors.isEmpty() && total.equals(BigFraction.ONE)) {
      return factors.get(0);
    }
    if (factors.size() == 1
        && divisors.isEmpty()
        && total.equals(BigFraction.MINUS_ONE)
        && factors.get(0) instanceof Sum sum) {
      return new Sum(sum.terms().stream().map(Formula::negate).toList());
    }
    return total.isZero()
        ? zero()
        : new Product(total, List.copyOf(factors), List.copyOf(divisors));
  }

  /**
   * Takes each pair such as {@code sqrt(3)*sqrt(3)} out of the factors, and returns their value.
   */
  private static BigFraction squareRoots(List<Formula> factors) {
    BigFraction value = BigFraction.ONE;
    for (Formula factor : List.copyOf(factors)) {
      if (factor instanceof Call call
          && call.function().equals("sqrt")
          && call.arguments().get(0) instanceof Product number
          && number.parts().isEmpty()
          && Collections.frequency(factors, factor) > 1) {
        factors.remove(factor);
        factors.remove(factor);
        value = value.multiply(number.coefficient());
      }
    }
    return value;
  }

  default Formula negate() {
    return product(BigFraction.MINUS_ONE, List.of(this));
  }

  /** Returns a sum that does not begin with a minus sign, if any of its terms is added. */
  default Formula withPlusFirst() {
    List<Formula> terms = new ArrayList<>(terms());
    terms().stream()
        .filter(term -> !term.isNegative())
        .findFirst()
        .ifPresent(
            first -> {
              terms.remove(first);
              terms.add(0, first);
            });
    return sum(terms);
  }

  /** Returns the terms of a sum; anything else is its own only term. */
  default List<Formula> terms() {
    return List.of(this);
  }

  default boolean isNegative() {
    return this instanceof Product product && product.coefficient().signum() < 0;
  }

  /** Returns the formulas directly below this one. */
  default List<Formula> parts() {
    if (this instanceof Power power) {
      return List.of(power.base());
    }
    if (this instanceof EitherSign sign) {
      return List.of(sign.name());
    }
    if (this instanceof Product product) {
      return Stream.concat(product.factors().stream(), product.divisors().stream()).toList();
    }
    return this instanceof Call call ? call.arguments() : this instanceof Sum ? terms() : List.of();
  }

  /** Returns the names that are used, from left to right. */
  default Stream<Name> names() {
    return this instanceof Name name ? Stream.of(name) : parts().stream().flatMap(Formula::names);
  }
}
