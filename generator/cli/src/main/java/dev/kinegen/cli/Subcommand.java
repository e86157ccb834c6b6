package dev.kinegen.cli;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.source.Source;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and a way to refuse bad usage. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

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

  /** Returns the constant that a word on the command line names, in any letter case. */
  final <E extends Enum<E>> E choose(String option, String word, List<E> choices) {
    List<String> words =
        choices.stream().map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw misuse(
          option
              + " cannot be "
              + Source.quote(word)
              + "; use one of: "
              + String.join(", ", words));
    }
    return choices.get(index);
  }
}
