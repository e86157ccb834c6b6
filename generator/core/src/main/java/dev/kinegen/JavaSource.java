package dev.kinegen;

import dev.kinegen.diagnostic.Diagnostic;
import java.util.List;

/** A generated class. Immutable. */
public final class JavaSource {
  private final String qualifiedName;
  private final String text;
  private final String summary;
  private final List<Diagnostic> diagnostics;

  JavaSource(String qualifiedName, String text, String summary, List<Diagnostic> diagnostics) {
    this.qualifiedName = qualifiedName;
    this.text = text;
    this.summary = summary;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the class's name with its package. */
  public String qualifiedName() {
    return qualifiedName;
  }

  /** Returns the file's place below a source root, with {@code /} between the names. */
  public String relativePath() {
    return qualifiedName.replace('.', '/') + ".java";
  }

  /** Returns the source, in ASCII with {@code \n} line ends. */
  public String text() {
    return text;
  }

  /** Returns one line for people on the arm and what its pose costs. */
  public String summary() {
    return summary;
  }

  /** Returns the description's warnings and notes. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
