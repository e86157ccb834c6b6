package dev.kinegen.internal.tasks;

import dev.kinegen.internal.tasks.files.Changes;
import dev.kinegen.internal.tasks.files.Installation;
import dev.kinegen.internal.tasks.starter.Starter;
import dev.kinegen.internal.tasks.starter.StarterProject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a starter description, alone or in a project. It never overwrites a file. */
public final class InitTask {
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
    return create(encoded(Map.of(Path.of(starter.fileName()), starter.description())));
  }

  public List<Path> writeMavenProject(Path folder) {
    return create(encoded(new StarterProject(starter, folder).forMaven()));
  }

  /** The project gets a copy of the running jar, so that it needs no repository. */
  public List<Path> writeGradleProject(Path folder) {
    StarterProject project = new StarterProject(starter, folder);
    Map<Path, byte[]> files = encoded(project.forGradle());
    files.put(project.gradleJar(), Installation.commandLineJar());
    return create(files);
  }

  private static Map<Path, byte[]> encoded(Map<Path, String> texts) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    texts.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  private static List<Path> create(Map<Path, byte[]> files) {
    Changes changes = new Changes();
    files.forEach(
        (file, bytes) -> changes.create(file, bytes, "move it, or work in another folder"));
    changes.apply();
    return List.copyOf(files.keySet());
  }
}
