package dev.kinegen.internal.tasks.files;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Goes on after a bad file, so that the errors of all files are reported together. */
public final class Failures {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (InvalidInputException invalid) {
      diagnostics.addAll(invalid.diagnostics());
    }
  }

  public void throwIfAny() {
    if (!diagnostics.isEmpty()) {
      throw new InvalidInputException(diagnostics);
    }
  }
}
