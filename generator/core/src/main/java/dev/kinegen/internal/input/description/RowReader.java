package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Optional;

/** Reads one row of the table. */
final class RowReader {
  private final Position at;
  private final Fields fields;
  private final ValueReader values;
  private final Diagnostics diagnostics;

  RowReader(Position at, Fields fields, ValueReader values, Diagnostics diagnostics) {
    this.at = at;
    this.fields = fields;
    this.values = values;
    this.diagnostics = diagnostics;
  }

  /**
   * Reads the row.
   *
   * @param key the row's name in a map of joints
   * @param tableUsesR whether the table as a whole shows that {@code r} stands for {@code d}
   */
  Row read(Optional<String> key, boolean tableUsesR) {
    Optional<RowType> stated = fields.choice("type", Vocabulary.TYPE, RowType.class);
    if (fields.has("xyz") || fields.has("rpy")) {
      return placement(stated);
    }
    Reading a = constant("a", Dimension.LENGTH);
    Reading alpha = constant("alpha", Dimension.ANGLE);
    Reading d = plus(moving(offsetKey(tableUsesR), Dimension.LENGTH), "d_offset", Dimension.LENGTH);
    Reading theta = plus(moving("theta", Dimension.ANGLE), "theta_offset", Dimension.ANGLE);
    RowType type = type(stated, theta, d);
    if (type == RowType.FIXED) {
      fields.forbid(
          "has no meaning in a fixed row; remove it", "offset", "flip", "limits", "min", "max");
    } else if (type == RowType.REVOLUTE) {
      theta = plus(theta, "offset", Dimension.ANGLE);
    } else {
      d = plus(d, "offset", Dimension.LENGTH);
    }
    List<Optional<Reading>> limits =
        limits(type == RowType.PRISMATIC ? Dimension.LENGTH : Dimension.ANGLE);
    return new Link(
        at,
        fields.read("name", DescriptionReader::name).or(() -> key),
        type,
        a,
        alpha,
        d,
        theta,
        flip(theta.variable().or(d::variable)),
        limits.get(0),
        limits.get(1));
  }

  private Row placement(Optional<RowType> stated) {
    if (stated.isEmpty() ? !fields.has("type") : stated.get() != RowType.FIXED) {
      diagnostics.error(at, "only a fixed row can have xyz and rpy; write 'type: fixed' in it");
    }
    fields.forbid(
        "cannot stand beside xyz or rpy; give it a row of its own",
        "a",
        "alpha",
        "d",
        "r",
        "theta",
        "theta_offset",
        "d_offset",
        "offset",
        "flip",
        "limits",
        "min",
        "max");
    return values.placement(at, fields);
  }

  /** Some books call the link's length r; others call it d, and the offset r. */
  private String offsetKey(boolean tableUsesR) {
    if (!fields.has("r")) {
      return "d";
    }
    if (fields.has("d") || !(fields.has("a") || tableUsesR)) {
      diagnostics.error(
          fields.keyAt("r"),
          "r is ambiguous here: it is the link's length in some books and the offset in others;"
              + " write a for the length along x, and d for the offset along z");
    }
    return fields.has("d") ? "d" : "r";
  }

  private RowType type(Optional<RowType> stated, Reading theta, Reading d) {
    Optional<JointVariable> slides = d.variable();
    if (slides.filter(JointVariable::isAngle).isPresent()) {
      diagnostics.error(
          slides.get().at(),
          "the joint variable %s is an angle, in the wrong column; move it to theta, or write q"
              .formatted(Source.quote(slides.get().name())));
    } else if (slides.isPresent() && theta.variable().isPresent()) {
      diagnostics.error(
          slides.get().at(), "both theta and d have a joint variable; give each its own row");
    }
    Optional<RowType> shown =
        theta.variable().map(v -> RowType.REVOLUTE).or(() -> slides.map(v -> RowType.PRISMATIC));
    if (stated.isPresent() && shown.isPresent() && !stated.equals(shown)) {
      diagnostics.error(
          theta.variable().or(() -> slides).orElseThrow().at(),
          "a joint variable in this column makes the row %s, but its type is %s; change one"
              .formatted(shown.get().word(), stated.get().word()));
    }
    return stated.or(() -> shown).orElse(RowType.REVOLUTE);
  }

  private boolean flip(Optional<JointVariable> variable) {
    Optional<Boolean> stated = fields.flag("flip");
    boolean negated = variable.filter(JointVariable::negated).isPresent();
    if (negated && stated.isPresent()) {
      diagnostics.error(
          fields.keyAt("flip"),
          "flip is ambiguous beside a joint variable with a minus sign; keep one of the two");
    }
    return stated.orElse(negated);
  }

  /** Returns the lower limit and the upper. */
  private List<Optional<Reading>> limits(Dimension dimension) {
    Optional<Tree> pair = fields.get("limits").filter(tree -> !tree.isNothing());
    List<Optional<Tree>> ends = List.of(fields.get("min"), fields.get("max"));
    if (pair.isPresent()) {
      fields.forbid("repeats what 'limits' says; keep one of the two", "min", "max");
      ends = diagnostics.attempt(() -> ends(pair.get()), ends);
    }
    List<Optional<Reading>> limits =
        ends.stream().map(end -> end.flatMap(tree -> values.limit(tree, dimension))).toList();
    if (limits.get(0).isPresent() && limits.get(1).isPresent()) {
      Exact range = limits.get(1).get().amount().minus(limits.get(0).get().amount());
      if (range.isKnown() && range.value().signum() < 0) {
        diagnostics.error(
            limits.get(0).get().at(), "the limits are reversed; write the lower one first");
      }
    }
    return limits;
  }

  private List<Optional<Tree>> ends(Tree pair) {
    if (pair instanceof Tree.Mapping map) {
      Fields named = new Fields(map, Vocabulary.LIMITS, diagnostics);
      return List.of(named.get("min"), named.get("max"));
    }
    return ValueReader.items(pair, 2, "limits: [lower, upper]").stream().map(Optional::of).toList();
  }

  private Reading constant(String key, Dimension dimension) {
    return fields.get(key).map(tree -> values.constant(tree, dimension)).orElse(Reading.zero(at));
  }

  private Reading moving(String key, Dimension dimension) {
    return fields.get(key).map(tree -> values.moving(tree, dimension)).orElse(Reading.zero(at));
  }

  private Reading plus(Reading value, String key, Dimension dimension) {
    if (!fields.has(key)) {
      return value;
    }
    Reading offset = constant(key, dimension);
    return new Reading(
        value.amount().isZero() ? offset.at() : value.at(),
        value.amount().plus(offset.amount()),
        value.bare() || offset.bare(),
        Optional.empty(),
        value.variable());
  }
}
