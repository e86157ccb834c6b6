package dev.kinegen.internal.input.log;

import dev.kinegen.internal.input.source.FastDoubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;

/**
 * Prints a log again with more columns, with commas between cells and decimal points. Text that a
 * spreadsheet would take for a formula gets an apostrophe in front.
 */
public final class LogWriter {
  /** Goes before the heading of a column that would be mistaken for an added one. */
  private static final String RENAMED = "input_";

  private final LogReader log;
  private final StringBuilder out;

  /**
   * Appends the line of headings.
   *
   * @param added the new columns' headings
   * @param taken every name by which a reader could look for them
   */
  public LogWriter(LogReader log, List<String> added, List<String> taken, StringBuilder out) {
    this.log = log;
    this.out = out;
    List<String> old = log.headings().cells();
    for (int i = 0; i < old.size(); i++) {
      String heading = old.get(i);
      if (log.isNamed(i, taken)) {
        do {
          heading = RENAMED + heading;
        } while (old.contains(heading));
      }
      cell(heading);
    }
    added.forEach(this::cell);
    end();
  }

  /** Begins a row with the cells that it was read with. */
  public void begin(LogRow row) {
    for (int i = 0; i < log.headings().cells().size(); i++) {
      Optional<String> decimal = log.decimal(row, i);
      if (decimal.isPresent()) {
        out.append(decimal.get()).append(',');
      } else {
        cell(row.line().cell(i));
      }
    }
  }

  public void numbers(double... values) {
    for (double value : values) {
      out.append(FastDoubles.text(value + 0.0)).append(','); // no negative zero
    }
  }

  public void cell(String text) {
    if (!text.isEmpty()) {
      try {
        CSVFormat.DEFAULT.print(isFormula(text) ? "'" + text : text, out, true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    out.append(',');
  }

  public void end() {
    out.setCharAt(out.length() - 1, '\n');
  }

  private static boolean isFormula(String text) {
    return !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0;
  }
}
