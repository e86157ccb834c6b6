package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Atom.Operation;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Reals;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension.Powers;
import dev.kinegen.internal.input.value.Syntax.Application;
import dev.kinegen.internal.input.value.Syntax.Binary;
import dev.kinegen.internal.input.value.Syntax.Measure;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Gives parsed values their exact amounts, and checks their units.
 *
 * <p>Where an angle is wanted, pi is an angle in radians. Elsewhere it is a number, as in a
 * circumference. So each value is evaluated for the dimension that its place calls for.
 */
public final class Evaluator {
  /** Keeps every later walk over a value well within the stack. */
  private static final int DEEPEST = 600;

  private record Use(String name, Dimension wanted) {}

  private final Units units;
  private final Map<Use, Supplier<Quantity>> parameters = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<Atom.Named> bareNames = Collections.newSetFromMap(new IdentityHashMap<>());

  public Evaluator(Units units) {
    this.units = units;
  }

  /** Declares a parameter without a value. */
  public void declareFree(String name, int index) {
    declare(name, wanted -> Quantity.bare(Exact.free(name, index)));
  }

  /**
   * Declares a parameter whose value uses only those declared before it. Throws a {@link Problem}
   * if it is neither a length nor an angle nor a number.
   */
  public void declare(String name, Syntax definition) {
    declare(
        name,
        wanted -> {
          Quantity value = constant(definition, wanted);
          Atom.Named named = new Atom.Named(name, value.amount());
          if (value.isBare()) {
            bareNames.add(named);
          }
          return new Quantity(
              Exact.of(named), value.powers(), List.of(), value.literal(), value.partlyBare());
        });
    try {
      parameter(name, Dimension.LENGTH);
    } catch (Problem asLength) {
      parameter(name, Dimension.ANGLE);
    }
  }

  /** Declares a parameter whose fault was reported, so that its uses add no further errors. */
  public void declareBroken(String name, Problem fault) {
    declare(
        name,
        wanted -> {
          throw fault;
        });
  }

  private void declare(String name, Function<Dimension, Quantity> meaning) {
    names.add(name);
    for (Dimension wanted : List.of(Dimension.LENGTH, Dimension.ANGLE)) {
      Supplier<Quantity> outcome;
      try {
        Quantity value = meaning.apply(wanted);
        outcome = () -> value;
      } catch (Problem problem) {
        outcome =
            () -> {
              throw problem;
            };
      }
      parameters.put(new Use(name, wanted), outcome);
    }
  }

  /**
   * Returns the parameters whose values have no unit. The set goes by identity, since giving a name
   * a unit makes a new one, and comparing nested definitions can take exponential time.
   */
  public Set<Atom.Named> bareNames() {
    return Collections.unmodifiableSet(bareNames);
  }

  /** Evaluates a whole value, or throws a {@link Problem}. */
  public Reading read(Syntax syntax, Position at, Dimension wanted) {
    Quantity value = evaluate(syntax, wanted);
    boolean bare = value.isBare();
    if (wanted == Dimension.LENGTH && bare && isMultipleOfPi(value.amount())) {
      throw new Problem(
          at,
          "a multiple of pi is an angle, but a length belongs here; check the columns, or give it a"
              + " unit of length");
    }
    Quantity measured = units.require(value, wanted, at);
    if (wanted == Dimension.ANGLE
        && measured.amount().isKnown()
        && Math.abs(measured.amount().toDouble()) > 10_000) {
      throw new Problem(at, "this angle is over 10,000 radians; check the value and its unit");
    }
    return new Reading(
        at,
        measured.amount(),
        bare || value.partlyBare(),
        Optional.ofNullable(measured.literal()),
        measured.variables());
  }

  /** Evaluates a value that has no unit and is known now, or throws a {@link Problem}. */
  public Exact number(Syntax syntax, Position at) {
    Exact value = plain(syntax, at);
    if (!value.isKnown()) {
      throw new Problem(
          at,
          "this shapes the generated code, so it cannot wait for the constructor; give its"
              + " parameters values");
    }
    return value;
  }

  /** As {@link #number}, but the value may use parameters that have none. */
  public Exact plain(Syntax syntax, Position at) {
    Quantity value = constant(syntax, Dimension.LENGTH);
    if (!value.isBare()) {
      throw new Problem(
          at, "this is " + value.kind() + ", but a plain number belongs here; remove the unit");
    }
    return value.amount();
  }

