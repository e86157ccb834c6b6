package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.description.Header;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings around a table that a description also has, in whatever spelling. */
record Settings(Map<String, Tree> taken, List<Entry> rest) {
  private static final Pattern UNIT_KEY =
      Pattern.compile(
          "(dh)?(unitof)?(angle|angular|rotation|length|linear|distance)?s?(unit|mode|format|type|in)?s?");
  private static final Pattern CONVENTION_KEY =
      Pattern.compile(
          "(dh|kinematics?)?(convention|notation)|dh(type|mode|method|variant|style|form|format|kind)");
  private static final Pattern FLAG_KEY =
      Pattern.compile(
          "(?:is|use|uses|using)?(?:angles?(?:are)?)?(?:in)?(\\w+?)(?:convention|params|parameters)?");
  private static final Pattern MODIFIED = Pattern.compile("(?i)modified|craig|khalil|mdh");
  private static final Pattern STANDARD = Pattern.compile("(?i)standard|classic");

  /** Sorts entries, of which the nearest to the table come first. */
  static Settings among(List<Entry> entries) {
    Settings settings = new Settings(new LinkedHashMap<>(), new ArrayList<>());
    entries.stream().flatMap(Settings::unpacked).forEach(settings::sort);
    return settings;
  }

  static boolean isUnitOrConvention(Entry entry) {
    return standard(entry)
        .filter(found -> found.key().text().matches("convention|.*_unit"))
        .isPresent();
  }

  Optional<Entry> get(String key) {
    return Optional.ofNullable(taken.get(key)).map(value -> Entry.of(key, value));
  }

  Header header(Position at, Diagnostics diagnostics) {
    return Header.read(
        new Mapping(at, taken.keySet().stream().flatMap(key -> get(key).stream()).toList()),
        diagnostics);
  }

  private void sort(Entry entry) {
    Optional<Entry> setting = standard(entry);
    Tree nearer =
        setting.map(found -> taken.putIfAbsent(found.key().text(), found.value())).orElse(null);
    boolean repeats =
        nearer instanceof Scalar first
            && first.text().equals(Cells.text(setting.orElseThrow().value()));
    if (setting.isEmpty() || (nearer != null && !repeats)) {
      rest.add(entry);
    }
  }

  /**
   * Splits {@code units} into one entry for each unit, since some may be of quantities that are not
   * read.
   */
  private static Stream<Entry> unpacked(Entry entry) {
    if (!Vocabulary.FILE.find(entry.key().text()).equals(Optional.of("units"))
        || entry.value() instanceof Scalar) {
      return Stream.of(entry);
    }
    return Stream.concat(
        Nodes.items(entry.value()).stream().map(unit -> new Entry(entry.key(), unit, false, false)),
        Nodes.entries(entry.value()).stream()
            .map(
                unit ->
                    new Entry(
                        Cells.rewrite(
                            unit.key(),
                            Vocabulary.UNITS.find(unit.key().text()).orElse(unit.key().text())
                                + " unit"),
                        unit.value(),
                        false,
                        false)));
  }

  /** Returns an entry as a description would have it, if it is a setting. */
  private static Optional<Entry> standard(Entry entry) {
    String key = Vocabulary.fold(entry.key().text());
    String known = Vocabulary.FILE.find(key).orElse("");
    Tree value = entry.value();
    if (value instanceof Mapping map) {
      boolean isPlacement =
          known.matches("base|tool")
              && map.entries().stream()
                  .allMatch(
                      e ->
                          Vocabulary.PLACEMENT.find(e.key().text()).isPresent()
                              && Nodes.items(e.value()).size() == 3);
      return isPlacement || known.equals("parameters")
          ? Optional.of(Entry.of(known, value))
          : Optional.empty();
    }
    if (!(value instanceof Scalar word) || word.isNothing() || key.length() > 60) {
      return Optional.empty();
    }
    return meaning(key, word.text())
        .map(meant -> Nodes.word(word.at(), keyFor(meant), meant))
        // A bad value under a description's own key is passed on, for the reader to report.
        .or(
            () ->
                Optional.of(Entry.of(known, value))
                    .filter(unused -> known.matches("name|snap|convention|units|.*_unit")));
  }

  /** Returns the standard word for the unit or the convention that a key and its value state. */
  private static Optional<String> meaning(String key, String value) {
    Optional<Unit> unit = Vocabulary.UNIT.find(value, Unit.class);
    if (unit.isPresent()) {
      boolean fitsKey =
          !key.matches(
              unit.get().dimension() == Dimension.ANGLE
                  ? ".*(length|linear|distance).*"
                  : ".*(ang|rotation).*");
      return unit.filter(unused -> fitsKey && !key.isEmpty() && UNIT_KEY.matcher(key).matches())
          .map(Unit::symbol);
    }
    if (CONVENTION_KEY.matcher(key).matches()
        || Vocabulary.fold(value).matches("[sm]dh|dh[a-z]+|[a-z]+dh")) {
      boolean isModified = MODIFIED.matcher(value).find();
      Optional<String> spelledOut =
          isModified == STANDARD.matcher(value).find()
              ? Optional.empty()
              : Optional.of(isModified ? "modified" : "standard");
      return Vocabulary.CONVENTION
          .find(value)
          .or(() -> spelledOut.filter(unused -> CONVENTION_KEY.matcher(key).matches()));
    }
    Matcher flag = FLAG_KEY.matcher(key);
    return Vocabulary.BOOLEAN
        .find(value)
        .filter(unused -> flag.matches())
        .flatMap(truth -> flagged(flag.group(1), truth.equals("true")));
  }

  /** Reads a flag such as {@code use_degrees} or {@code modified}. */
  private static Optional<String> flagged(String subject, boolean isSet) {
    if (subject.matches("modified(dh)?|dhmodified|mdh|craig")) {
      return Optional.of(isSet ? "modified" : "standard");
    }
    return Vocabulary.UNIT
        .find(subject, Unit.class)
        .filter(unit -> unit == Unit.DEG || unit == Unit.RAD)
        .map(unit -> (unit == Unit.DEG) == isSet ? "deg" : "rad");
  }

  private static String keyFor(String word) {
    return Vocabulary.UNIT
        .find(word, Unit.class)
        .map(unit -> unit.dimension() == Dimension.LENGTH ? "length_unit" : "angle_unit")
        .orElse("convention");
  }
}
