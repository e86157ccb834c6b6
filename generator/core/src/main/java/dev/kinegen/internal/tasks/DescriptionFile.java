package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Loaded;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A description as a command names it.
 *
 * @param strict whether warnings are errors
 * @param settings values for parameters, in place of the file's and written as in the file
 */
public record DescriptionFile(Path path, boolean strict, Map<String, String> settings) {
  Loaded load() {
    return Loaded.from(path, strict, settings);
  }

  /** Returns where the warnings about other files go. If strict, the first ends the command. */
  Consumer<Diagnostic> warnings(Consumer<List<Diagnostic>> report) {
    return found -> {
      if (strict && found.severity() == Severity.WARNING) {
        throw new InvalidInputException(
            List.of(
                new Diagnostic(
                    Severity.ERROR,
                    found.file(),
                    found.line(),
                    found.column(),
                    found.message(),
                    found.excerpt())));
      }
      report.accept(List.of(found));
    };
  }

  /** Loads a description that must have a number for everything. */
  Loaded loadNumeric() {
    Loaded loaded = load();
    List<Atom.Free> free = loaded.description().free();
    if (!free.isEmpty()) {
      String options =
          free.stream().map(p -> " --set " + p.name() + "=VALUE").collect(Collectors.joining());
      loaded
          .diagnostics()
          .error(
              loaded.description().rows().get(0).at(),
              "the table has parameters without values; give them with" + options);
      loaded.diagnostics().finish();
    }
    return loaded;
  }
}
