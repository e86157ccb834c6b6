package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table as it was found, before its headings and cells are understood.
 *
 * @param neighbours the keys and values around the table, the nearest first
 */
public record RawTable(
    Position at, List<Line> lines, List<Column> columns, List<Entry> neighbours) {
  /** Where a row is, and the key that it stands under in a map of rows. */
  public record Line(Position at, Optional<String> name) {}

  /** A column has a cell for every line. Its heading is empty if it has none. */
  public record Column(Scalar heading, List<Tree> cells) {
    public boolean holdsNumbers() {
      return Heading.of(heading.text()).filter(Heading::holdsNumbers).isPresent();
    }

    /** Returns whether each cell is one number: a mass, or a part of a centre or of an inertia. */
    public boolean holdsMassValues() {
      return MassHeading.of(heading.text())
          .filter(mass -> !mass.key().matches("com|inertia"))
          .isPresent();
    }

    Entry asEntry() {
      return new Entry(heading, new Tree.Sequence(heading.at(), cells), false, false);
    }

    public String key() {
      return Heading.keyOf(heading.text());
    }

    Stream<Tree> filled() {
      return cells.stream().filter(cell -> !Cells.isBlank(cell));
    }
  }

  /** Refuses a table that is too long, before any work is spent on it. */
  public RawTable {
    if (lines.size() > TableReader.MOST_ROWS) {
      throw new Problem(at, "the table has more than 64 rows; split the chain into several arms");
    }
  }

  /** Returns a column for each key that any of the rows has, in the order of the file. */
  public static List<Column> columns(List<Line> lines, List<List<Entry>> rows) {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Set<String> seen = new HashSet<>();
      for (Entry cell : rows.get(i)) {
        if (!seen.add(cell.key().text())) {
          throw new Problem(
              cell.key().at(),
              Source.quote(cell.key().text()) + " is given twice in this row; keep one");
        }
        columns
            .computeIfAbsent(cell.key().text(), unused -> new Column(cell.key(), blanks(lines)))
            .cells()
            .set(i, cell.value());
      }
    }
    return List.copyOf(columns.values());
  }

  /** Returns an empty cell for each line, to be filled in. */
  static List<Tree> blanks(List<Line> lines) {
    return new ArrayList<>(lines.stream().<Tree>map(line -> Scalar.plain(line.at(), "")).toList());
  }

  public RawTable with(List<Column> others) {
    return new RawTable(at, lines, others, neighbours);
  }
}
