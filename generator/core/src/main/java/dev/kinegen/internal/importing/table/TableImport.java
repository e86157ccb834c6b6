package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Header;
import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Syntax;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a description around a raw table: its convention, its units and its parameters. */
public final class TableImport {
  private static final Pattern ANGULAR =
      Pattern.compile("(?i)angle|var|\\bq|(\\b|_)(deg|rad)(rees|ians)?(?![/\\w])|°");

  private final RawTable table;
  private final Hints hints;
  private final Diagnostics diagnostics;
  private final Header header;
  private final Map<Scalar, Heading> headings = new LinkedHashMap<>();

  public TableImport(RawTable table, Hints hints, Diagnostics diagnostics) {
    this.table = table;
    this.hints = hints;
    this.diagnostics = diagnostics;
    if (table.lines().size() > TableReader.MOST_ROWS) {
      throw new Problem(
          table.at(), "the table has more than 64 rows; split the chain into several arms");
    }

    this.header = Header.read(new Mapping(table.at(), table.settings()), diagnostics);
    readHeadings();
  }

  public Mapping description() {
    Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
    for (Dimension dimension : List.of(Dimension.LENGTH, Dimension.ANGLE)) {
      unit(dimension).ifPresent(unit -> units.put(dimension, unit));
    }
    Optional<Convention> convention = convention();
    List<String> unstated = new ArrayList<>();
    convention.ifPresentOrElse(
        stated -> {}, () -> unstated.add("the standard convention (--convention)"));
    unstated.addAll(units.containsKey(Dimension.LENGTH) ? List.of() : List.of("metres (--length)"));
    unstated.addAll(units.containsKey(Dimension.ANGLE) ? List.of() : List.of("radians (--angle)"));
    if (!unstated.isEmpty()) {
      diagnostics.note(
          table.at(),
          "the file does not say otherwise, so it is read in " + String.join(", ", unstated));
    }
    Units bare =
        new Units(
            units.getOrDefault(Dimension.LENGTH, Unit.M),
            units.getOrDefault(Dimension.ANGLE, Unit.RAD));
    Tree rows =
        new RowImport(
                headings,
                bare,
                header.snap(),
                new VariableMarks(defined().keySet(), diagnostics),
                diagnostics)
            .rows(table);

    List<Entry> entries = new ArrayList<>();
    setting("name").ifPresent(entries::add);
    convention.ifPresent(stated -> entries.add(Entry.of("convention", word(stated.word()))));
    List<Entry> unitEntries = new ArrayList<>();
    units.forEach(
        (dimension, unit) ->
            unitEntries.add(
                Entry.of(dimension.name().toLowerCase(Locale.ROOT), word(unit.symbol()))));
    if (!unitEntries.isEmpty()) {
      entries.add(Entry.of("units", new Mapping(table.at(), unitEntries)));
    }
    setting("snap").ifPresent(entries::add);
    List<Entry> geometry = new ArrayList<>();
    setting("base").ifPresent(geometry::add);
    geometry.add(Entry.of("joints", rows));
    setting("tool").ifPresent(geometry::add);
    parameters(geometry).ifPresent(entries::add);
    entries.addAll(geometry);
    return new Mapping(table.at(), entries);
  }

  private void readHeadings() {
    List<Scalar> ignored = new ArrayList<>();
    Set<String> telling = new HashSet<>();
    for (Line line : table.lines()) {
      for (Entry cell : line.cells()) {
        Optional<Heading> heading = Heading.of(cell.key().text());
        if (heading.isPresent() && !isDirection(cell)) {
          headings.put(cell.key(), heading.get());
        } else if (!cell.key().text().equals("_")
            && !(cell.key().text().isEmpty() && cell.value().isNothing())) {
          ignored.add(cell.key());
          if (showsMotion(cell.value())) {
            telling.add(cell.key().text());
          }
        }
      }
    }
    Set<String> keys = headings.values().stream().map(Heading::key).collect(Collectors.toSet());
    boolean isWhole =
        keys.containsAll(List.of("a", "alpha")) && (keys.contains("d") || keys.contains("r"));
    boolean hasTheta = keys.stream().anyMatch(key -> key.matches("theta.*|offset"));
    Surroundings.reportIgnored(
        ignored,
        "columns",
        key ->
            !isWhole
                || telling.contains(key)
                || (!hasTheta && ANGULAR.matcher(key).find())
                || Vocabulary.ROW.nearest(key).filter(near -> near.length() > 3).isPresent(),
        diagnostics);
    if (!keys.isEmpty() && !keys.contains("alpha")) {
      diagnostics.note(table.at(), "the table has no alpha, so every twist is read as 0");
    }
    headings.forEach(this::checkUnit);
  }

