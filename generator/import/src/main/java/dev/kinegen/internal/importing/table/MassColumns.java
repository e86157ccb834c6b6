package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.MassKeys;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.ValueParser;
import dev.kinegen.internal.input.value.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's masses, centres and inertias. Data sheets give these in the base's frame as often as in
 * the link's, so they are taken only where their frame and their units are stated.
 */
final class MassColumns {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}\\.?|\\d{0,30}\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** The entries for each row, and the units that they need declared. */
  record Taken(List<List<Entry>> rows, List<Unit> units) {}

  private record Found(MassHeading heading, Column column) {}

  private final RawTable table;
  private final List<Found> found = new ArrayList<>();
  private final List<Column> otherColumns = new ArrayList<>();
  private final List<Entry> otherNeighbours = new ArrayList<>();
  private final Map<Dimension, Unit> declared = new EnumMap<>(Dimension.class);
  private final List<Entry> gravity = new ArrayList<>();
  private final List<String> frames = new ArrayList<>();
  private final List<String> origins = new ArrayList<>();

  MassColumns(RawTable table) {
    this.table = table;
    for (Column column : table.columns()) {
      MassHeading.of(column.heading().text())
          .ifPresentOrElse(
              heading -> found.add(new Found(heading, column)), () -> otherColumns.add(column));
    }
    table.neighbours().forEach(this::sort);
  }

  /** Returns the table without its masses and what is said of them. */
  RawTable rest() {
    return found("mass").isEmpty()
        ? table
        : new RawTable(table.at(), table.lines(), otherColumns, otherNeighbours);
  }

  /**
   * Returns all of the masses, or none and a note that says why.
   *
   * @param length the table's unit, if it or the user states one
   */
  Optional<Taken> take(Optional<Unit> length, long moving, Hints hints, Diagnostics diagnostics) {
    if (found("mass").isEmpty()) {
      return Optional.empty();
    }
    Optional<Taken> taken =
        hints.wantsMasses() ? attempt(length, moving, hints, diagnostics) : Optional.empty();
    if (taken.isEmpty()) {
      // What was not shown to be a centre, such as rx, may be geometry after all.
      IgnoredKeys.report(
          found.stream().map(one -> one.column().asEntry()).toList(),
          "columns",
          IgnoredKeys::mayMatter,
          diagnostics);
    }
    return taken;
  }

  private Optional<Taken> attempt(
      Optional<Unit> length, long moving, Hints hints, Diagnostics diagnostics) {
    length.ifPresent(unit -> declared.put(Dimension.LENGTH, unit));
    try {
      checkColumns(moving);
      checkFrame(hints);
      Unit mass = unit(Dimension.MASS);
      Unit centre = unit(Dimension.LENGTH);
      boolean hasInertia = !of(Dimension.INERTIA).isEmpty();
      Unit inertia = hasInertia ? unit(Dimension.INERTIA) : Unit.KG_M2;
      String suffix = centre == length.orElse(Unit.M) ? "" : " " + centre.symbol();
      List<Optional<MassKeys>> bodies =
          IntStream.range(0, table.lines().size()).mapToObj(row -> body(row, suffix)).toList();
      diagnostics.note(
          at(),
          hasInertia
              ? "the masses are taken; products of inertia are read as entries of the tensor, as in"
                  + " URDF"
              : "the masses are taken as points, since the table has no inertias");
      gravity.stream()
          .filter(entry -> !isUsual(entry.value()))
          .forEach(
              entry ->
                  diagnostics.warning(
                      entry.key().at(),
                      "'gravity' is ignored, as programs differ on its sign, so it is 9.81 m/s^2"
                          + " along -z; if that is wrong, add it to the description"));
      return Optional.of(
          new Taken(
              bodies.stream()
                  .map(
                      body ->
                          body.map(keys -> keys.entries(inertia, diagnostics)).orElse(List.of()))
                  .toList(),
              hasInertia ? List.of(mass, inertia) : List.of(mass)));
    } catch (Problem problem) {
      MassKeys.leaveOut(problem.at(), String.valueOf(problem.getMessage()), diagnostics);
      return Optional.empty();
    }
  }

  private void sort(Entry entry) {
    String key = Vocabulary.fold(entry.key().text());
    String word = Vocabulary.fold(Cells.text(entry.value()));
    List<Tree> items = Nodes.items(entry.value());
    Optional<MassHeading> heading = MassHeading.of(entry.key().text());
    if (heading.isPresent() && items.size() == table.lines().size()) {
      found.add(new Found(heading.get(), new Column(entry.key(), items)));
    } else if (key.matches("(" + MassHeading.CENTRE + "|mass|inertial?|dynamics)frame")) {
      frames.add(word);
    } else if (key.equals("gravity")) {
      gravity.add(entry);
      otherNeighbours.add(entry);
    } else if (key.matches("inertias?(about|at|origin)")) {
      origins.add(word);
    } else if (key.matches("units?") && entry.value() instanceof Mapping units) {
      List<Entry> others = new ArrayList<>(units.entries());
      others.removeIf(unit -> declare(Vocabulary.fold(unit.key().text()), unit.value()));
      otherNeighbours.add(new Entry(entry.key(), new Mapping(units.at(), others), false, false));
    } else if (!key.matches(".+units?")
        || !declare(key.replaceFirst("units?$", ""), entry.value())) {
      otherNeighbours.add(entry);
    }
  }

  private static boolean isUsual(Tree gravity) {
    String text =
        gravity instanceof Scalar
            ? Cells.text(gravity)
            : Nodes.children(gravity).stream().map(Cells::text).collect(Collectors.joining(" "));
    return text.matches("(0(\\.0*)? 0(\\.0*)? -|-?)9\\.8\\d*");
  }

  private boolean declare(String key, Tree word) {
    Optional<Unit> unit =
        Unit.named(Cells.text(word))
            .filter(
                named ->
                    key.matches("mass|inertia") && named.dimension().name().equalsIgnoreCase(key));
    unit.ifPresent(named -> declared.putIfAbsent(named.dimension(), named));
    return unit.isPresent();
  }

  private void checkColumns(long moving) {
    Optional<String> tooLong = MassKeys.faultOfLength(moving);
    if (tooLong.isPresent()) {
      throw new Problem(at(), tooLong.get());
    }
    if (!keys(Dimension.MASS).equals("mass") || !keys(Dimension.LENGTH).matches("com|x y z")) {
      throw new Problem(
          at(), "each needs one mass and one centre of mass, as com or as com x, com y and com z");
    }
    if (!keys(Dimension.INERTIA).matches("|inertia|xx yy zz|xx xy xz yy yz zz")) {
      throw new Problem(
          at(), "an inertia needs Ixx, Iyy and Izz, and all or none of Ixy, Ixz and Iyz");
    }
    // An inertia under a heading that is not understood must not turn a body into a point.
    Stream.concat(
            otherColumns.stream().map(Column::heading), otherNeighbours.stream().map(Entry::key))
        .filter(
            key ->
                Vocabulary.fold(Cells.text(key))
                        .matches("(?s).*(inertia|moment|moi\\b).*|[ij]([xyz]{1,2}|m)?(\\W.*)?")
                    && Heading.of(key.text()).isEmpty())
        .findFirst()
        .ifPresent(
            key -> {
              throw new Problem(
                  key.at(),
                  Source.quote(key.text())
                      + " is not understood; write it as in Ixx (kg m2), or remove it");
            });
  }

  private void checkFrame(Hints hints) {
    if (!frames.stream().allMatch(frame -> frame.matches(MassHeading.OWN_FRAME + "(frame)?"))
        || !origins.stream().allMatch(origin -> origin.matches(MassHeading.CENTRE))) {
      throw new Problem(
          at(), "only centres in each row's own frame, and inertias about those, are read");
    }
    boolean isStated =
        (!frames.isEmpty() || of(Dimension.LENGTH).stream().allMatch(MassHeading::isInLinkFrame))
            && (!origins.isEmpty()
                || of(Dimension.INERTIA).stream().allMatch(MassHeading::isAboutCentre));
    if (!isStated && hints.masses().isEmpty()) {
      throw new Problem(
          at(),
          "their frame is not stated; give --masses link if each centre is in the frame that its"
              + " row ends in, and each inertia is about its centre, in that frame's axes");
    }
  }

  private Unit unit(Dimension dimension) {
    List<Optional<Unit>> units =
        of(dimension).stream()
            .map(heading -> heading.unit().or(() -> Optional.ofNullable(declared.get(dimension))))
            .distinct()
            .toList();
    if (units.size() > 1 || units.get(0).isEmpty()) {
      throw new Problem(
          at(),
          "the headings of %s need one unit, in brackets, of: %s"
              .formatted(
                  dimension == Dimension.LENGTH ? "a centre of mass" : dimension.words(),
                  Unit.symbolsOf(dimension)));
    }
    return units.get(0).orElseThrow();
  }

  private Optional<MassKeys> body(int row, String lengthUnit) {
    if (found.stream().allMatch(one -> Cells.isBlank(one.column().cells().get(row)))) {
      return Optional.empty();
    }
    List<String> centre =
        found("com").isPresent() ? numbers("com", row, 3) : each(List.of("x", "y", "z"), row);
    List<String> inertia =
        found("inertia").isPresent()
            ? Stream.concat(numbers("inertia", row, 3).stream(), Stream.of("0", "0", "0")).toList()
            : each(Body.ENTRIES, row);
    MassKeys body =
        new MassKeys(
            table.lines().get(row).at(),
            numbers("mass", row, 1).get(0),
            centre.stream().map(value -> value.equals("0") ? value : value + lengthUnit).toList(),
            inertia);
    if (body.fault().isPresent()) {
      throw new Problem(body.at(), body.fault().get());
    }
    return Optional.of(body);
  }

  private List<String> each(List<String> keys, int row) {
    return keys.stream().map(key -> numbers(key, row, 1).get(0)).toList();
  }

  private List<String> numbers(String key, int row, int count) {
    Tree cell = found(key).map(one -> one.column().cells().get(row)).orElse(null);
    if (cell == null || Cells.isBlank(cell)) {
      return Collections.nCopies(count, "0");
    }
    String text = Cells.text(cell).replaceAll(count == 1 ? "^$" : "^[\\[(]|[\\])]$", "").strip();
    List<String> words =
        (cell instanceof Scalar
                ? Stream.of(text.split(text.contains(",") ? "," : " +", -1))
                : Nodes.items(cell).stream().map(Cells::text))
            .map(word -> ValueParser.plainSigns(word).strip())
            .toList();
    if (words.size() != count || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
      throw new Problem(
          cell.at(), count == 1 ? "this is not a plain number" : "this is not three plain numbers");
    }
    return words.stream().map(word -> Decimals.text(new BigDecimal(word))).toList();
  }

  private Position at() {
    return found("mass").orElseThrow().column().heading().at();
  }

  private Optional<Found> found(String key) {
    return found.stream().filter(one -> one.heading().key().equals(key)).findFirst();
  }

  private List<MassHeading> of(Dimension dimension) {
    return found.stream()
        .map(Found::heading)
        .filter(heading -> heading.dimension() == dimension)
        .toList();
  }

  private String keys(Dimension dimension) {
    return of(dimension).stream().map(MassHeading::key).sorted().collect(Collectors.joining(" "));
  }
}
