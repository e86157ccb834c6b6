package dev.kinegen.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/** Input was refused. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Takes all that there is to say about the input, with at least one error among it. */
  public InvalidInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the errors, warnings and notes, in the order of their lines. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
