package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's columns, sorted by what their headings say.
 *
 * @param known those that give a row one of its values
 * @param settings those that repeat the table's unit or convention in every row
 */
record Columns(List<Known> known, List<Entry> settings, List<RatingColumn> ratings) {
  /** What a Greek letter becomes in the wrong code page: ?, è, Î¸ or ¦È. */
  private static final Pattern LOST_LETTER =
      Pattern.compile(
          "(^|[\\s(\\[])(?![°#])[?\\x{fffd}\\x{80}-\\x{ff}\\x{152}-\\x{192}\\x{2c6}\\x{2dc}\\x{2018}-\\x{203a}\\x{20ac}\\x{2122}]++[ijn]?($|[-\\s_()\\[\\]])");

  private static final String ANGLE_LETTER = "(q|\\\\?phi|φ|ϕ)";

  /** A column with the meaning of its heading. */
  record Known(Scalar written, Heading heading, List<Tree> cells) {}

  /** Sorts the columns, and reports those that are ignored. */
  static Columns of(RawTable table, Diagnostics diagnostics) {
    Columns columns = new Columns(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Entry> ignored = new ArrayList<>();
    for (Column column : table.columns()) {
      Scalar written = column.heading();
      Optional<Heading> heading =
          Heading.of(written.text())
              .filter(meaning -> fits(meaning, column))
              .or(() -> implied(column, table));
      Optional<Entry> setting = setting(column);
      Optional<RatingColumn> rating = RatingColumn.of(column);
      if (heading.isPresent()) {
        columns.known.add(new Known(written, heading.get(), column.cells()));
      } else if (setting.isPresent()) {
        columns.settings.add(setting.get());
      } else if (rating.isPresent()) {
        columns.ratings.add(rating.get());
      } else if (isLost(column)) {
        diagnostics.error(
            written.at(),
            "the heading %s has lost a letter to the file's encoding; save the file as UTF-8, write alpha and theta in full, or name the columns with --columns"
                .formatted(Source.quote(written.text())));
      } else if (!written.text().equals(ColumnNames.SKIP)
          && !(written.text().isEmpty() && column.filled().findAny().isEmpty())) {
        ignored.add(column.asEntry());
      }
    }
    boolean isWhole =
        columns.has("a") && columns.has("alpha") && (columns.has("d") || columns.has("r"));
    IgnoredKeys.report(
        ignored,
        "columns",
        column ->
            IgnoredKeys.mayMatter(column)
                || (!IgnoredKeys.isHarmless(column.key().text())
                    && (!isWhole || isSlip(column.key().text()))),
        diagnostics);
    columns.check(table.at(), diagnostics);
    return columns;
  }

  Stream<Heading> headings() {
    return known.stream().map(Known::heading);
  }

  private boolean has(String key) {
    return headings().anyMatch(heading -> heading.key().equals(key));
  }

  /** Returns whether a column's cells suit its heading, since some headings have two meanings. */
  private static boolean fits(Heading heading, Column column) {
    return switch (heading.key()) {
      case "direction" ->
          column.cells().stream()
              .allMatch(cell -> cell.isNothing() || Cells.text(cell).matches("[-+]?1([.,]0*)?"));
      case "flip", "prismatic" ->
          column.filled().allMatch(cell -> truth(cell).isPresent())
              || Vocabulary.ROW.find(column.heading().text()).isPresent();
      // One number under a range may be its width, or one end.
      case "limits" ->
          column.filled().noneMatch(cell -> Cells.text(cell).matches("[\\d.]+ ?[\\p{L}°]*"))
              || Vocabulary.ROW.find(column.heading().text()).isPresent();
      // A centre of mass is often called r, and an axis may be a direction.
      case "r" -> column.filled().allMatch(Scalar.class::isInstance);
      case "index" ->
          column
              .filled()
              .allMatch(
                  cell ->
                      cell instanceof Scalar label
                          && !(isAxis(column)
                              && label.text().matches("(?i)[-+]?[xyz]|.*\\d[ ,]+-?\\d.*")));
      default -> true;
    };
  }

  static Optional<Boolean> truth(Tree cell) {
    String text = Cells.text(cell);
    return text.matches("[01]")
        ? Optional.of(text.equals("1"))
        : Vocabulary.BOOLEAN.find(text).map(Boolean::valueOf);
  }

  private static boolean isAxis(Column column) {
    return Vocabulary.fold(column.heading().text()).matches("ax[ie]s");
  }

  /** A first column that only counts is the index, and q or phi is theta in a table without one. */
  private static Optional<Heading> implied(Column column, RawTable table) {
    List<String> cells = column.cells().stream().map(Cells::text).toList();
    String written = Markup.strip(column.heading().text());
    if (written.isEmpty()
        && column.equals(table.columns().get(0))
        && (cells.stream().allMatch(cell -> cell.matches("\\p{L}{2}.*|[JL]\\d+"))
            || IntStream.of(0, 1).anyMatch(first -> counts(cells, first)))) {
      return Heading.of("i");
    }
    boolean isTheta =
        written.matches(ANGLE_LETTER + "[_ ]?[ij]?(\\W.*)?")
            && cells.stream().anyMatch(cell -> cell.matches(".*(q|θ|theta).*"))
            && table.columns().stream().noneMatch(other -> other.key().equals("theta"));
    return isTheta ? Heading.of(written.replaceFirst(ANGLE_LETTER, "theta")) : Optional.empty();
  }

  private static boolean counts(List<String> cells, int first) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  private static Optional<Entry> setting(Column column) {
    return column.filled().map(Cells::text).distinct().count() != 1
        ? Optional.empty()
        : column
            .filled()
            .findFirst()
            .map(cell -> new Entry(column.heading(), cell, false, false))
            .filter(Settings::isUnitOrConvention);
  }

  private static boolean isLost(Column column) {
    return column.heading().text().length() < 100
        && LOST_LETTER.matcher(column.heading().text()).find()
        && column.filled().anyMatch(cell -> Cells.text(cell).matches(".*(\\d|pi|q).*"));
  }

  private static boolean isSlip(String heading) {
    return Vocabulary.ROW.nearest(heading).filter(near -> near.length() > 3).isPresent();
  }

  private void check(Position at, Diagnostics diagnostics) {
    if (has("r") && (has("d") || !has("a"))) {
      diagnostics.error(
          known.stream()
              .filter(column -> column.heading().key().equals("r"))
              .findFirst()
              .orElseThrow()
              .written()
              .at(),
          "r is the link's length in some books and its offset in others; give "
              + (has("a")
                  ? "--columns r=_ to skip it, as a and d have columns"
                  : "--columns r=a if it is the length along x, or --columns "
                      + (has("d")
                          ? "d=a,r=d if it is the offset along z, as in Khalil's notation"
                          : "r=d if it is the offset along z")));
    }
    if (!known.isEmpty() && !has("alpha")) {
      diagnostics.note(at, "the table has no alpha, so every twist is read as 0");
    }
    known.forEach(column -> checkUnit(column, diagnostics));
  }

  private static void checkUnit(Known column, Diagnostics diagnostics) {
    Heading heading = column.heading();
    if (heading.holdsNumbers() && heading.unit().isPresent()) {
      Optional<Unit> unit = heading.knownUnit();
      if (unit.isEmpty()
          || heading.dimension().filter(own -> own != unit.get().dimension()).isPresent()) {
        diagnostics.error(
            column.written().at(),
            "%s is no unit for this column; use m, cm, mm or in for a length, and rad, deg or rotations for an angle"
                .formatted(Source.quote(heading.unit().get())));
      }
    }
  }
}
