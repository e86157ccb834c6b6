package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the nodes that can be an arm. */
final class Shapes {
  private static final int MOST_KEYS_IN_A_ROW = 100;
  private static final int WIDEST_UNNAMED_GRID = 10;
  private static final Pattern TABLE_NAME =
      Pattern.compile("(?i).*(denavit|craig|(?<![a-z])[ms]?dh).*|.*(?-i:[a-z]M?D[Hh]).*");
  private static final Pattern OTHER_MATRIX =
      Pattern.compile(
          "(?i).*(matri|transform|pose|posture|point|traject|limit|rotation|quat|orient|home|camera|distortion).*");
  private static final Pattern PLACEMENT = Pattern.compile("(?i).*(base|tool|tcp|frame|origin).*");

  /** The forms in which files hold an arm. */
  enum Shape {
    OPW,
    UR_CALIBRATION,
    /** A list or a map of rows with keys. */
    ROWS,
    /** A list for each column. */
    COLUMNS,
    /** A list of values for each row. */
    GRID,
    /** One list of all the values. */
    FLAT
  }

  /** A node with a shape, and whether keys say that it is an arm, not only its form. */
  record Candidate(Place place, Shape shape, boolean isLabelled) {
    /**
     * Returns whether it is certainly a second arm, and not data that belongs to the chosen one.
     */
    boolean isRivalOf(Candidate chosen) {
      return (shape == Shape.GRID || shape == Shape.FLAT)
          ? shape == chosen.shape && place.key().equals(chosen.place.key())
          : isLabelled;
    }
  }

  private final ColumnNames names;
  private final Optional<String> wanted;
  private final Map<String, Optional<Heading>> headings = new HashMap<>();

  Shapes(Hints hints) {
    this.names = new ColumnNames(hints.columns());
    this.wanted = hints.table();
  }

  List<Candidate> within(Place place) {
    Optional<Candidate> candidate = at(place);
    if (candidate.isPresent() && candidate.get().isLabelled()) {
      return List.of(candidate.get());
    }
    List<Candidate> inner =
        place.children().stream().flatMap(child -> within(child).stream()).toList();
    return inner.stream().anyMatch(Candidate::isLabelled)
        ? inner
        : candidate.map(List::of).orElse(inner);
  }

  private Optional<Candidate> at(Place place) {
    Tree node = place.node();
    Optional<Shape> byKeys =
        OpwImport.recognises(node)
            ? Optional.of(Shape.OPW)
            : CalibrationImport.recognises(node)
                ? Optional.of(Shape.UR_CALIBRATION)
                : isColumns(node)
                    ? Optional.of(Shape.COLUMNS)
                    : isRows(node) ? Optional.of(Shape.ROWS) : Optional.empty();
    return byKeys.map(shape -> new Candidate(place, shape, true)).or(() -> byForm(place));
  }

  /** Recognises a table without headings. Any matrix has that form, so its key is checked too. */
  private Optional<Candidate> byForm(Place place) {
    Tree node = place.node();
    List<Tree> rows = Nodes.children(node);
    boolean isFlat =
        node instanceof Sequence
            && rows.size() >= 4
            && rows.stream().allMatch(Scalar.class::isInstance)
            && rows.stream().anyMatch(cell -> Cells.isConstant((Scalar) cell));
    boolean isGrid = isGrid(rows);
    boolean isMaps =
        names.isByOrder()
            && !rows.isEmpty()
            && rows.stream().allMatch(row -> Nodes.entries(row).size() == names.given().size());
    if (!isFlat && !isGrid && !isMaps) {
      return Optional.empty();
    }
    Shape shape = isFlat ? Shape.FLAT : isGrid ? Shape.GRID : Shape.ROWS;
    boolean isOther =
        place.key().length() > 100
            || IgnoredKeys.isHarmless(place.key())
            || OTHER_MATRIX.matcher(place.key()).matches()
            || PLACEMENT.matcher(place.key()).matches();
    boolean isNamed =
        (isFlat || isOther ? Stream.of(place) : place.outwards())
            .anyMatch(around -> isTableName(around.key()));
    boolean hasHeadings =
        isGrid && geometryOf(Nodes.items(rows.get(0)).stream().map(Cells::text)) >= 2;
    if (isNamed || hasHeadings || wanted.equals(Optional.of(place.path()))) {
      return Optional.of(new Candidate(place, shape, true));
    }
    boolean isLikeATable =
        !isFlat
            && !isOther
            && place
                .outwards()
                .noneMatch(
                    around ->
                        IgnoredKeys.isHarmless(around.key())
                            && !around.key().equalsIgnoreCase("model"))
            && Nodes.entries(node).stream()
                .noneMatch(row -> IgnoredKeys.isHarmless(row.key().text()))
            && rows.stream().allMatch(row -> Nodes.children(row).size() <= WIDEST_UNNAMED_GRID);
    return Optional.of(new Candidate(place, shape, false)).filter(unused -> isLikeATable);
  }

  private static boolean isTableName(String key) {
    return key.length() < 100
        && TABLE_NAME.matcher(key).matches()
        && !key.matches("(?i).*(dhcp|limit|offset|covarian).*");
  }

  private static boolean isGrid(List<Tree> rows) {
    return !rows.isEmpty()
        && Nodes.items(rows.get(0)).size() >= 3
        && rows.stream()
            .map(Nodes::items)
            .allMatch(
                cells -> cells.size() >= 3 && cells.stream().allMatch(Scalar.class::isInstance));
  }

  private boolean isColumns(Tree node) {
    return geometry(Nodes.entries(node).stream().filter(entry -> entry.value() instanceof Sequence))
        >= 2;
  }

  private boolean isRows(Tree node) {
    List<Tree> rows = Nodes.children(node);
    // A map of several arms has no row among its values, only further down.
    return rows.stream()
            .anyMatch(
                row ->
                    geometry(cells(row).stream().filter(cell -> cell.value() instanceof Scalar))
                        >= 2)
        && (node instanceof Sequence
            || rows.stream().filter(row -> geometry(cells(row).stream()) > 0).count() > 1
            || rows.stream().allMatch(row -> geometry(Nodes.entries(row).stream()) > 0));
  }

  /** Returns a row's entries, with those of a nested {@code dh} map in its place. */
  static List<Entry> cells(Tree row) {
    return Nodes.entries(row).size() > MOST_KEYS_IN_A_ROW
        ? List.of()
        : Nodes.entries(row).stream()
            .flatMap(
                entry ->
                    entry.value() instanceof Mapping inner
                            && Vocabulary.fold(entry.key().text()).startsWith("dh")
                        ? inner.entries().stream()
                        : Stream.of(entry))
            .toList();
  }

  long geometry(Stream<Entry> entries) {
    return geometryOf(entries.map(entry -> entry.key().text()));
  }

  private long geometryOf(Stream<String> keys) {
    return Heading.geometryIn(keys.toList(), this::heading);
  }

  Optional<Heading> heading(String key) {
    return headings.computeIfAbsent(key, names::meaning);
  }
}
