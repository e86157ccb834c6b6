package dev.kinegen.cli;

import dev.kinegen.internal.tasks.InitTask;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description =
        "Writes a starter description, or a whole Maven project. It never overwrites a file.",
    footer = {"  kinegen init", "  kinegen init scara", "  kinegen init scara --project my-robot"})
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TEMPLATE",
      description = "The kind of arm; without it, the kinds are listed.")
  private @Nullable String template;

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "Makes a Maven project around the description.")
  private @Nullable Path project;

  @Override
  public Integer call() {
    if (template == null && project == null) {
      out().println("Templates, for kinegen init TEMPLATE [--project DIR]:");
      InitTask.templates().forEach((name, summary) -> out().printf("  %-10s%s%n", name, summary));
    } else if (project == null) {
      task().writeDescription().forEach(out()::println);
    } else {
      task().writeMavenProject(project).forEach(out()::println);
      out()
          .println(
              "Run `mvn install` once in the clone of kinegen, then `mvn test` in the project.");
    }
    return 0;
  }

  private InitTask task() {
    String names = String.join(", ", InitTask.templates().keySet());
    return Optional.ofNullable(template)
        .flatMap(InitTask::of)
        .orElseThrow(() -> misuse("name one of these templates: " + names));
  }
}