  private Quantity evaluate(Syntax syntax, Dimension wanted) {
    Quantity value;
    try {
      value = dispatch(syntax, wanted);
    } catch (ArithmeticException e) {
      throw new Problem(syntax.at(), e.getMessage() + "; correct the value");
    }
    Exact amount = value.amount();
    if (amount.isKnown()
        && !amount.isZero()
        && Math.abs(Reals.exponent(amount.value())) > ValueParser.LARGEST_EXPONENT) {
      throw new Problem(syntax.at(), "this value is out of range; keep its exponent within ±300");
    }
    if (amount.depth() > DEEPEST || value.powers().total() > 16) {
      throw new Problem(
          syntax.at(), "this value is nested too deep, with its parameters; simplify it");
    }
    return value;
  }

  private Quantity dispatch(Syntax syntax, Dimension wanted) {
    if (syntax instanceof Syntax.Literal literal) {
      return new Quantity(
          Exact.of(literal.value()), Powers.NONE, List.of(), literal.value(), false);
    }
    if (syntax instanceof Syntax.Name name) {
      return name(name, wanted);
    }
    if (syntax instanceof Syntax.Negation negation) {
      return evaluate(negation.operand(), wanted).negate();
    }
    if (syntax instanceof Measure measure) {
      Dimension dimension = measure.unit().dimension();
      return measure(evaluate(measure.operand(), dimension), measure);
    }
    if (syntax instanceof Application application) {
      return apply(application, wanted);
    }
    if (syntax instanceof Binary binary) {
      return binary.operator() == '+' || binary.operator() == '-'
          ? add(binary, wanted)
          : multiply(binary, wanted);
    }
    return new Quantity(Exact.PI, wanted == Dimension.ANGLE ? wanted.powers() : Powers.NONE);
  }

  private Quantity name(Syntax.Name name, Dimension wanted) {
    if (names.contains(name.name())) {
      return parameter(name.name(), wanted);
    }
    JointVariable variable = JointVariable.of(name).orElseThrow(() -> undeclared(name));
    return new Quantity(Exact.ZERO, Powers.NONE, List.of(variable), null, false);
  }

  private Quantity parameter(String name, Dimension wanted) {
    return Objects.requireNonNull(
            parameters.get(new Use(name, wanted == Dimension.ANGLE ? wanted : Dimension.LENGTH)))
        .get();
  }

  private Problem undeclared(Syntax.Name name) {
    String slides = name.name().matches("d_?\\d+") ? ", or write q for a sliding joint" : "";
    return new Problem(
        name.at(),
        "%s is not declared; %sdeclare it under 'parameters'%s"
            .formatted(
                Source.quote(name.name()),
                Vocabulary.nearest(name.name(), names)
                    .map(near -> "did you mean '" + near + "'? If not, ")
                    .orElse(""),
                slides));
  }

  private static Quantity measure(Quantity value, Measure measure) {
    if (value.isBare() && !value.moves()) {
      return value.in(measure.unit());
    }
    if (measure.unit() == Unit.RAD && value.is(Dimension.ANGLE)) {
      return value;
    }
    throw new Problem(
        measure.at(),
        !value.moves()
            ? "this is %s already, so it cannot be in %s; remove the unit"
                .formatted(value.kind(), measure.unit().symbol())
            : "a joint variable takes no unit; put the unit on the number beside it");
  }

  private Quantity add(Binary sum, Dimension wanted) {
    Quantity left = evaluate(sum.left(), wanted);
    Quantity right = evaluate(sum.right(), wanted);
    List<Quantity> both =
        units.alike(left, sum.operator() == '-' ? right.negate() : right, sum.at());
    Quantity a = both.get(0);
    Quantity b = both.get(1);

    return new Quantity(
        a.amount().plus(b.amount()),
        a.powers(),
        Stream.concat(a.variables().stream(), b.variables().stream()).toList(),
        a.amount().isZero() ? b.literal() : b.amount().isZero() ? a.literal() : null,
        !(left.isBare() && right.isBare()) && (left.needsFileUnit() || right.needsFileUnit()));
  }

