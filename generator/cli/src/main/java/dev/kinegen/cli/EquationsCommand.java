package dev.kinegen.cli;

import dev.kinegen.internal.tasks.EquationsTask;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "equations",
    description = "Prints the closed-form equations, or writes a page with a movable drawing.",
    footer = {
      "  kinegen equations arm.yaml",
      "  kinegen equations arm.yaml --format latex --links --jacobian -o arm.tex",
      "  kinegen equations arm.yaml --singularities --inverse",
      "  kinegen equations arm.yaml -o arm.html"
    })
final class EquationsCommand extends ArmCommand {
  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "text, latex, markdown or html (default: by the output's extension, else text).")
  private @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes a file instead of standard output.")
  private @Nullable Path output;

  @Option(names = "--numeric", description = "Puts values in place of their names.")
  private boolean numeric;

  @Option(
      names = "--frame",
      paramLabel = "N|NAME",
      description = "Gives the frame of joint N, or a named frame, instead of the tool's.")
  private @Nullable String frame;

  @Option(names = "--links", description = "Adds each A-matrix.")
  private boolean links;

  @Option(names = "--jacobian", description = "Adds the Jacobian in world axes.")
  private boolean jacobian;

  @Option(
      names = "--jacobian-in",
      paramLabel = "tool|N",
      description = "Adds the Jacobian in the axes of the tool, or of joint N's frame.")
  private @Nullable String jacobianIn;

  @Option(names = "--singularities", description = "Adds the Jacobian's determinant, factored.")
  private boolean singularities;

  @Option(names = "--inverse", description = "Adds the closed-form inverse, step by step.")
  private boolean inverse;

  @Option(names = "--dynamics", description = "Adds the gravity torques and the mass matrix.")
  private boolean dynamics;

  @Option(names = "--coriolis", description = "Adds the dynamics, with the Coriolis matrix.")
  private boolean coriolis;

  @Option(names = "--fragment", description = "Gives LaTeX without a preamble, for pasting.")
  private boolean fragment;

  @Override
  int run() {
    if (output == null) {
      out().print(task().print(input(), this::report));
    } else {
      task().write(input(), output, this::report);
      EquationsTask.warningAbout(output).ifPresent(this::warn);
    }
    return 0;
  }

  private EquationsTask task() {
    EquationsTask task =
        format == null ? EquationsTask.inFormatOf(output) : EquationsTask.inFormat(format);
    return task.frame(frame)
        .numeric(numeric)
        .links(links)
        .jacobian(jacobian)
        .jacobianIn(jacobianIn)
        .singularities(singularities)
        .inverse(inverse)
        .dynamics(dynamics)
        .coriolis(coriolis)
        .fragment(fragment);
  }
}
