package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Entry;
import java.util.List;
import java.util.Optional;

/**
 * A table as it was found, before its headings and cells are understood.
 *
 * @param settings entries around the table that a description has too, such as its units
 * @param isModified whether the table's own key, such as {@code mdh}, names the modified convention
 */
public record RawTable(Position at, List<Line> lines, List<Entry> settings, boolean isModified) {
  /** A row: each cell is an entry under its heading. */
  public record Line(Position at, Optional<String> name, List<Entry> cells) {}
}