  private Quantity multiply(Binary product, Dimension wanted) {
    boolean divides = product.operator() == '/';
    if (divides && product.right() instanceof Measure measure && isUnitless(product.left())) {
      // People mean (1/2) in by "1/2 in", and (pi/2) rad by "pi/2 rad".
      Binary quotient = new Binary(product.at(), '/', product.left(), measure.operand());
      return evaluate(new Measure(product.left().at(), quotient, measure.unit()), wanted);
    }
    Quantity left = evaluate(product.left(), wanted);
    Quantity right = evaluate(product.right(), wanted);
    if (left.moves() || right.moves()) {
      return scaled(left, right, divides, product.at());
    }

    return new Quantity(
        divides ? left.amount().dividedBy(right.amount()) : left.amount().times(right.amount()),
        left.powers().plus(divides ? -1 : 1, right.powers()),
        List.of(),
        null,
        left.partlyBare() || right.partlyBare());
  }

  /** Returns whether a value is made of numbers and pi alone. */
  private static boolean isUnitless(Syntax syntax) {
    return syntax.nodes().stream()
        .noneMatch(node -> node instanceof Measure || node instanceof Syntax.Name);
  }

  /** A joint variable may be multiplied or divided by a fraction only. */
  private static Quantity scaled(Quantity left, Quantity right, boolean divides, Position at) {
    Quantity factor = left.moves() ? right : left;
    Optional<BigFraction> ratio =
        factor.amount().fraction().filter(value -> !(divides && value.isZero()));
    if (!factor.isBare() || factor.moves() || (divides && right.moves()) || ratio.isEmpty()) {
      throw new Problem(
          at,
          "a joint variable can be scaled only by a plain ratio, as in q2/2 or 0.75*q1 + pi/2; it"
              + " needs no conversion of units");
    }
    return (left.moves() ? left : right).times(divides ? ratio.get().reciprocal() : ratio.get());
  }

  private Quantity apply(Application call, Dimension wanted) {
    Syntax first = call.arguments().get(0);
    return switch (call.function()) {
      case "sin", "cos" -> {
        Exact angle =
            units.require(constant(first, Dimension.ANGLE), Dimension.ANGLE, first.at()).amount();
        Operation operation = call.function().equals("sin") ? Operation.SIN : Operation.COS;
        yield Quantity.bare(Exact.call(operation, angle));
      }
      case "sqrt" -> {
        Quantity square = constant(first, wanted);
        if (square.powers().halved().isEmpty()) {
          throw new Problem(
              first.at(), "the square root of " + square.kind() + " has no unit; check the units");
        }
        yield new Quantity(
            Exact.call(Operation.SQRT, square.amount()), square.powers().halved().orElseThrow());
      }
      default -> arctangent(call);
    };
  }

  private Quantity arctangent(Application call) {
    Quantity y = constant(call.arguments().get(0), Dimension.LENGTH);
    if (call.arguments().size() == 1 && !y.isBare()) {
      throw new Problem(call.at(), "atan takes a ratio, not " + y.kind() + "; use atan2(y, x)");
    }
    Quantity x =
        call.arguments().size() == 1
            ? Quantity.bare(Exact.ONE)
            : constant(call.arguments().get(1), Dimension.LENGTH);
    List<Quantity> both = units.alike(y, x, call.at());
    return new Quantity(
        Exact.call(Operation.ATAN2, both.get(0).amount(), both.get(1).amount()),
        Dimension.ANGLE.powers());
  }

  private Quantity constant(Syntax syntax, Dimension wanted) {
    Quantity value = evaluate(syntax, wanted);
    if (value.moves()) {
      JointVariable variable = value.variables().get(0);
      throw new Problem(
          variable.at(),
          "the joint variable %s can only be added in its row's theta or d; move it there"
              .formatted(Source.quote(variable.name())));
    }
    return value;
  }

  /** Looks through a parameter's name, as in {@code d: half_turn}. */
  private static boolean isMultipleOfPi(Exact amount) {
    Exact plain = amount;
    while (plain.terms().size() == 1
        && plain.terms().keySet().iterator().next() instanceof Atom.Named named) {
      plain = named.value();
    }
    return !plain.isZero() && plain.multipleOf(Atom.Constant.PI).isPresent();
  }
}
