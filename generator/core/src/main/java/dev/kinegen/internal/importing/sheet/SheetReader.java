package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.Markup;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table in CSV, TSV, Markdown or pasted text. */
public final class SheetReader {
  private final Hints hints;
  private final Diagnostics diagnostics;

  public SheetReader(Hints hints, Diagnostics diagnostics) {
    this.hints = hints;
    this.diagnostics = diagnostics;
  }

  public RawTable find(Source source) {
    if (hints.table().isPresent()) {
      throw new Problem(
          Position.START, "--table is for YAML and JSON; keep one table in this file");
    }
    for (char separator : Separators.SEPARATORS.toCharArray()) {
      List<List<Scalar>> rows = Separators.cut(source, separator);
      Optional<RawTable> table =
          hints.columns().isEmpty()
              ? labelled(rows).or(() -> labelled(Separators.transpose(rows)))
              : unlabelled(rows);
      if (table.isPresent()) {
        return DecimalCommas.resolve(table.get(), separator == ';', diagnostics);
      }
    }
    throw new Problem(
        Position.START,
        hints.columns().isEmpty()
            ? "no row has headings such as a, alpha, d and theta; add them, or name the columns in"
                + " order, as in --columns theta,d,a,alpha"
            : "no row has as many cells as --columns names; name every column, with _ for one to"
                + " skip");
  }

  /** Reads rows under the first that has headings. */
  public Optional<RawTable> labelled(List<List<Scalar>> rows) {
    return IntStream.range(0, rows.size())
        .filter(i -> isHeader(rows.get(i)))
        .boxed()
        .findFirst()
        .map(i -> table(rows.get(i), rows.subList(i + 1, rows.size())));
  }

  /** Reads rows under the names that the user gave, from the first that has values. */
  public Optional<RawTable> unlabelled(List<List<Scalar>> rows) {
    Optional<Integer> first =
        IntStream.range(0, rows.size()).filter(i -> hasValues(rows.get(i))).boxed().findFirst();
    if (first.isEmpty()
        || rows.stream().noneMatch(row -> used(row).size() == hints.columns().size())) {
      return Optional.empty();
    }
    Position at = rows.get(first.get()).get(0).at();
    List<Scalar> header = hints.columns().stream().map(name -> Scalar.plain(at, name)).toList();
    for (List<Scalar> above : rows.subList(0, first.get())) {
      if (used(above).size() > 1 && used(above).size() <= header.size()) {
        header = merge(header, above);
      } else {
        diagnostics.note(above.get(0).at(), "this line is text, and is ignored");
      }
    }
    return Optional.of(table(header, rows.subList(first.get(), rows.size())));
  }

  /** Keeps what the file's own headings say: their units, and whether they are of link i-1. */
  private static List<Scalar> merge(List<Scalar> given, List<Scalar> written) {
    List<Scalar> merged = new ArrayList<>(given);
    for (int i = 0; i < Math.min(given.size(), written.size()); i++) {
      Optional<Heading> named = Heading.of(given.get(i).text());
      if (named.isPresent()) {
        merged.set(i, Scalar.plain(written.get(i).at(), merge(named.get(), written.get(i))));
      }
    }
    return merged;
  }

  private static String merge(Heading named, Scalar written) {
    Optional<Heading> own = Heading.of(written.text());
    Optional<Unit> unit =
        Stream.of(written.text().split("[^\\p{L}°]+", -1))
            .reduce((earlier, later) -> later.isEmpty() ? earlier : later)
            .flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
    boolean isOtherValue =
        own.filter(h -> h.key().matches("a|alpha|d|theta") && !named.key().startsWith(h.key()))
            .isPresent();
    if (isOtherValue
        || (unit.isPresent() && named.unit().isPresent() && !unit.equals(named.knownUnit()))) {
      throw new Problem(
          written.at(),
          "--columns contradicts the heading %s; leave it out, or correct the file"
              .formatted(Source.quote(written.text())));
    }
    return named.key()
        + (named.isPrevious() || own.filter(Heading::isPrevious).isPresent() ? " (i-1)" : "")
        + named
            .unit()
            .or(() -> unit.map(Unit::symbol))
            .or(() -> own.flatMap(Heading::unit))
            .map(word -> " [" + word + "]")
            .orElse("");
  }

