package dev.kinegen.internal.print.formula;

import java.util.ArrayList;
import java.util.List;

/** Plain-text tables. */
public final class Alignment {
  private Alignment() {}

  /**
   * Pads the cells into columns. A column with nothing below its heading is left out, and the last
   * cell of a short row runs on over the remaining columns.
   */
  public static List<String> align(List<List<String>> rows) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    for (List<String> row : rows.subList(1, rows.size())) {
      for (int column = 0; column < (row.size() < columns ? row.size() - 1 : columns); column++) {
        int width = row.get(column).length();
        widths[column] =
            Math.max(
                widths[column], width == 0 ? 0 : Math.max(width, rows.get(0).get(column).length()));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        if (widths[column] > 0) {
          line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
