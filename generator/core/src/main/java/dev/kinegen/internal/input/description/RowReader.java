package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Layout.Dh;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one row of the table. */
final class RowReader {
  private static final String[] DH_KEYS = {
    "a", "alpha", "d", "r", "theta", "theta_offset", "d_offset"
  };
  private static final String[] JOINT_KEYS = {"limits", "min", "max", "rotor_inertia"};

  /**
   * A row as it was read, before {@link Drives} has worked out what moves it.
   *
   * @param variables the joint variables in its DH values
   */
  record Unlinked(Row row, Fields fields, List<JointVariable> variables) {}

  private final Position at;
  private final Fields fields;
  private final ValueReader values;
  private final BodyReader bodies;
  private final Diagnostics diagnostics;

  RowReader(
      Position at, Fields fields, ValueReader values, BodyReader bodies, Diagnostics diagnostics) {
    this.at = at;
    this.fields = fields;
    this.values = values;
    this.bodies = bodies;
    this.diagnostics = diagnostics;
  }

  /**
   * Reads the row.
   *
   * @param key the row's name in a map of joints
   * @param tableUsesR whether the table as a whole shows that {@code r} stands for {@code d}
   */
  Unlinked read(Optional<String> key, boolean tableUsesR) {
    Optional<RowType> stated = fields.choice("type", Vocabulary.TYPE, RowType.class);
    if (fields.has("axis")) {
      fields.forbid(
          "cannot stand beside 'axis'; place the joint with xyz and rpy, or give the DH values a"
              + " row of their own",
          DH_KEYS);
      RowType type = stated.orElse(RowType.REVOLUTE);
      List<Exact> axis = values.axis(fields);
      return row(
          key,
          type,
          new Layout.OnAxis(
              values.placement(at, fields), axis, constant("offset", type.dimension())),
          List.of());
    }
    if (fields.has("xyz") || fields.has("rpy")) {
      if (stated.isEmpty() ? !fields.has("type") : stated.get() != RowType.FIXED) {
        diagnostics.error(
            at,
            "a row with xyz or rpy needs its joint's 'axis', such as 'axis: z'; or write 'type:"
                + " fixed' in it");
      }
      fields.forbid("cannot stand beside xyz or rpy; give it a row of its own", DH_KEYS);
      return row(key, stated.orElse(RowType.REVOLUTE), values.placement(at, fields), List.of());
    }
    Reading a = constant("a", Dimension.LENGTH);
    Reading alpha = constant("alpha", Dimension.ANGLE);
    Reading d = plus(moving(offsetKey(tableUsesR), Dimension.LENGTH), "d_offset", Dimension.LENGTH);
    Reading theta = plus(moving("theta", Dimension.ANGLE), "theta_offset", Dimension.ANGLE);
    RowType type = type(stated, theta, d);
    Dh layout =
        new Dh(
            a,
            alpha,
            type == RowType.PRISMATIC ? plus(d, "offset", Dimension.LENGTH) : d,
            type == RowType.REVOLUTE ? plus(theta, "offset", Dimension.ANGLE) : theta);
    return row(key, type, layout, theta.variables().isEmpty() ? d.variables() : theta.variables());
  }

  private Unlinked row(
      Optional<String> key, RowType type, Layout layout, List<JointVariable> variables) {
    Optional<Row.Motor> motor = Optional.empty();
    if (type == RowType.FIXED) {
      fields.forbid(
          "has no meaning in a fixed row; remove it", "axis", "offset", "flip", "coupling");
      fields.forbid("has no meaning in a fixed row; remove it", JOINT_KEYS);
      fields.forbid("has no meaning in a fixed row; remove it", Rating.keys());
    } else {
      List<Optional<Reading>> limits = limits(type.dimension());
      motor =
          Optional.of(
              new Row.Motor(
                  limits.get(0), limits.get(1), ratings(type), bodies.rotor(fields, type)));
    }
    // A placement's name is not validated, since released versions accepted any value there.
    boolean isPlacement = layout instanceof Layout.Placement;
    Optional<String> name =
        isPlacement
            ? label().or(() -> key)
            : fields.read("name", DescriptionReader::name).or(() -> key);
    Row.Drive drive = new Row.Drive(Collections.emptySortedMap(), motor);
    return new Unlinked(
        new Row(at, name, type, layout, drive, bodies.body(at, fields)), fields, variables);
  }

  private Optional<String> label() {
    return fields
        .get("name")
        .filter(tree -> tree instanceof Tree.Scalar && !tree.isNothing())
        .map(tree -> ((Tree.Scalar) tree).text().strip());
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
    Optional<JointVariable> turns = theta.variables().stream().findFirst();
    Optional<JointVariable> slides =
        d.variables().stream().min(Comparator.comparing(variable -> !variable.isAngle()));
    if (slides.filter(JointVariable::isAngle).isPresent()) {
      diagnostics.error(
          slides.get().at(),
          "the joint variable %s is an angle, in the wrong column; move it to theta, or write q"
              .formatted(Source.quote(slides.get().name())));
    } else if (slides.isPresent() && turns.isPresent()) {
      diagnostics.error(
          slides.get().at(), "both theta and d have a joint variable; give each its own row");
    }
    Optional<RowType> shown =
        turns.map(v -> RowType.REVOLUTE).or(() -> slides.map(v -> RowType.PRISMATIC));
    if (stated.isPresent() && shown.isPresent() && !stated.equals(shown)) {
      diagnostics.error(
          turns.or(() -> slides).orElseThrow().at(),
          "a joint variable in this column makes the row %s, but its type is %s; change one"
              .formatted(shown.get().word(), stated.get().word()));
    }
    return stated.or(() -> shown).orElse(RowType.REVOLUTE);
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

  private Map<Rating, Reading> ratings(RowType type) {
    Map<Rating, Reading> ratings = new EnumMap<>(Rating.class);
    for (Rating rating : Rating.values()) {
      fields
          .read(rating.key(), tree -> values.rating(tree, rating, type))
          .ifPresent(value -> ratings.put(rating, value));
    }
    return Collections.unmodifiableMap(ratings);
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
        value.variables());
  }
}
