package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Syntax.Application;
import dev.kinegen.internal.input.value.Syntax.Binary;
import dev.kinegen.internal.input.value.Syntax.Literal;
import dev.kinegen.internal.input.value.Syntax.Measure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a value by recursive descent, and throws a {@link Problem} at the first fault.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = {"+" | "-"} primary [unit]
 * primary = number ["pi"] | "pi" | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class ValueParser {
  public static final int LARGEST_EXPONENT = 300;
  private static final int LONGEST = 1000;
  private static final int DEEPEST = 64;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_₀-₉]*");
  private static final Pattern WORD = Pattern.compile("°|(?i:np\\.|numpy\\.|math\\.)?+" + NAME);
  private static final Pattern INERTIA = Pattern.compile("\\p{L}+[ *-]+\\p{L}+(\\^?2|²)(?!\\w)");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?\\.?(inf|infinity|nan)");

  private final String text;
  private final Position start;
  private final Predicate<String> isParameter;
  private int index;
  private int depth;

  private ValueParser(Scalar scalar, Predicate<String> isParameter) {
    this.text = plainSigns(scalar.text());
    this.start = scalar.at().right(scalar.quoted() ? 1 : 0);
    this.isParameter = isParameter;
  }

  public static Syntax parse(Scalar scalar, Predicate<String> isParameter) {
    if (scalar.text().length() > LONGEST) {
      throw new Problem(
          scalar.at(), "this value is too long: over 1,000 characters; split it into parameters");
    }
    Syntax value = new ValueParser(scalar, isParameter).whole();
    if (scalar.tag().isEmpty()) {
      return value;
    }
    Unit unit =
        Unit.named(scalar.tag())
            .orElseThrow(
                () ->
                    new Problem(
                        scalar.at(),
                        "unknown tag %s; use !degrees, !radians or no tag"
                            .formatted(Source.quote("!" + scalar.tag()))));
    return new Measure(scalar.at(), value, unit);
  }

  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Replaces typographers' signs, one character for one, so that columns stay true. */
  public static String plainSigns(String text) {
    return text.replaceAll("[−–—‐‑‒]", "-").replaceAll("[×·⋅∗]", "*").replaceAll("[º˚]", "°");
  }

  private Syntax whole() {
    if (NOT_FINITE.matcher(text.strip()).matches() && !isParameter.test(text.strip())) {
      throw problem("this value is not finite; write a number, or leave a limit out to have none");
    }
    Syntax value = sum();
    if (peek() != 0 || index < text.length()) {
      throw unexpected();
    }
    return value;
  }

  private Syntax sum() {
    Syntax left = product();
    while (peek() == '+' || peek() == '-') {
      Position at = here();
      char operator = text.charAt(index++);
      left = new Binary(at, operator, left, product());
    }
    return left;
  }

  private Syntax product() {
    Syntax left = signed(false);
    while (peek() == '*' || peek() == '/') {
      Position at = here();
      char operator = text.charAt(index++);
      left = new Binary(at, operator, left, signed(operator == '/'));
    }
    return left;
  }

  private Syntax signed(boolean divides) {
    if (++depth > DEEPEST + 1) {
      throw problem("this value is nested more than 64 deep; split it into parameters");
    }
    Position at = here();
    Syntax value;
    if (accept('-')) {
      value = new Syntax.Negation(at, signed(divides));
    } else if (accept('+')) {
      value = signed(divides);
    } else {
      value = withUnit(primary(divides));
    }
    depth--;
    return value;
  }

  private Syntax primary(boolean divides) {
    Position at = here();
    if (accept('(')) {
      Syntax inner = sum();
      close();
      return inner;
    }
    String digits = match(NUMBER);
    if (!digits.isEmpty()) {
      return number(at, digits, divides);
    }
    String word = match(WORD);
    if (word.isEmpty() || word.equals("°")) {
      throw unexpected();
    }
    index += word.length();
    if (isPi(word)) {
      return new Syntax.Pi(at);
    }
    return accept('(') ? call(at, word) : new Syntax.Name(at, word);
  }

  private Syntax number(Position at, String digits, boolean divides) {
    Literal literal = new Literal(at, decimal(digits));
    index += digits.length();
    String next = match(WORD);
    if (!isPi(next)) {
      return literal;
    }
    if (divides) {
      throw problem("it is unclear whether pi is above or below the line; add parentheses and a *");
    }
    index += next.length();
    return new Binary(at, '*', literal, new Syntax.Pi(at));
  }

  private BigDecimal decimal(String digits) {
    if (!digits.matches(".*[eE][+-]?0*[1-9]\\d{3,}")) {
      BigDecimal value = new BigDecimal(digits);
      if (value.signum() == 0) {
        return BigDecimal.ZERO;
      }
      if (Math.abs(Reals.exponent(value)) <= LARGEST_EXPONENT) {
        return value;
      }
    }
    throw problem("this number is out of range; keep its exponent within ±300");
  }

  private Syntax call(Position at, String word) {
    String function =
        Vocabulary.FUNCTION
            .find(unqualified(word))
            .orElseThrow(
                () ->
                    new Problem(
                        at,
                        "unknown function %s; use one of: %s; for a product, write *"
                            .formatted(
                                Source.quote(word),
                                String.join(", ", Vocabulary.FUNCTION.words()))));
    List<Syntax> arguments = new ArrayList<>(List.of(sum()));
    if (function.equals("atan2")) {
      if (!accept(',')) {
        throw problem("atan2 takes two arguments; write atan2(y, x)");
      }
      arguments.add(sum());
    }
    close();
    return function.equals("deg")
        ? new Measure(at, arguments.get(0), Unit.DEG)
        : new Application(at, function, List.copyOf(arguments));
  }

  private Syntax withUnit(Syntax value) {
    String word =
        Optional.of(match(INERTIA))
            .filter(text -> Unit.named(text).isPresent())
            .orElse(match(WORD));
    Optional<Unit> unit = Unit.named(word);
    if (unit.isEmpty() || word.contains("_")) {
      return value;
    }
    if (isParameter.test(word)) {
      throw problem(
          "%s is both a unit and a parameter; write a * before the parameter, or rename it"
              .formatted(Source.quote(word)));
    }
    index += word.length();
    return new Measure(value.at(), value, unit.get());
  }

  private boolean isPi(String word) {
    return Vocabulary.CONSTANT.find(unqualified(word)).isPresent()
        && !isParameter.test(word)
        && !word.matches("(?i)_.*|.*_|p_+i");
  }

  private static String unqualified(String word) {
    return word.substring(word.indexOf('.') + 1);
  }

  private void close() {
    if (!accept(')')) {
      throw peek() == 0 ? problem("a parenthesis is not closed; add a )") : unexpected();
    }
  }

  private Problem unexpected() {
    char next = peek();
    if (index == text.length()) {
      return problem("a number or a name is missing here; complete the value");
    }
    String rest = Source.quote(text.substring(index));
    if (next == ',' && text.substring(index).matches("(?s), ?\\d.*")) {
      return problem("this looks like a decimal comma; write a point, and no thousands separator");
    }
    if (next == '^' || text.startsWith("**", index - 1)) {
      return problem("there is no power operator; write x*x or sqrt(x)");
    }
    return problem(
        Character.isLetter(next)
            ? "unexpected %s; put + - * or / before it, or use a unit: %s, %s"
                .formatted(rest, Unit.symbolsOf(Dimension.LENGTH), Unit.symbolsOf(Dimension.ANGLE))
            : "unexpected %s; use numbers, parameters, pi, + - * / and parentheses"
                .formatted(rest));
  }

  /** Skips white space and returns the next character, or 0 at the end. */
  private char peek() {
    while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
      index++;
    }
    return index < text.length() ? text.charAt(index) : 0;
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    index += found ? 1 : 0;
    return found;
  }

  /** Returns the text that matches here, or nothing, without consuming it. */
  private String match(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(index, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private Position here() {
    peek();
    return start.right(index);
  }

  private Problem problem(String message) {
    return new Problem(here(), message);
  }
}
