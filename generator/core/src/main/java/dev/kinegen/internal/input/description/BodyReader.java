package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the masses of a row or of the tool. */
final class BodyReader {

  private static final List<Exact> ON_EARTH =
      List.of(Exact.ZERO, Exact.ZERO, Exact.of(new BigDecimal("-9.81")));

  /** In m/s². Above any planet's gravity, and below the Earth's in ft/s². */
  private static final double STRONGEST_LIKELY_GRAVITY = 30;

  private final ValueReader values;
  private final Header header;
  private final Diagnostics diagnostics;

  BodyReader(ValueReader values, Header header, Diagnostics diagnostics) {
    this.values = values;
    this.header = header;
    this.diagnostics = diagnostics;
  }

  Optional<Body> body(Position at, Fields fields) {
    if (!fields.has("mass")) {
      fields.forbid("needs a 'mass' beside it; add one, even if it is 0", "com", "inertia");
    }
    Reading zero = Reading.zero(at);
    List<Reading> centre =
        fields
            .read("com", tree -> values.triple(tree, Dimension.LENGTH))
            .orElse(Collections.nCopies(3, zero));
    List<Reading> inertia =
        fields.read("inertia", this::tensor).orElse(Collections.nCopies(6, zero));
    Optional<Body> body =
        fields
            .get("mass")
            .map(
                tree ->
                    new Body(
                        notNegative(values.constant(tree, Dimension.MASS), "a mass"),
                        centre,
                        inertia));
    body.filter(BodyReader::isImpossible)
        .ifPresent(
            unused ->
                diagnostics.warning(
                    fields.keyAt("inertia"),
                    "no real body has these moments, as one exceeds the sum of the other two; check"
                        + " them, or write the unit on one if they are meant"));
    return body;
  }

  /** Reads {@code rotor_inertia}, which is a mass for a prismatic joint. */
  Optional<Reading> rotor(Fields fields, RowType type) {
    return fields
        .get("rotor_inertia")
        .map(
            tree ->
                type == RowType.PRISMATIC ? values.constant(tree, Dimension.MASS) : inertia(tree))
        .map(value -> notNegative(value, "a rotor's inertia"));
  }

  List<Exact> gravity(Fields file) {
    // A top-level 'gravity' that is no list may be there only to hold YAML anchors.
    Optional<List<Exact>> given =
        file.isAnchored("gravity")
                && file.get("gravity").filter(Tree.Sequence.class::isInstance).isEmpty()
            ? Optional.empty()
            : file.read(
                "gravity",
                tree ->
                    ValueReader.items(tree, 3, "gravity: [0, 0, -9.81], in m/s^2").stream()
                        .map(values::number)
                        .toList());
    if (given.stream()
        .flatMap(List::stream)
        .anyMatch(g -> Math.abs(g.toDouble()) > STRONGEST_LIKELY_GRAVITY)) {
      diagnostics.warning(
          file.keyAt("gravity"),
          "gravity is in m/s^2 whatever the file's units, and this is very strong; the Earth's is"
              + " 9.81");
    }
    return given.orElse(ON_EARTH);
  }

  /** Checks what concerns the whole arm. */
  void check(Description arm) {
    List<Row> moving = arm.rows().stream().filter(Row::moves).toList();
    if (arm.hasMasses() && moving.size() > Body.MOST_MOVING_ROWS) {
      diagnostics.error(
          moving.get(Body.MOST_MOVING_ROWS).at(),
          "dynamics are for up to "
              + Body.MOST_MOVING_ROWS
              + " rows that move; remove the masses, or split the chain");
    }
    arm.joints().stream()
        .flatMap(row -> row.drive().joint().flatMap(Row.Motor::inertia).stream())
        .findFirst()
        .filter(unused -> !arm.hasMasses())
        .ifPresent(
            rotor ->
                diagnostics.warning(
                    rotor.at(),
                    "no row has a 'mass', so there are no dynamics and this is unused; add the"
                        + " masses"));
  }

  private List<Reading> tensor(Tree tree) {
    List<Optional<Tree>> entries = new ArrayList<>(Collections.nCopies(6, Optional.empty()));
    if (tree instanceof Tree.Mapping map) {
      Fields named = new Fields(map, Vocabulary.INERTIA, diagnostics);
      entries = Body.ENTRIES.stream().map(named::get).toList();
    } else if (tree instanceof Tree.Sequence list && list.items().size() == 6) {
      throw new Problem(
          tree.at(),
          "tools disagree on the order of six entries; name them, as in {xx: 1, yy: 1, zz: 1, xy:"
              + " 0, xz: 0, yz: 0}");
    } else {
      List<Tree> moments =
          ValueReader.items(tree, 3, "[xx, yy, zz], or a map of xx, yy, zz, xy, xz and yz");
      entries.subList(0, 3).clear();
      entries.addAll(0, moments.stream().map(Optional::of).toList());
    }
    List<Reading> tensor =
        entries.stream()
            .map(entry -> entry.map(this::inertia).orElse(Reading.zero(tree.at())))
            .toList();
    tensor.subList(0, 3).forEach(moment -> notNegative(moment, "a moment of inertia"));
    return tensor;
  }

  private Reading inertia(Tree tree) {
    Reading value = values.constant(tree, Dimension.INERTIA);
    Units units = header.units();
    if (!value.bare() || value.amount().isZero()) {
      return value;
    }
    if (!header.declared().containsKey(Dimension.INERTIA)
        && !(units.length() == Unit.M && units.mass() == Unit.KG)) {
      diagnostics.error(
          tree.at(),
          "this inertia has no unit, and the file is not in metres and kilograms; add 'inertia:' to"
              + " 'units', with one of: "
              + Unit.symbolsOf(Dimension.INERTIA));
    } else if (!units.isCoherent() && values.multipliesNames(tree)) {
      diagnostics.warning(
          tree.at(),
          "this product is read in %s, but bare masses are in %s and lengths in %s; write the units on its parameters"
              .formatted(units.inertia().symbol(), units.mass().symbol(), units.length().symbol()));
    }
    return value;
  }

  private Reading notNegative(Reading value, String what) {
    if (value.amount().isKnown() && value.amount().value().signum() < 0) {
      diagnostics.error(value.at(), what + " cannot be negative; check the sign");
    }
    return value;
  }

  /** Returns whether to warn of the moments; an explicit unit on one silences the warning. */
  private static boolean isImpossible(Body body) {
    if (!body.inertia().stream()
        .allMatch(
            entry ->
                entry.amount().isKnown()
                    && (entry.bare() || entry.equals(Reading.zero(entry.at()))))) {
      return false;
    }
    return Body.isImpossible(
        body.inertia().stream().mapToDouble(entry -> entry.amount().toDouble()).toArray());
  }
}
