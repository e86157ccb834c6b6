package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Layout.Placement;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Evaluator;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.ValueParser;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Reads lengths, angles and placements. A faulty value is reported and stands as zero. */
final class ValueReader {
  private static final double FULL_TURN = 2 * Math.PI + 1e-9;

  /** The end of a value such as {@code 180 deg/s}, {@code 30 rpm} or {@code 150 N m}. */
  private static final Pattern RATING_UNIT =
      Pattern.compile("(/ *(s|sec|min)(\\^?2|²)?|[\\d ](rpm|N[ .*·]?m?))$");

  private final Parameters parameters;
  private final Evaluator evaluator;
  private final Header header;
  private final Diagnostics diagnostics;

  ValueReader(Parameters parameters, Evaluator evaluator, Header header, Diagnostics diagnostics) {
    this.parameters = parameters;
    this.evaluator = evaluator;
    this.header = header;
    this.diagnostics = diagnostics;
  }

  /** Reads a value that may hold a joint variable. */
  Reading moving(Tree tree, Dimension dimension) {
    return diagnostics.attempt(
        () -> {
          Reading value = evaluate(tree, dimension);
          return dimension == Dimension.ANGLE ? checkAngle(value, tree) : value;
        },
        Reading.zero(tree.at()));
  }

  Reading constant(Tree tree, Dimension dimension) {
    return withoutVariable(moving(tree, dimension));
  }

  /** Reads a limit, which is never snapped and may pass a full turn. */
  Optional<Reading> limit(Tree tree, Dimension dimension) {
    return diagnostics.attempt(
        () -> Optional.of(withoutVariable(evaluate(tree, dimension))), Optional.empty());
  }

  /** Reads a joint's rating, or throws a {@link Problem}. */
  Reading rating(Tree tree, Rating rating, RowType type) {
    Reading value;
    try {
      value =
          rating == Rating.EFFORT
              ? Reading.zero(tree.at()).withAmount(evaluator.plain(parse(tree), tree.at()))
              : withoutVariable(evaluate(tree, type.dimension()));
    } catch (Problem fault) {
      if (tree instanceof Scalar scalar && RATING_UNIT.matcher(scalar.text()).find()) {
        throw new Problem(
            tree.at(),
            "this unit cannot be written here; write the number alone, in "
                + rating.unit(type, header.units()));
      }
      throw fault;
    }
    if (value.variables().isEmpty() && value.amount().isKnown() && value.amount().toDouble() <= 0) {
      throw new Problem(
          tree.at(),
          "'%s' must be positive; leave it out if the joint has no such rating"
              .formatted(rating.key()));
    }
    return value;
  }

  Placement placement(Position at, Fields fields) {
    Placement zero = Placement.identity(at);
    return new Placement(
        fields.read("xyz", tree -> triple(tree, Dimension.LENGTH)).orElse(zero.xyz()),
        fields.read("rpy", tree -> triple(tree, Dimension.ANGLE)).orElse(zero.rpy()));
  }

  /** Returns the items of a list of this length, or throws a {@link Problem}. */
  static List<Tree> items(Tree tree, int count, String example) {
    if (tree instanceof Tree.Sequence list && list.items().size() == count) {
      return list.items();
    }
    boolean tooMany = tree instanceof Tree.Sequence list && list.items().size() > count;
    throw new Problem(
        tree.at(),
        "a list of %s values belongs here; write %s%s"
            .formatted(count, example, tooMany ? ", with decimal points and not commas" : ""));
  }

  List<Reading> triple(Tree tree, Dimension dimension) {
    String example = dimension != Dimension.ANGLE ? "[x, y, z]" : "[roll, pitch, yaw]";
    return items(tree, 3, example).stream().map(item -> constant(item, dimension)).toList();
  }

  /** Reads a number without a unit, or throws a {@link Problem}. */
  Exact number(Tree tree) {
    return evaluator.number(parse(tree), tree.at());
  }

  /** Reads a coupling's factor, or throws a {@link Problem}. */
  BigFraction factor(Tree tree) {
    return number(tree)
        .fraction()
        .orElseThrow(
            () ->
                new Problem(tree.at(), "a factor is a ratio; write one such as -1, 0.5 or 18/48"));
  }

  /**
   * Returns whether a value that has been read multiplies parameters, whose units do not follow.
   */
  boolean multipliesNames(Tree tree) {
    return parse(tree).nodes().stream()
        .anyMatch(
            node ->
                node instanceof Syntax.Binary product
                    && product.operator() == '*'
                    && !product.left().names().isEmpty()
                    && !product.right().names().isEmpty());
  }

