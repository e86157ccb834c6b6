package dev.kinegen.cli;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.MisuseException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and a way to refuse bad usage. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  /** Does the command's work, and returns the exit status. */
  abstract int run();

  @Override
  public final Integer call() {
    try {
      return run();
    } catch (MisuseException misuse) {
      throw misuse(String.valueOf(misuse.getMessage()));
    }
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void report(List<Diagnostic> diagnostics) {
    diagnostics.forEach(err()::println);
    err().flush();
  }

  final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
