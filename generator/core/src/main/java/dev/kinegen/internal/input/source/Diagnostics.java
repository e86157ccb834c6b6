package dev.kinegen.internal.input.source;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Collects what there is to say about one file, so that all of it is said at once. */
public final class Diagnostics {
  /** The most diagnostics of each severity that are kept. */
  private static final int MOST = 100;

  private record Remark(Severity severity, Position at, String message) {}

  private final Source source;
  private final boolean strict;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

  /** With {@code strict}, warnings are errors. */
  public Diagnostics(Source source, boolean strict) {
    this.source = source;
    this.strict = strict;
  }

  public void error(Position at, String message) {
    report(Severity.ERROR, at, message);
  }

  public void warning(Position at, String message) {
    report(Severity.WARNING, at, message);
  }

  public void note(Position at, String message) {
    report(Severity.NOTE, at, message);
  }

  /** Adds a remark. Too many errors end the reading; too many others are left out. */
  public void report(Severity given, Position at, String message) {
    Severity severity = strict && given == Severity.WARNING ? Severity.ERROR : given;
    Remark remark = new Remark(severity, at, message);
    if (remarks.contains(remark)) {
      return;
    }
    int count = counts.merge(severity, 1, Integer::sum);
    if (count <= MOST) {
      remarks.add(remark);
    } else if (count == MOST + 1) {
      String kind = severity.name().toLowerCase(Locale.ROOT);
      remarks.add(
          new Remark(
              severity,
              at,
              "there are more than %s %ss; the rest are not shown".formatted(MOST, kind)));
    }
    if (severity == Severity.ERROR && count == MOST) {
      String enough = "stopped after " + MOST + " errors; mend these and try again";
      remarks.add(new Remark(Severity.NOTE, at, enough));
      throw new InvalidInputException(list());
    }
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
    return counts.containsKey(Severity.ERROR);
  }

  /** Returns the warnings and notes, or throws {@link InvalidInputException} after any error. */
  public List<Diagnostic> finish() {
    if (hasErrors()) {
      throw new InvalidInputException(list());
    }
    return list();
  }

  private List<Diagnostic> list() {
    if (remarks.isEmpty()) {
      return List.of();
    }
    Lines lines = new Lines(source.text());
    return remarks.stream()
        .map(remark -> source.diagnostic(remark.severity(), remark.at(), remark.message(), lines))
        .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
        .toList();
  }
}