  private RawTable table(List<Scalar> headings, List<List<Scalar>> body) {
    List<Scalar> header = headings;
    List<Line> lines = new ArrayList<>();
    for (List<Scalar> row : body) {
      Position at = row.get(0).at();
      if (isHeader(row)) {
        throw new Problem(at, "a second table begins here; keep one table in the file");
      } else if (lines.isEmpty() && isUnits(row)) {
        header = withUnits(header, row);
      } else if (isRemark(row)
          || (isHashed(row) && !body.stream().allMatch(SheetReader::isHashed))) {
        diagnostics.note(at, "this line is text, and is ignored");
      } else if (used(row).size() > header.size() || row.size() < used(header).size()) {
        diagnostics.error(
            at,
            "this row has %s cells, but the table has %s columns; fill every cell, and use decimal points"
                .formatted(row.size(), header.size()));
      } else {
        lines.add(line(header, row));
      }
    }
    return new RawTable(header.get(0).at(), lines, List.of(), false);
  }

  private static Line line(List<Scalar> header, List<Scalar> row) {
    List<Entry> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(header.size(), row.size()); i++) {
      cells.add(new Entry(header.get(i), row.get(i), false, false));
    }
    return new Line(row.get(0).at(), Optional.empty(), cells);
  }

  /** A row such as {@code theta, d, a, 0} holds values, though most of it could be headings. */
  private static boolean isHeader(List<Scalar> row) {
    return Heading.geometryIn(row.stream().map(Scalar::text)) >= 2
        && row.stream().noneMatch(SheetReader::isNumber);
  }

  private static boolean hasValues(List<Scalar> row) {
    return !isHeader(row)
        && (row.stream().anyMatch(SheetReader::isNumber)
            || row.stream()
                    .filter(cell -> Markup.strip(cell.text()).matches("(?s).*(\\d|pi|π).*"))
                    .count()
                >= 2);
  }

  private static boolean isNumber(Scalar cell) {
    return cell.text().matches("[-+]?[\\d.,]+");
  }

  /** Such a row is commented out, unless every row is labelled as #1, #2 and so on. */
  private static boolean isHashed(List<Scalar> row) {
    return row.get(0).text().startsWith("#");
  }

  private static boolean isRemark(List<Scalar> row) {
    List<Scalar> filled = row.stream().filter(cell -> !cell.text().isEmpty()).toList();
    return row.get(0).text().startsWith("# ")
        || (filled.size() == 1
            && (row.size() == 1 || filled.get(0).text().contains(" "))
            && filled.get(0).text().matches("(?s).*\\p{L}{3}.*"));
  }

  private static boolean isUnits(List<Scalar> row) {
    List<String> words =
        row.stream().map(SheetReader::bare).filter(word -> !word.isEmpty()).toList();
    return !words.isEmpty()
        && words.stream().allMatch(word -> Vocabulary.UNIT.find(word).isPresent());
  }

  private static List<Scalar> withUnits(List<Scalar> header, List<Scalar> units) {
    List<Scalar> both = new ArrayList<>(header);
    for (int i = 0; i < Math.min(header.size(), units.size()); i++) {
      if (!bare(units.get(i)).isEmpty()) {
        both.set(
            i,
            Scalar.plain(
                header.get(i).at(), header.get(i).text() + " [" + bare(units.get(i)) + "]"));
      }
    }
    return both;
  }

  private static String bare(Scalar unit) {
    return unit.text().replaceAll("(?i)^units?:?$|[-()\\[\\]]", "");
  }

  /** Drops the empty cells that a spreadsheet pads a row with. */
  private static List<Scalar> used(List<Scalar> row) {
    int end = row.size();
    while (end > 0 && row.get(end - 1).text().isEmpty()) {
      end--;
    }
    return row.subList(0, end);
  }
}
