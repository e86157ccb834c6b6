package dev.kinegen.cli;

import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.equations.Equations;
import dev.kinegen.internal.print.equations.Format;
import dev.kinegen.internal.print.equations.Request;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "equations",
    description = "Prints the closed-form equations, or writes a page with a movable drawing.",
    footer = {
      "  kinegen equations arm.yaml",
      "  kinegen equations arm.yaml --format latex --links --jacobian -o arm.tex",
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
      paramLabel = "N",
      description = "Gives the frame of joint N instead of the tool's.")
  private @Nullable Integer frame;

  @Option(names = "--links", description = "Adds each A-matrix.")
  private boolean links;

  @Option(names = "--jacobian", description = "Adds the Jacobian in world axes.")
  private boolean jacobian;

  @Option(names = "--fragment", description = "Gives LaTeX without a preamble, for pasting.")
  private boolean fragment;

  @Override
  public Integer call() {
    Format chosen =
        format == null ? byExtension() : choose("--format", format, List.of(Format.values()));
    if (fragment && chosen != Format.LATEX) {
      throw misuse("--fragment goes with --format latex");
    }
    Loaded loaded = Loaded.from(input().path(), input().strict(), input().settings());
    int dof = loaded.description().dof();
    if (frame != null && (frame < 1 || frame > dof)) {
      throw misuse("--frame must be a joint's number, from 1 to " + dof);
    }
    OptionalInt joint = frame == null ? OptionalInt.empty() : OptionalInt.of(frame);
    Request request = new Request(chosen, numeric, joint, links, jacobian, fragment);
    String text = Equations.print(loaded.description(), request, loaded.diagnostics());
    report(loaded.diagnostics().finish());
    if (output == null) {
      out().print(text);
    } else {
      OutputFiles.replace(output, text, input().path());
    }
    return 0;
  }

  private Format byExtension() {
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    return Arrays.stream(Format.values())
        .filter(f -> name.endsWith("." + f.extension()))
        .findFirst()
        .orElse(Format.TEXT);
  }
}
