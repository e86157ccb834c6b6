package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.draft.Blanking;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the table in CSV, TSV, Markdown, LaTeX or pasted text. */
public final class SheetReader {
  private static final int MOST_LISTED = 10;

  /** A table, and how its file was cut to find it, unless that was as LaTeX. */
  private record FoundTable(CellGrid sheet, SheetTable table, Optional<Separator> separator) {}

  private final ColumnNames names;
  private final Hints hints;
  private final Diagnostics diagnostics;

  public SheetReader(Hints hints, Diagnostics diagnostics) {
    this.names = new ColumnNames(hints.columns());
    this.hints = hints;
    this.diagnostics = diagnostics;
  }

  /** Returns the one table, or the one that the user chose, or throws a {@link Problem}. */
  public RawTable find(Source source) {
    String text = withoutComments(source.text());
    List<CellGrid> tabulars =
        Tabulars.areIn(text) ? tabulars(text, source.extension().matches("(la)?tex")) : List.of();
    Map<Separator, Optional<CellGrid>> cuts = new EnumMap<>(Separator.class);
    for (Function<CellGrid, List<SheetTable>> layout :
        List.<Function<CellGrid, List<SheetTable>>>of(
            CellGrid::labelled, CellGrid::across, CellGrid::unlabelled)) {
      List<FoundTable> finds = new ArrayList<>();
      tabulars.forEach(
          sheet ->
              layout
                  .apply(sheet)
                  .forEach(table -> finds.add(new FoundTable(sheet, table, Optional.empty()))));
      // Markdown may hold both kinds of table.
      for (Separator separator :
          tabulars.isEmpty() ? List.of(Separator.values()) : List.of(Separator.BAR)) {
        cuts.computeIfAbsent(
                separator,
                unused ->
                    separator
                        .cut(text)
                        .map(lines -> new CellGrid(lines, separator.isDrawn(), names)))
            .ifPresent(
                sheet ->
                    layout
                        .apply(sheet)
                        .forEach(
                            table ->
                                finds.add(new FoundTable(sheet, table, Optional.of(separator)))));
        if (!finds.isEmpty()) {
          finds.sort(Comparator.comparingInt(find -> find.table().headings().at().line()));
          tabulars.stream()
              .filter(sheet -> finds.stream().noneMatch(find -> find.sheet().equals(sheet)))
              .forEach(sheet -> SurroundingLines.passOver(sheet.lines(), diagnostics));
          return read(choose(finds), finds);
        }
      }
    }
    throw new Problem(Position.START, whyNot(cuts.values().stream().anyMatch(Optional::isEmpty)));
  }

  /** Reads rows of values from YAML or JSON, of which the first may be headings. */
  public Optional<RawTable> rows(List<List<Scalar>> rows) {
    List<SheetLine> lines = rows.stream().map(SheetLine::new).toList();
    CellGrid sheet = new CellGrid(lines, false, names);
    boolean hasHeadings = sheet.isHeadings(0) || (names.isByOrder() && lines.get(0).isWords());
    if (!hasHeadings && !names.isByOrder()) {
      return Optional.empty();
    }
    SheetLine headings =
        hasHeadings
            ? lines.get(0)
            : new SheetLine(
                Collections.nCopies(lines.get(0).width(), Scalar.plain(lines.get(0).at(), "")));
    SheetTable table =
        new SheetTable(
            headings, lines.subList(hasHeadings ? 1 : 0, lines.size()), List.of(), 0, lines.size());
    return Optional.of(table.toRaw(List.of(), headings.width(), diagnostics));
  }

  /** Outside a LaTeX file, what looks like a broken table may be prose about one. */
  private List<CellGrid> tabulars(String text, boolean isLatex) {
    try {
      return Tabulars.cut(text).stream().map(lines -> new CellGrid(lines, false, names)).toList();
    } catch (Problem fault) {
      if (isLatex) {
        throw fault;
      }
      return List.of();
    }
  }

  private FoundTable choose(List<FoundTable> finds) {
    Optional<Integer> wanted =
        hints
            .table()
            .filter(word -> word.matches("[1-9]\\d{0,4}"))
            .map(Integer::valueOf)
            .filter(number -> number <= finds.size());
    if (wanted.isPresent() || (finds.size() == 1 && hints.table().isEmpty())) {
      return finds.get(wanted.orElse(1) - 1);
    }
    String choices =
        IntStream.range(0, Math.min(MOST_LISTED, finds.size()))
            .mapToObj(
                i -> "%s (line %s)".formatted(i + 1, finds.get(i).table().headings().at().line()))
            .collect(Collectors.joining(", "));
    throw new Problem(
        finds.get(Math.min(1, finds.size() - 1)).table().headings().at(),
        (hints.table().isPresent() ? "--table names no table" : "a second table begins here")
            + "; give --table one of: "
            + choices);
  }

  private RawTable read(FoundTable find, List<FoundTable> all) {
    List<SheetTable> rivals =
        all.stream()
            .filter(other -> other.sheet().equals(find.sheet()))
            .map(FoundTable::table)
            .toList();
    List<Entry> neighbours = SurroundingLines.of(find.sheet(), find.table(), rivals, diagnostics);
    Separator separator = find.separator().orElse(Separator.BAR);
    SheetTable named =
        separator == Separator.SPACE ? SpacedNames.join(find.table(), diagnostics) : find.table();
    RawTable table =
        names.applyTo(
            named.toRaw(neighbours, names.isByOrder() ? names.given().size() : 0, diagnostics),
            diagnostics);
    SheetValues.check(table, diagnostics);
    return DecimalCommas.resolve(table, separator == Separator.SEMICOLON, hints, diagnostics);
  }

  private String whyNot(boolean isTooLarge) {
    if (isTooLarge) {
      return "no DH table was found, and the file is too large to search in every way; keep only"
          + " the table in it";
    }
    return names.isByOrder()
        ? "no row has as many cells as --columns names; name every column, with _ for one to skip"
        : "no table has headings such as a, alpha, d and theta over its values; add them, or name"
            + " the columns in order, as in --columns theta,d,a,alpha";
  }

  private static String withoutComments(String text) {
    char[] shown = text.toCharArray();
    for (int open = text.indexOf("<!--"); open >= 0; ) {
      int close = text.indexOf("-->", open);
      if (close < 0) {
        break;
      }
      Blanking.blank(shown, open, close + 3);
      open = text.indexOf("<!--", close);
    }
    return new String(shown);
  }
}
