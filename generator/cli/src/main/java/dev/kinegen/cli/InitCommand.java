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
    description = "Writes a starter description, or a whole project. It never overwrites a file.",
    footer = {
      "  kinegen init",
      "  kinegen init scara",
      "  kinegen init scara --project my-robot",
      "  kinegen init scara --project my-robot --gradle"
    })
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

  @Option(names = "--gradle", description = "Makes it a Gradle project, which needs no Maven.")
  private boolean gradle;

  @Override
  int run() {
    if (project != null) {
      writeProject(project);
    } else if (gradle) {
      throw misuse("--gradle goes with --project DIR");
    } else if (template != null) {
      task().writeDescription().forEach(out()::println);
    } else {
      out().println("Templates, for kinegen init TEMPLATE [--project DIR [--gradle]]:");
      InitTask.templates().forEach((name, summary) -> out().printf("  %-16s%s%n", name, summary));
    }
    return 0;
  }

  private void writeProject(Path folder) {
    if (gradle) {
      task().writeGradleProject(folder).forEach(out()::println);
      out().println("Run `gradle assemble` in the project, or `gradle build` to test it too.");
    } else {
      task().writeMavenProject(folder).forEach(out()::println);
      out()
          .println(
              "Once, in the clone of kinegen: mvn install -Pquick -pl generator/maven-plugin -am");
      out().println("Then run `mvn test` in the project.");
    }
  }

  private InitTask task() {
    String names = String.join(", ", InitTask.templates().keySet());
    return Optional.ofNullable(template)
        .flatMap(InitTask::of)
        .orElseThrow(() -> misuse("name one of these templates: " + names));
  }
}
