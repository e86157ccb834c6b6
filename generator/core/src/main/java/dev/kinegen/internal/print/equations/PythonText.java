package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.formula.Notation;
import java.util.List;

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
}
