package dev.kinegen.diagnostic;

import java.util.Locale;

/**
 * One remark on an input file.
 *
 * @param severity how much it matters
 * @param file the file, as the caller named it
 * @param line the line, from 1
 * @param column the column in characters, from 1
 * @param message what is wrong and how to mend it, on one line
 * @param excerpt the line's text with a caret below it; empty for a note, or if there is no such
 *     line
 */
public record Diagnostic(
    Severity severity, String file, int line, int column, String message, String excerpt) {

  /** How much a diagnostic matters. */
  public enum Severity {
    /** The input is refused. */
    ERROR,
    /** The input is read as written, but is probably not what was meant. */
    WARNING,
    /** The input is fine; this says how it was read. */
    NOTE
  }

  /** Returns {@code file:line:column: severity: message}, and then the excerpt's lines. */
  @Override
  public String toString() {
    String level = severity.name().toLowerCase(Locale.ROOT);
    String heading = file + ":" + line + ":" + column + ": " + level + ": " + message;
    return excerpt.isEmpty() ? heading : heading + "\n" + excerpt;
  }
}
