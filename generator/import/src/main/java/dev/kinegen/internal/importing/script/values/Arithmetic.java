package dev.kinegen.internal.importing.script.values;

import dev.kinegen.internal.importing.script.values.Datum.Formula;
import dev.kinegen.internal.importing.script.values.Datum.None;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Operators and functions on single values. Each gives nothing where it cannot tell. */
public final class Arithmetic {
  private static final int LONGEST_FORMULA = 500;

  /** The cosine of pi/2 is 6e-17 in doubles, where 0 is meant. */
  private static final double TRIGONOMETRIC_DIGITS = 1e15;

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sin", x -> Math.rint(StrictMath.sin(x) * TRIGONOMETRIC_DIGITS) / TRIGONOMETRIC_DIGITS,
          "cos", x -> Math.rint(StrictMath.cos(x) * TRIGONOMETRIC_DIGITS) / TRIGONOMETRIC_DIGITS,
          "tan", StrictMath::tan,
          "asin", StrictMath::asin,
          "acos", StrictMath::acos,
          "atan", StrictMath::atan,
          "sqrt", Math::sqrt);

  private Arithmetic() {}

  public static Optional<Boolean> truth(Datum value) {
    if (value instanceof Numeric number) {
      return Optional.of(!number.isZero());
    }
    return value instanceof Text text
        ? Optional.of(!text.text().isEmpty())
        : value instanceof None ? Optional.of(false) : Optional.empty();
  }

  public static Optional<? extends Datum> binary(String operator, Datum left, Datum right) {
    if (left instanceof Numeric a && right instanceof Numeric b) {
      return amounts(operator, a, b);
    }
    if (operator.matches("==|!=|is|is not")) {
      boolean areSimple =
          Stream.of(left, right)
              .allMatch(
                  side -> side instanceof Text || side instanceof None || side instanceof Numeric);
      boolean isNoneTest =
          operator.startsWith("is")
              && right instanceof None
              && (left instanceof MutableObject || left instanceof Datum.Transform);
      return Optional.of(Numeric.of(left.equals(right) == operator.matches("==|is")))
          .filter(unused -> areSimple || isNoneTest);
    }
    if (left instanceof Text a && right instanceof Text b) {
      return Optional.of(new Text(a.text() + b.text()))
          .filter(sum -> operator.equals("+") && sum.text().length() < LONGEST_FORMULA);
    }
    return operator.matches("[-+*/]") ? formula(operator, left, right) : Optional.empty();
  }

  /** Applies a function such as {@code sin}, {@code cosd}, {@code arctan2} or {@code deg2rad}. */
  public static Optional<? extends Datum> function(String name, List<Datum> arguments) {
    String plain = name.replaceFirst("^arc", "a");
    Datum first = arguments.get(0);
    if (arguments.size() == 2) {
      return first instanceof Numeric y && arguments.get(1) instanceof Numeric x
          ? Numeric.of(
              plain.equals("atan2")
                  ? StrictMath.atan2(y.toDouble(), x.toDouble())
                  : Math.hypot(y.toDouble(), x.toDouble()))
          : Optional.empty();
    }
    return switch (plain) {
      case "deg2rad", "radians" -> binary("*", first, Numeric.DEGREE);
      case "rad2deg", "degrees" -> binary("/", first, Numeric.DEGREE);
      case "sind", "cosd", "tand" ->
          binary("*", first, Numeric.DEGREE)
              .flatMap(angle -> function(plain.substring(0, 3), List.of(angle)));
      case "abs" ->
          first instanceof Numeric x
              ? Optional.of(x.toDouble() < 0 ? x.negate() : x)
              : Optional.empty();
      default ->
          first instanceof Numeric x
              ? Numeric.of(Objects.requireNonNull(FUNCTIONS.get(plain)).applyAsDouble(x.toDouble()))
              : Optional.empty();
    };
  }

  /** Returns how many arguments a function takes, or 0 if it is none of these. */
  public static int arity(String name) {
    String plain = name.replaceFirst("^arc", "a");
    return plain.matches("atan2|hypot")
        ? 2
        : FUNCTIONS.containsKey(plain)
                || plain.matches("deg2rad|radians|rad2deg|degrees|(sin|cos|tan)d|abs")
            ? 1
            : 0;
  }

  private static Optional<Numeric> amounts(String operator, Numeric a, Numeric b) {
    double difference = a.toDouble() - b.toDouble();
    return switch (operator) {
      case "+" -> a.plus(b);
      case "-" -> a.plus(b.negate());
      case "*" -> a.times(b);
      case "/" -> a.dividedBy(b);
      case "**" -> a.power(b);
      case "%" ->
          a.toInt().isPresent() && b.toInt().orElse(0) != 0
              ? Optional.of(Numeric.of(Math.floorMod(a.toInt().getAsInt(), b.toInt().getAsInt())))
              : Optional.empty();
      case "==", "is" -> Optional.of(Numeric.of(difference == 0));
      case "!=", "is not" -> Optional.of(Numeric.of(difference != 0));
      case "<" -> Optional.of(Numeric.of(difference < 0));
      case "<=" -> Optional.of(Numeric.of(difference <= 0));
      case ">" -> Optional.of(Numeric.of(difference > 0));
      case ">=" -> Optional.of(Numeric.of(difference >= 0));
      default -> Optional.empty();
    };
  }

  private static Optional<Formula> formula(String operator, Datum left, Datum right) {
    List<String> operands = Stream.of(left, right).flatMap(side -> operand(side).stream()).toList();
    if (operands.size() < 2
        || operands.get(0).length() + operands.get(1).length() > LONGEST_FORMULA) {
      return Optional.empty();
    }
    String text =
        operator.equals("-") && left.equals(Numeric.ZERO)
            ? "-" + operands.get(1)
            : String.join(" " + operator + " ", operands);
    return Optional.of(
        new Formula(
            text,
            Stream.of(left, right)
                .flatMap(
                    side ->
                        side instanceof Formula formula
                            ? formula.symbols().stream()
                            : Stream.empty())
                .distinct()
                .toList()));
  }

  private static Optional<String> operand(Datum value) {
    Optional<String> text =
        value instanceof Formula formula
            ? Optional.of(formula.text())
            : value instanceof Numeric number
                ? Optional.of(number.formulaText())
                : Optional.empty();
    return text.map(written -> written.matches("[\\w.]+") ? written : "(" + written + ")");
  }
}
