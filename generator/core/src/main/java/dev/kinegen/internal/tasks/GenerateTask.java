package dev.kinegen.internal.tasks;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.Claims.Claim;
import dev.kinegen.internal.tasks.files.Changes;
import dev.kinegen.internal.tasks.files.Failures;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes a class for each description, or nothing if any has an error.
 *
 * @param root the source root
 */
public record GenerateTask(List<Path> descriptions, Path root, Options options) {
  /** Returns each class's summary by its file. */
  public Map<Path, String> run(Consumer<List<Diagnostic>> report) {
    Map<Path, String> summaries = new LinkedHashMap<>();
    Changes changes = new Changes();
    Claims claims = new Claims();
    Failures failures = new Failures();
    for (Path description : distinctDescriptions()) {
      failures.attempt(
          () -> {
            JavaSource source = Kinegen.compile(description, options);
            report.accept(source.diagnostics());
            claims.claimClass(
                root, source.qualifiedName(), new Claim("", description, source.text()));
            Path file = root.resolve(source.relativePath());
            changes.writeSource(file, source.text());
            summaries.put(file, source.summary());
          });
    }
    failures.throwIfAny();
    changes.apply();
    return summaries;
  }

  private List<Path> distinctDescriptions() {
    Set<Path> seen = new HashSet<>();
    return descriptions.stream()
        .filter(file -> seen.add(file.toAbsolutePath().normalize()))
        .toList();
  }
}
