package dev.kinegen.cli;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.Answer;
import dev.kinegen.internal.tasks.DescriptionFile;
import dev.kinegen.internal.tasks.LogPipe;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one description. */
abstract class ArmCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The arm's description.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      order = 20,
      paramLabel = "NAME=VALUE",
      description = "Gives a parameter a value, written as in the file and in the file's units.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--strict", order = 21, description = "Treats warnings as errors.")
  private boolean strict;

  final DescriptionFile input() {
    return new DescriptionFile(file, strict, settings);
  }

  /** Prints a warning about the command line. */
  final void warn(String warning) {
    err().println("kinegen: warning: " + warning);
    err().flush();
  }

  /** Runs a task from a log to standard output. The task is given where its diagnostics go. */
  final int pipe(Path log, BiFunction<LogPipe, Consumer<List<Diagnostic>>, Answer> task) {
    Answer answer;
    try (Progress progress = new Progress(err())) {
      answer =
          task.apply(
              new LogPipe(log, out(), progress::show),
              diagnostics -> {
                progress.clear();
                report(diagnostics);
              });
    }
    return print(answer, false);
  }

  /** Prints an answer, and returns the exit status. */
  final int print(Answer answer, boolean json) {
    answer.warnings().forEach(this::warn);
    (json ? List.of(answer.json()) : answer.lines()).forEach(out()::println);
    out().flush();
    answer
        .failure()
        .ifPresent(failure -> ("kinegen: error: " + failure).lines().forEach(err()::println));
    return answer.failure().isPresent() ? Main.BAD_INPUT : 0;
  }
}
