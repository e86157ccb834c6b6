package dev.kinegen.internal.tasks;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.Claims.Claim;
import dev.kinegen.internal.tasks.files.Changes;
import dev.kinegen.internal.tasks.files.Failures;
import dev.kinegen.internal.tasks.files.RuntimeCopy;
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
 * @param withRuntime whether the runtime's sources are written too
 * @param checkOnly whether to write nothing, and instead refuse each file that is missing or stale
 */
public record GenerateTask(
    List<Path> descriptions, Path root, Options options, boolean withRuntime, boolean checkOnly) {
  /** Whether the source root has a copy of the runtime. */
  public enum RuntimeState {
    ABSENT,
    CURRENT,
    OUTDATED
  }

  /**
   * What the source root now holds.
   *
   * @param summaries each class's summary, by its file
   */
  public record Outcome(Map<Path, String> summaries, Path runtimeFolder, RuntimeState runtime) {}

  public Outcome run(Consumer<List<Diagnostic>> report) {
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
    RuntimeCopy runtime = new RuntimeCopy(root);
    if (withRuntime) {
      runtime.update(changes);
    }
    RuntimeState state = withRuntime ? RuntimeState.CURRENT : stateOf(runtime);
    if (checkOnly) {
      changes.requireApplied("run the same command without --check");
    } else {
      changes.apply();
    }
    return new Outcome(summaries, runtime.folder(), state);
  }

  private static RuntimeState stateOf(RuntimeCopy runtime) {
    if (!runtime.exists()) {
      return RuntimeState.ABSENT;
    }
    return runtime.isCurrent() ? RuntimeState.CURRENT : RuntimeState.OUTDATED;
  }

  private List<Path> distinctDescriptions() {
    Set<Path> seen = new HashSet<>();
    return descriptions.stream()
        .filter(file -> seen.add(file.toAbsolutePath().normalize()))
        .toList();
  }
}
