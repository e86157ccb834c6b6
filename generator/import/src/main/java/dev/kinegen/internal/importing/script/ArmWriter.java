package dev.kinegen.internal.importing.script;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.script.values.Datum;
import dev.kinegen.internal.importing.script.values.Datum.Formula;
import dev.kinegen.internal.importing.script.values.Datum.Text;
import dev.kinegen.internal.importing.script.values.Datum.Unknown;
import dev.kinegen.internal.importing.script.values.Memory;
import dev.kinegen.internal.importing.script.values.MutableObject;
import dev.kinegen.internal.importing.script.values.Numeric;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one of a script's arms as a description's entries, and accounts for what it cannot. */
final class ArmWriter {
  private static final Set<String> TAKEN =
      Set.of("a", "alpha", "d", "theta", "offset", "sigma", "mdh", "flip", "qlim", "name");
  private static final Set<String> DYNAMICS =
      Set.of("m", "r", "I", "Jm", "G", "B", "Tc", "qdlim", "tlim");
  private static final Set<String> HARMLESS =
      Set.of("symbolic", "mesh", "geometry", "collision", "joint_name", "id", "number");

  private final MutableObject arm;
  private final Diagnostics diagnostics;
  private final Set<String> symbols = new LinkedHashSet<>();

  ArmWriter(MutableObject arm, Diagnostics diagnostics) {
    this.arm = arm;
    this.diagnostics = diagnostics;
  }

  /** Returns all but the units, or throws a {@link Problem}. */
  List<Entry> entries(Language language, Hints hints) {
    Position at = arm.at();
    List<MutableObject> links = links();
    List<Entry> entries = new ArrayList<>(name(arm));
    entries.add(Nodes.word(at, "convention", convention().word()));
    LinkMasses masses = LinkMasses.of(arm, links, language, hints, diagnostics);
    Tree none = new Mapping(at, List.of());
    entries.add(
        Entry.of(
            "joints",
            new Tree.Sequence(
                at,
                IntStream.range(0, links.size())
                    .mapToObj(
                        i ->
                            diagnostics.attempt(
                                () -> row(links.get(i), masses.rows().get(i)), none))
                    .toList())));
    entries.addAll(masses.gravity());
    symbols.addAll(masses.symbols());
    Stream.of("base", "tool").forEach(end -> entries.addAll(placement(end)));
    entries.addAll(
        Nodes.section(
            at, "parameters", symbols.stream().map(symbol -> Nodes.word(at, symbol, "")).toList()));
    Stream.concat(Stream.of(arm), links.stream()).forEach(this::reportUnknownChanges);

    return entries;
  }

  Convention convention() {
    List<MutableObject> links = links();
    boolean isModified = flag(links.get(0), "mdh", "convention");
    for (MutableObject link : links) {
      if (flag(link, "mdh", "convention") != isModified) {
        throw new Problem(
            link.at(),
            "this link is not in the convention of the first; make them all standard or all"
                + " modified");
      }
    }
    return isModified ? Convention.MODIFIED : Convention.STANDARD;
  }

  private List<MutableObject> links() {
    Datum given = arm.get(Toolbox.LINKS).orElseThrow();
    List<Datum> links =
        Memory.items(given).orElseThrow(() -> notKnown(arm, "the arm's list of links", given));
    if (links.isEmpty() || links.size() > TableReader.MOST_ROWS) {
      throw new Problem(
          arm.at(),
          "this arm has %s links; give it from 1 to %s"
              .formatted(links.size(), TableReader.MOST_ROWS));
    }
    return links.stream().map(MutableObject.class::cast).toList();
  }

  private Tree row(MutableObject link, List<Entry> masses) {
    Position at = link.at();
    boolean slides = flag(link, "sigma", "type");
    List<Entry> row = new ArrayList<>(name(link));
    if (slides) {
      row.add(Nodes.word(at, "type", "prismatic"));
    }
    row.addAll(value(link, "a", "a"));
    row.addAll(value(link, "alpha", "alpha"));
    // The joint's value takes the place of its own theta or d, and the offset is added to that.
    row.addAll(value(link, "d", slides ? "offset" : "d"));
    row.addAll(value(link, "theta", slides ? "theta" : "offset"));
    String replaced = slides ? "d" : "theta";
    if (link.get(replaced)
        .filter(
            value ->
                (value instanceof Numeric number && !number.isZero())
                    || (value instanceof Formula formula && !formula.isSymbol()))
        .isPresent()) {
      diagnostics.warning(
          at,
          "this link's %s is ignored, as the Toolbox puts the joint's value in its place; if it is an offset, give it as the link's offset"
              .formatted(replaced));
    }
    if (flag(link, "flip", "flip")) {
      row.add(Nodes.word(at, "flip", "true"));
    }
    row.addAll(limits(link, slides));
    row.addAll(rating(link, "qdlim", "max_velocity"));
    row.addAll(rating(link, "tlim", "max_effort"));
    row.addAll(masses);
    link.fieldNames().stream()
        .filter(
            field ->
                !field.startsWith("(")
                    && !TAKEN.contains(field)
                    && !DYNAMICS.contains(field)
                    && !HARMLESS.contains(field)
                    && !IgnoredKeys.isHarmless(field))
        .forEach(
            field ->
                diagnostics.warning(
                    at,
                    "the link's %s is ignored, but may change the pose; check its spelling"
                        .formatted(Source.quote(field))));
    return new Mapping(at, row);
  }

