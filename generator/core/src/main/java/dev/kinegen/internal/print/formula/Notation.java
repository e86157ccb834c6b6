package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.print.formula.Formula.Call;
import dev.kinegen.internal.print.formula.Formula.Product;
import dev.kinegen.internal.print.formula.Formula.Sum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** A way to print formulas. Signs, fractions and parentheses are decided here, once. */
public abstract class Notation {
  // Fractions such as sqrt(3)/2 and 5*pi/36 stay fractions; other numbers are decimals.
  private static final int LARGEST_DENOMINATOR_OF_A_ROOT = 8;
  private static final int LARGEST_DENOMINATOR_OF_PI = 360;

  /** Plain text that Python runs. */
  public static final Notation TEXT = new TextNotation();

  protected abstract String name(String name);

  protected abstract String number(String digits);

  protected abstract String pi();

  protected abstract String degrees(String digits);

  protected String measure(String amount, String unit) {
    return amount + " " + unit;
  }

  protected abstract String call(String function, List<String> arguments);

  protected abstract String parenthesize(String inner);

  /** Puts a sign before a term; {@code first} is true at the start of a sum. */
  protected abstract String signed(boolean negative, boolean first, String term);

  /** As {@link #signed}, for a term that a sign of that name multiplies. */
  protected abstract String eitherSigned(boolean negative, boolean first, String sign, String term);

  protected abstract String power(String base, int exponent);

  protected abstract String product(List<String> factors);

  protected abstract String fraction(List<String> above, List<String> below);

  public final String print(Formula formula) {
    return String.join("", terms(formula));
  }

  /** Returns each term of a sum with its sign, so that lines can break between them. */
  public final List<String> terms(Formula formula) {
    List<String> terms = new ArrayList<>();
    for (Formula term : formula.terms()) {
      terms.add(signed(term, terms.isEmpty()));
    }
    return terms;
  }

  private String signed(Formula term, boolean first) {
    Product product =
        term instanceof Product own ? own : new Product(BigFraction.ONE, List.of(term), List.of());
    for (Formula factor : product.factors()) {
      if (factor instanceof Formula.EitherSign sign) {
        List<Formula> others = new ArrayList<>(product.factors());
        others.remove(sign);
        String rest = unsigned(new Product(product.coefficient(), others, product.divisors()));
        return eitherSigned(term.isNegative(), first, sign.name().text(), rest);
      }
    }
    return signed(term.isNegative(), first, unsigned(term));
  }

  private String unsigned(Formula formula) {
    if (formula instanceof Formula.Power power) {
      return power(unsigned(power.base()), power.exponent());
    }
    if (formula instanceof Formula.EitherSign) {
      return parenthesize(print(formula));
    }
    if (formula instanceof Product product) {
      return unsigned(product);
    }
    if (formula instanceof Call call) {
      return call(call.function(), call.arguments().stream().map(this::print).toList());
    }
    if (formula instanceof Formula.Degrees angle) {
      return degrees(Decimals.text(angle.value()));
    }
    if (formula instanceof Formula.Measure measure) {
      return measure(unsigned(measure.amount()), measure.unit());
    }
    if (formula instanceof Formula.Name name) {
      return name(name.text());
    }
    return formula instanceof Sum ? parenthesize(print(formula)) : pi();
  }

  private String unsigned(Product product) {
    BigFraction size = product.coefficient().abs();
    boolean isFraction = !product.divisors().isEmpty() || prefersFraction(size, product.factors());
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    List<String> after = new ArrayList<>();
    Optional<BigDecimal> decimal =
        Decimals.terminating(size).filter(unused -> !prefersFraction(size, product.factors()));
    BigDecimal leading = decimal.orElseGet(() -> new BigDecimal(size.getNumerator()));
    if (leading.compareTo(BigDecimal.ONE) != 0) {
      above.add(number(Decimals.text(leading)));
    }
    if (decimal.isEmpty() && !size.getDenominator().equals(BigInteger.ONE)) {
      below.add(number(size.getDenominator().toString()));
    }
    boolean isAloneAbove =
        above.isEmpty() && product.factors().size() == 1 && !product.divisors().isEmpty();
    for (Formula factor : product.factors()) {
      boolean isAbove = !product.divisors().isEmpty() || (isFraction && isIrrational(factor));
      (isAbove ? above : after).add(isAloneAbove ? inFraction(factor) : unsigned(factor));
    }
    for (Formula divisor : product.divisors()) {
      below.add(
          below.isEmpty() && product.divisors().size() == 1
              ? inFraction(divisor)
              : grouped(divisor));
    }
    if (above.isEmpty() && (after.isEmpty() || !below.isEmpty())) {
      above.add(number("1"));
    }
    after.addAll(0, below.isEmpty() ? above : List.of(fraction(above, below)));
    return product(after);
  }

  /** Prints all that stands above or below a fraction's bar, which groups it if it is level. */
  protected String inFraction(Formula formula) {
    return print(formula);
  }

  private String grouped(Formula formula) {
    return formula instanceof Product ? parenthesize(print(formula)) : unsigned(formula);
  }

  private static boolean prefersFraction(BigFraction size, List<Formula> factors) {
    int largest =
        factors.contains(new Formula.Pi())
            ? LARGEST_DENOMINATOR_OF_PI
            : LARGEST_DENOMINATOR_OF_A_ROOT;
    return factors.stream().anyMatch(Notation::isIrrational)
        && size.getDenominator().compareTo(BigInteger.valueOf(largest)) <= 0;
  }

  private static boolean isIrrational(Formula factor) {
    return factor.equals(new Formula.Pi())
        || (factor instanceof Call call && call.function().equals("sqrt"));
  }

  private static final class TextNotation extends Notation {
    @Override
    protected String name(String name) {
      return name;
    }

    @Override
    protected String number(String digits) {
      return digits;
    }

    @Override
    protected String pi() {
      return "pi";
    }

    @Override
    protected String degrees(String digits) {
      return digits + " deg";
    }

    @Override
    protected String call(String function, List<String> arguments) {
      return function + parenthesize(String.join(", ", arguments));
    }

    @Override
    protected String parenthesize(String inner) {
      return "(" + inner + ")";
    }

    @Override
    protected String signed(boolean negative, boolean first, String term) {
      return (first ? (negative ? "-" : "") : (negative ? " - " : " + ")) + term;
    }

    @Override
    protected String eitherSigned(boolean negative, boolean first, String sign, String term) {
      return signed(negative, first, term.equals("1") ? sign : sign + "*" + term);
    }

    @Override
    protected String power(String base, int exponent) {
      return base + "**" + exponent;
    }

    @Override
    protected String inFraction(Formula formula) {
      return super.grouped(formula);
    }

    @Override
    protected String product(List<String> factors) {
      return String.join("*", factors);
    }

    @Override
    protected String fraction(List<String> above, List<String> below) {
      return product(above)
          + "/"
          + (below.size() > 1 ? parenthesize(product(below)) : below.get(0));
    }
  }
}
