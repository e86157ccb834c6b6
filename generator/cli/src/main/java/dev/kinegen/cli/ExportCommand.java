package dev.kinegen.cli;

import dev.kinegen.internal.tasks.ExportTask;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes the arm as a URDF, from base_link to tool0.",
    footer = {
      "  kinegen export arm.yaml -o arm.urdf",
      "  kinegen export arm.yaml --set l1=0.5 -o arm.urdf"
    })
final class ExportCommand extends ArmCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes a file instead of standard output.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replaces the output file even if it is not an export.")
  private boolean force;

  @Override
  int run() {
    if (output == null) {
      out().print(ExportTask.print(input(), this::report));
    } else {
      ExportTask.write(input(), output, force, this::report);
    }
    return 0;
  }
}
