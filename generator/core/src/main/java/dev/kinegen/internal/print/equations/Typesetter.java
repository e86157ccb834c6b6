package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.print.formula.Notation;
import java.util.List;

/** How one format prints formulas, matrices and users' text. */
interface Typesetter {
  Notation notation();

  String matrix(List<List<String>> rows);

  String glyph(Glyph glyph);

  /** Wraps math for use within text. */
  String inline(String math);

  /** Groups a sum's terms into the pieces between which a line may end. */
  default List<String> chunks(List<String> terms) {
    return terms;
  }

  /** Makes text safe for the format. */
  String escape(String text);

  static Typesetter of(Format format, Glyphs glyphs) {
    return switch (format) {
      case TEXT -> new PythonText();
      case LATEX -> new Latex(glyphs);
      case MARKDOWN -> new Markdown(glyphs);
      case HTML -> new MathMl(glyphs);
    };
  }
}