  private List<Entry> value(MutableObject link, String key, String field) {
    Datum value = link.get(field).filter(given -> !isEmpty(given)).orElse(Numeric.ZERO);
    boolean isAngle = key.matches("alpha|theta");
    Scalar cell =
        Scalar.plain(
            link.at(),
            text(value, isAngle).orElseThrow(() -> notKnown(link, "this link's " + field, value)));
    return cell.text().equals("0")
        ? List.of()
        : List.of(Entry.of(key, isAngle ? Cells.snapped(cell, diagnostics) : cell));
  }

  private Optional<String> text(Datum value, boolean isAngle) {
    if (value instanceof Formula formula) {
      symbols.addAll(formula.symbols());
      return Optional.of(formula.text());
    }
    return value instanceof Numeric number
        ? Optional.of(isAngle ? number.angleText() : number.lengthText())
        : Optional.empty();
  }

  private List<Entry> limits(MutableObject link, boolean slides) {
    Datum given = link.get("qlim").orElse(new Datum.None());
    List<Datum> ends = Memory.items(given).orElse(List.of(given));
    if (isEmpty(given) || ends.equals(List.of(Numeric.ZERO, Numeric.ZERO))) {
      return List.of();
    }
    Optional<Datum> fault =
        ends.stream()
            .filter(end -> !(end instanceof Numeric || end instanceof Formula))
            .findFirst();
    if (fault.isPresent() || ends.size() != 2) {
      diagnostics.warning(
          link.at(),
          "this link gets no limits, as its qlim %s; write two numbers there"
              .formatted(why(fault.orElse(given), "is not a pair")));
      return List.of();
    }
    return List.of(
        Nodes.list(
            link.at(),
            "limits",
            ends.stream().map(end -> text(end, !slides).orElseThrow()).toList()));
  }

  private List<Entry> rating(MutableObject link, String field, String key) {
    Datum given = link.get(field).orElse(new Datum.None());
    if (given instanceof Numeric number && number.toDouble() > 0) {
      return List.of(Nodes.word(link.at(), key, number.lengthText()));
    }
    if (!isEmpty(given) && !given.equals(Numeric.ZERO)) {
      diagnostics.warning(
          link.at(),
          "this link gets no %s, as its %s %s; write one there"
              .formatted(key, field, why(given, "is not a positive number")));
    }
    return List.of();
  }

  private List<Entry> placement(String end) {
    Datum given = arm.get(end).orElse(new Datum.None());
    if (isEmpty(given)) {
      return List.of();
    }
    Position at = arm.at();
    Optional<Pose> known =
        Transforms.pose(given)
            .filter(pose -> Arrays.stream(pose.toArray()).allMatch(x -> Math.abs(x) < 1e12))
            .map(Rounding::pose);
    if (known.isEmpty()) {
      diagnostics.warning(
          given instanceof Unknown unknown ? unknown.at() : at,
          "the arm's %s is left out, as it %s; add it to the description"
              .formatted(end, why(given, "is not a rigid transform")));
      return List.of();
    }
    if (arm.get(Toolbox.REPLACED + end).orElse(null) instanceof Unknown replaced) {
      diagnostics.warning(
          replaced.at(),
          "the arm's %s is set more than once, and the last is taken; check it in the description"
              .formatted(end));
    }
    Pose pose = known.get();
    return Nodes.section(
        at,
        end,
        Nodes.placement(
            at,
            DoubleStream.of(pose.x(), pose.y(), pose.z()).mapToObj(Rounding::lengthText).toList(),
            Arrays.stream(pose.toRpy()).mapToObj(Rounding::angleText).toList()));
  }

  private void reportUnknownChanges(MutableObject object) {
    if (object.get(MutableObject.UNKNOWN_CHANGE).orElse(null) instanceof Unknown change) {
      diagnostics.warning(
          change.at(),
          "the arm is read as it is without %s; if that changes it, change the description to match"
              .formatted(change.reason()));
    }
    object.warnings().forEach((message, at) -> diagnostics.warning(at, message));
  }

  private static List<Entry> name(MutableObject object) {
    return object.get("name").orElse(null) instanceof Text name
            && !name.text().isBlank()
            && name.text().length() <= 100
        ? List.of(Nodes.word(object.at(), "name", name.text()))
        : List.of();
  }

  private static boolean flag(MutableObject link, String field, String meaning) {
    Datum value = link.get(field).filter(given -> !isEmpty(given)).orElse(Numeric.ZERO);
    if (!value.equals(Numeric.ZERO) && !value.equals(Numeric.ONE)) {
      throw value instanceof Unknown
          ? notKnown(link, "this link's " + meaning, value)
          : new Problem(
              link.at(),
              "this link's %s is neither 0 nor 1; write one of the two".formatted(field));
    }
    return value.equals(Numeric.ONE);
  }

  static boolean isEmpty(Datum value) {
    return value instanceof Datum.None || Memory.items(value).filter(List::isEmpty).isPresent();
  }

  private static Problem notKnown(MutableObject object, String subject, Datum value) {
    return new Problem(
        object.at(),
        "%s %s; scripts are read and never run, so write the values out"
            .formatted(subject, why(value, "is not a number")));
  }

  static String why(Datum value, String otherwise) {
    Datum inner =
        value instanceof MutableObject list ? list.get(MutableObject.ITEMS).orElse(value) : value;
    if (inner instanceof Datum.ExternalName outside) {
      return "depends on " + Source.quote(outside.path()) + ", which this file does not set";
    }
    return inner instanceof Unknown unknown
        ? "depends on %s (line %s)".formatted(unknown.reason(), unknown.at().line())
        : otherwise;
  }
}