  private Reading evaluate(Tree tree, Dimension dimension) {
    Syntax syntax = parse(tree);
    parameters.units().see(syntax, Optional.of(header.units().of(dimension)));
    return evaluator.read(syntax, tree.at(), dimension);
  }

  private Syntax parse(Tree tree) {
    Scalar scalar = Fields.scalar(tree, "a number");
    if (scalar.isNothing()) {
      throw new Problem(tree.at(), "there is no value here; write a number, or leave the key out");
    }
    return parameters.parse(scalar);
  }

  private Reading withoutVariable(Reading value) {
    value.variables().stream()
        .findFirst()
        .ifPresent(
            variable ->
                diagnostics.error(
                    variable.at(),
                    "the joint variable %s is in the wrong column; it belongs in theta or d"
                        .formatted(Source.quote(variable.name()))));
    return value;
  }

  private Reading checkAngle(Reading written, Tree tree) {
    Reading angle = header.snap() ? snap(written, tree) : written;
    if (!angle.bare() || !angle.amount().isKnown()) {
      return angle;
    }
    double radians = angle.amount().toDouble();
    Unit unit = header.units().angle();
    double count = radians / unit.size().toDouble();
    String number = Decimals.rounded(count, 12);
    if (unit == Unit.DEG) {
      if (Math.abs(count) < 6.3 && Snapping.suspect(new BigDecimal(number)).isPresent()) {
        diagnostics.warning(
            angle.at(),
            "%s is read as degrees but looks like radians; write '%1$s rad' or '%1$s deg'"
                .formatted(number));
      }
    } else if (Math.abs(radians) > FULL_TURN) {
      String message =
          "%s %s is more than a full turn; if this is degrees, declare units: {angle: deg}"
              .formatted(number, unit.plural());
      if (header.declared().containsKey(Dimension.ANGLE)) {
        diagnostics.warning(angle.at(), message);
      } else {
        diagnostics.error(angle.at(), message);
      }
    }
    return angle;
  }

  private Reading snap(Reading angle, Tree tree) {
    if (angle.radians().isEmpty()) {
      if (tree instanceof Scalar scalar && scalar.text().matches(".*\\b3\\.14(1\\d*|2)? *[/*].*")) {
        diagnostics.warning(angle.at(), "a decimal stands for pi here, and is kept; write pi");
      }
      return angle;
    }
    BigDecimal radians = angle.radians().get();
    OptionalInt quarters = Snapping.snap(radians);
    if (quarters.isEmpty()) {
      Snapping.suspect(radians)
          .ifPresent(
              near ->
                  diagnostics.warning(
                      angle.at(),
                      "%s is kept as written, but is close to %s; write %2$s if that is meant"
                          .formatted(radians.toPlainString(), Snapping.text(near))));
      return angle;
    }
    int count = quarters.getAsInt();
    if (!Snapping.isRight(radians, count)) {
      diagnostics.note(
          angle.at(),
          "%s is read as %s; write %2$s, or add 'snap: false' to keep the decimal"
              .formatted(radians.toPlainString(), Snapping.text(count)));
    }
    return angle.withAmount(Exact.PI.times(new BigFraction(count, 2)));
  }

  /** Reads the key {@code axis}, which is z where it is missing. */
  List<Exact> axis(Fields fields) {
    return fields.read("axis", this::axis).orElse(List.of(Exact.ZERO, Exact.ZERO, Exact.ONE));
  }

  private List<Exact> axis(Tree tree) {
    if (tree instanceof Tree.Scalar word) {
      String text = ValueParser.plainSigns(word.text()).replace(" ", "").toLowerCase(Locale.ROOT);
      if (!text.matches("[-+]?[xyz]")) {
        throw new Problem(
            tree.at(),
            "%s is not an axis; write x, y or z, with a minus sign or without, or a list such as [0.6, 0, 0.8]"
                .formatted(Source.quote(word.text())));
      }
      Exact unit = text.startsWith("-") ? Exact.ONE.negate() : Exact.ONE;
      return Stream.of("x", "y", "z")
          .map(letter -> text.endsWith(letter) ? unit : Exact.ZERO)
          .toList();
    }
    List<Exact> axis =
        items(tree, 3, "axis: [x, y, z], or a letter").stream().map(this::number).toList();
    if (axis.stream().allMatch(Exact::isZero)) {
      throw new Problem(
          tree.at(), "this axis is zero, so it has no direction; write one such as z or [0, 1, 0]");
    }
    return axis;
  }
}
