package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.input.source.Position;
import java.util.List;

/**
 * A word or a sign of a script. A text's is without its quotes.
 *
 * @param isSpaced whether space comes before it, which separates the elements of a MATLAB matrix
 */
record Token(Kind kind, String text, Position at, boolean isSpaced) {
  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SIGN,
    LINE_END,
    FILE_END
  }

  /** Returns whether it is one of these signs or keywords. */
  boolean is(String... words) {
    return kind != Kind.TEXT && List.of(words).contains(text);
  }

  boolean endsLine() {
    return kind == Kind.LINE_END || kind == Kind.FILE_END;
  }

  /** Returns by how much it changes the depth in brackets. */
  int nesting() {
    return is("(", "[", "{") ? 1 : is(")", "]", "}") ? -1 : 0;
  }
}
