package dev.kinegen.internal.input.source;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Collects what there is to say about one file, so that all of it is said at once. */
public final class Diagnostics {
  private static final int MOST_ERRORS = 100;

  private record Remark(Severity severity, Position at, String message) {}

  private final Source source;
  private final boolean strict;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private int errors;

  /** With {@code strict}, warnings are errors. */
  public Diagnostics(Source source, boolean strict) {
    this.source = source;
    this.strict = strict;
  }

  public void error(Position at, String message) {
    if (remarks.add(new Remark(Severity.ERROR, at, message)) && ++errors == MOST_ERRORS) {
      String enough = "stopped after " + MOST_ERRORS + " errors; mend these and try again";
      remarks.add(new Remark(Severity.NOTE, at, enough));
      throw new InvalidInputException(list());
    }
  }

  public void warning(Position at, String message) {
    if (strict) {
      error(at, message);
    } else {
      remarks.add(new Remark(Severity.WARNING, at, message));
    }
  }

  public void note(Position at, String message) {
    remarks.add(new Remark(Severity.NOTE, at, message));
  }

  /** Returns the step's result, or reports its {@link Problem} and returns the stand-in. */
  public <T> T attempt(Supplier<T> step, T standIn) {
    try {
      return step.get();
    } catch (Problem problem) {
      error(problem.at(), Objects.requireNonNull(problem.getMessage()));
      return standIn;
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Returns the warnings and notes, or throws {@link InvalidInputException} after any error. */
  public List<Diagnostic> finish() {
    if (hasErrors()) {
      throw new InvalidInputException(list());
    }
    return list();
  }

  private List<Diagnostic> list() {
    return remarks.stream()
        .map(remark -> source.diagnostic(remark.severity(), remark.at(), remark.message()))
        .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
        .toList();
  }
}