  /** An axis is a joint's number in some tables, and its direction in others. */
  private static boolean isDirection(Entry cell) {
    return Vocabulary.fold(cell.key().text()).matches("ax[ie]s")
        && !(cell.value() instanceof Scalar axis
            && !axis.text().matches("(?i)[-+]?[xyz]|.*\\d[ ,]+-?\\d.*"));
  }

  /** Returns whether a cell holds a joint variable or a joint's type. */
  private static boolean showsMotion(Tree cell) {
    return cell instanceof Scalar scalar
        && (Cells.hasVariable(Cells.rewrite(scalar, Markup.strip(scalar.text())))
            || Vocabulary.TYPE.find(scalar.text()).isPresent());
  }

  private void checkUnit(Scalar written, Heading heading) {
    if (heading.holdsNumbers() && heading.unit().isPresent()) {
      Optional<Unit> unit = heading.knownUnit();
      if (unit.isEmpty()
          || heading.dimension().filter(own -> own != unit.get().dimension()).isPresent()) {
        diagnostics.error(
            written.at(),
            "%s is no unit for this column; use m, cm, mm or in for a length, and rad or deg for an angle"
                .formatted(Source.quote(heading.unit().get())));
      }
    }
  }

  private Optional<Unit> unit(Dimension dimension) {
    Optional<Unit> declared = Optional.ofNullable(header.declared().get(dimension));
    List<Heading> columns =
        headings.values().stream()
            .filter(h -> h.dimension().equals(Optional.of(dimension)))
            .toList();
    List<Unit> headed =
        columns.stream()
            .flatMap(heading -> heading.knownUnit().stream())
            .filter(unit -> unit.dimension() == dimension)
            .toList();
    Optional<Unit> hint = hints.unit(dimension);
    String option = "--" + dimension.name().toLowerCase(Locale.ROOT);
    boolean isHeaded = !headed.isEmpty() && headed.size() == columns.size();
    if (hint.isPresent()
        && (declared.isPresent()
            ? !declared.equals(hint)
            : isHeaded && !headed.contains(hint.get()))) {
      diagnostics.error(
          table.at(),
          option + " contradicts the unit that the file states; leave it out, or correct the file");
    }
    if (declared.or(() -> hint).isEmpty() && !headed.isEmpty() && !isHeaded) {
      diagnostics.warning(
          table.at(),
          "only some headings have a unit, so the others are read in %s too; confirm that with %s"
              .formatted(headed.get(0).symbol(), option));
    }
    return declared.or(() -> hint).or(() -> headed.stream().findFirst());
  }

  private Optional<Convention> convention() {
    boolean isShifted =
        headings.values().stream().anyMatch(h -> h.isPrevious() && h.key().matches("a|alpha"));

    Set<Convention> said = EnumSet.noneOf(Convention.class);
    Stream.of(header.stated(), hints.convention()).flatMap(Optional::stream).forEach(said::add);
    said.addAll(isShifted || table.isModified() ? Set.of(Convention.MODIFIED) : Set.of());
    if (said.size() > 1) {
      diagnostics.error(
          table.at(),
          "the file and --convention disagree (a heading such as alpha(i-1) means modified); leave"
              + " the option out, or correct the file");
    }
    return said.stream().findFirst();
  }

  /** Declares every name that the values use: as the file defines it, or else without a value. */
  private Optional<Entry> parameters(List<Entry> geometry) {
    Map<String, Tree> defined = defined();
    Map<String, Entry> declared = new LinkedHashMap<>();
    Deque<Syntax.Name> open = new ArrayDeque<>();
    geometry.forEach(entry -> open.addAll(Cells.names(entry.value())));
    List<String> free = new ArrayList<>();
    while (!open.isEmpty()) {
      Syntax.Name name = open.remove();
      Tree value = defined.get(name.name());
      if (!declared.containsKey(name.name())
          && (value != null || JointVariable.of(name).isEmpty())) {
        declared.put(
            name.name(),
            Entry.of(name.name(), value == null ? Scalar.plain(name.at(), "") : value));
        open.addAll(value == null ? List.of() : Cells.names(value));
        free.addAll(value == null ? List.of(name.name()) : List.of());
      }
    }
    if (!free.isEmpty()) {
      diagnostics.note(
          table.at(),
          "parameters without values: "
              + String.join(", ", free)
              + "; fill them in, or pass them to the constructor");
    }
    return declared.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Entry.of("parameters", new Mapping(table.at(), List.copyOf(declared.values()))));
  }

  private Map<String, Tree> defined() {
    Map<String, Tree> defined = new HashMap<>();
    setting("parameters").stream()
        .flatMap(given -> ((Mapping) given.value()).entries().stream())
        .forEach(entry -> defined.put(entry.key().text(), entry.value()));
    return defined;
  }

  private Optional<Entry> setting(String key) {
    return table.settings().stream().filter(entry -> entry.key().text().equals(key)).findFirst();
  }

  private Scalar word(String text) {
    return Scalar.plain(table.at(), text);
  }
}
