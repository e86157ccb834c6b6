package dev.kinegen.internal.tasks;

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
 * Writes a file for each description, or nothing if any has an error.
 *
 * @param root the source root
 * @param checkOnly whether to write nothing, and instead refuse each file that is missing or stale
 */
public record GenerateTask(
    List<Path> descriptions, Path root, Language language, boolean checkOnly) {
  /** Whether the source root has a copy of the runtime. */
  public enum RuntimeState {
    ABSENT,
    CURRENT,
    OUTDATED
  }

  /**
   * What the source root now holds.
   *
   * @param summaries each file's summary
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
            Language.Generated source = language.compile(description);
            report.accept(source.diagnostics());
            Path file = root.resolve(source.path());
            Claim claim = new Claim("", description, source.text());
            source
                .className()
                .ifPresentOrElse(
                    name -> claims.claimClass(root, name, claim),
                    () -> claims.claimSource(file, claim));
            changes.writeSource(file, source.text());
            summaries.put(file, source.summary());
          });
    }
    failures.throwIfAny();
    RuntimeCopy runtime = new RuntimeCopy(root);
    boolean withRuntime = language instanceof Language.Java java && java.withRuntime();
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
