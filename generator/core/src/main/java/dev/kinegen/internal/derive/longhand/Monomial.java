package dev.kinegen.internal.derive.longhand;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A product of powers. It keeps the order of writing, which plays no part in its equality. */
public record Monomial(Map<Variable, Integer> powers) {
  public static final Monomial ONE = new Monomial(Map.of());

  public static Monomial of(Variable... letters) {
    Map<Variable, Integer> powers = new LinkedHashMap<>();
    for (Variable letter : letters) {
      powers.merge(letter, 1, Integer::sum);
    }
    return new Monomial(powers);
  }

  public int power(Variable letter) {
    return powers.getOrDefault(letter, 0);
  }

  Monomial times(Monomial other) {
    Map<Variable, Integer> product = new LinkedHashMap<>(powers);
    other.powers.forEach((letter, power) -> product.merge(letter, power, Integer::sum));
    return new Monomial(product);
  }

  /** Takes out a product that this contains. */
  Monomial over(Monomial factor) {
    Map<Variable, Integer> rest = new LinkedHashMap<>(powers);
    rest.replaceAll((letter, power) -> power - factor.power(letter));
    rest.values().removeIf(power -> power == 0);
    return new Monomial(rest);
  }

  /** Returns the largest product that both contain. */
  Monomial shared(Monomial other) {
    Map<Variable, Integer> both = new LinkedHashMap<>(powers);
    both.replaceAll((letter, power) -> Math.min(power, other.power(letter)));
    both.values().removeIf(power -> power == 0);
    return new Monomial(both);
  }

  /** Returns the letter that this is, if it is no more than that. */
  Optional<Variable> soleLetter() {
    return powers.keySet().stream().findFirst().filter(letter -> equals(of(letter)));
  }
}
