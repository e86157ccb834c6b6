package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.List;

/**
 * The cells of one CSV record.
 *
 * @param number that of the line on which it starts, from 1
 */
public record Line(String file, int number, char separator, List<String> cells) {
  /** Returns a cell, which is empty beyond the line's end. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean isBlankFrom(int index) {
    for (int i = index; i < cells.size(); i++) {
      if (!cells.get(i).isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a remark that points at a cell. The excerpt shows the cells without their quotes. */
  public Diagnostic diagnostic(Severity severity, int cell, String message) {
    int column = 1 + cells.stream().limit(cell).mapToInt(text -> text.length() + 1).sum();
    String text = Source.printable(String.join(String.valueOf(separator), cells));
    Diagnostic alone =
        new Source(file, text).diagnostic(severity, new Position(1, column), message);
    return new Diagnostic(severity, alone.file(), number, column, alone.message(), alone.excerpt());
  }

  public InvalidInputException refusal(int cell, String message) {
    return new InvalidInputException(List.of(diagnostic(Severity.ERROR, cell, message)));
  }
}
