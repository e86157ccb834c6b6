package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.formula.Notation;
import java.util.List;
import java.util.stream.Collectors;

/** Plain assignments. Users' text stands in comments only, so it must stay on its line. */
final class PythonText implements Typesetter {
  @Override
  public Notation notation() {
    return Notation.TEXT;
  }

  @Override
  public String matrix(List<List<String>> rows) {
    return rows.toString();
  }

  @Override
  public String escape(String text) {
    return Source.printable(text);
  }

  @Override
  public String inline(String math) {
    return math;
  }

  @Override
  public String glyph(Glyph glyph) {
    return glyph.base() + glyph.below().stream().map(this::glyph).collect(Collectors.joining());
  }
}
