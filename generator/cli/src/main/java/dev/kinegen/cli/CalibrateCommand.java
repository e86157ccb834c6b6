package dev.kinegen.cli;

import dev.kinegen.internal.tasks.CalibrateTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Fits a description's lengths and angles to measured tool points, or poses.",
    footer = {
      "  kinegen calibrate arm.yaml points.csv -o calibrated.yaml --report errors.html",
      "  kinegen calibrate arm.yaml tracker.csv --test more.csv --keep-tool -o calibrated.yaml",
      "  kinegen calibrate arm.yaml tape.csv --only offsets --in-world -o arm.yaml"
    })
final class CalibrateCommand extends ArmCommand {
  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A log of q1..., x,y,z, and perhaps qw,qx,qy,qz; - is standard input.")
  private Path points = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the calibrated description.")
  private @Nullable Path output;

  @Option(
      names = "--test",
      paramLabel = "MORE",
      description = "Other measurements to judge the fit by (default: cross-validation).")
  private @Nullable Path test;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Writes plots of the errors.")
  private @Nullable Path page;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      hideParamSyntax = true,
      description = "Fits just the joints' zeros or the tool: offsets, tool or offsets,tool.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--fit-base", description = "Makes the instrument's frame the arm's world.")
  private boolean fitsBase;

  @Option(
      names = "--in-world",
      description = "The points are in the description's world, so no instrument is fitted.")
  private boolean isInWorld;

  @Option(
      names = "--keep-tool",
      description = "The measured target is not the tool; keeps the description's.")
  private boolean keepsTool;

  @Option(names = "--deg", description = "Reads angles in degrees where a heading has no unit.")
  private boolean degrees;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  int run() {
    CalibrateTask task =
        new CalibrateTask(
            points,
            Optional.ofNullable(test),
            Optional.ofNullable(output),
            Optional.ofNullable(page),
            only,
            fitsBase,
            isInWorld,
            keepsTool,
            degrees);
    return print(task.run(input(), this::report), json);
  }
}
