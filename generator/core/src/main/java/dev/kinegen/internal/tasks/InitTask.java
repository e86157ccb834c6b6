package dev.kinegen.internal.tasks;

import dev.kinegen.internal.tasks.files.OutputFiles;
import dev.kinegen.internal.tasks.starter.Starter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a starter description, alone or in a project. It never overwrites a file. */
public final class InitTask {
  private static final String REMEDY = "move it, or work in another folder";

  private final Starter starter;

  private InitTask(Starter starter) {
    this.starter = starter;
  }

  /** Returns each template's summary by its name. */
  public static Map<String, String> templates() {
    Map<String, String> summaries = new LinkedHashMap<>();
    for (Starter starter : Starter.values()) {
      summaries.put(starter.word(), starter.summary());
    }
    return summaries;
  }

  public static Optional<InitTask> of(String template) {
    return Starter.named(template).map(InitTask::new);
  }

  /** Writes the description to the working folder. Like the others, it returns the new files. */
  public List<Path> writeDescription() {
    return create(Map.of(Path.of(starter.word() + ".yaml"), starter.description()));
  }

  public List<Path> writeMavenProject(Path folder) {
    return create(starter.project(folder));
  }

  private static List<Path> create(Map<Path, String> files) {
    OutputFiles.create(files, REMEDY);
    return List.copyOf(files.keySet());
  }
}
