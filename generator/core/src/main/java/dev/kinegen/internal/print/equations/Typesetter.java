package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.print.formula.Notation;
import java.util.List;
import java.util.Set;

/** A format's way with formulas, matrices and users' text. */
interface Typesetter {
  Notation notation();

  String matrix(List<List<String>> rows);

  /** Groups a sum's terms into the pieces between which a line may end. */
  default List<String> chunks(List<String> terms) {
    return terms;
  }

  /** Makes text safe for the format. */
  String escape(String text);

  static Typesetter of(Format format, Set<String> names) {
    return switch (format) {
      case TEXT -> new PythonText();
      case LATEX -> new Latex(names);
      case MARKDOWN -> new Markdown(names);
      case HTML -> new MathMl(names);
    };
  }
}
