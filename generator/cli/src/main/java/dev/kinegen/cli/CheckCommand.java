package dev.kinegen.cli;

import dev.kinegen.internal.tasks.CheckTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Shows a description as it was understood, its structure, and what its methods cost.",
    footer = {"  kinegen check arm.yaml", "  kinegen check arm.yaml --strict --json"})
final class CheckCommand extends ArmCommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  int run() {
    return print(CheckTask.run(input(), this::report), json);
  }
}
