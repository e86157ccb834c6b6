package dev.kinegen.cli;

import dev.kinegen.internal.tasks.files.OutputFiles;
import dev.kinegen.internal.tasks.starter.Starter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
      Arrays.stream(Starter.values())
          .forEach(s -> out().printf("  %-10s%s%n", s.word(), s.summary()));
      return 0;
    }
    String words =
        Arrays.stream(Starter.values()).map(Starter::word).collect(Collectors.joining(", "));
    Starter starter =
        Optional.ofNullable(template)
            .flatMap(Starter::named)
            .orElseThrow(() -> misuse("name one of these templates: " + words));
    Map<Path, String> files =
        project == null
            ? Map.of(Path.of(starter.word() + ".yaml"), starter.description())
            : starter.project(project);
    OutputFiles.create(files, "move it, or work in another folder");
    files.keySet().forEach(out()::println);
    if (project != null) {
      out()
          .println(
              "Run `mvn install` once in the clone of kinegen, then `mvn test` in the project.");
    }
    return 0;
  }
}
