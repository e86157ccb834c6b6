package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.files.Failures;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the equations of every description in a folder, or nothing if any has an error. */
public record EquationsFolderTask(DescriptionFolder sources, Path output, EquationsTask equations) {
  /** Returns the files. */
  public List<Path> run(Execution execution, Consumer<List<Diagnostic>> report) {
    Map<Path, String> pages = new LinkedHashMap<>();
    Failures failures = new Failures();
    for (String name : sources.names()) {
      failures.attempt(
          () -> {
            DescriptionFile description = sources.file(name);
            String page = equations.print(description, report);
            // Of arm.yaml and arm.yml, the second keeps its extension.
            Path usual = fileOf(name.replaceFirst("\\.[^./]*$", ""));
            Path file = pages.containsKey(usual) ? fileOf(name) : usual;
            execution.claims().claimEquations(file, execution.claim(description.path(), page));
            pages.put(file, page);
          });
    }
    failures.throwIfAny();
    OutputFiles.write(pages);
    return List.copyOf(pages.keySet());
  }

  private Path fileOf(String stem) {
    return output.resolve(stem + "." + equations.extension());
  }
}
