package dev.kinegen.cli;

import dev.kinegen.internal.importing.ImportTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Makes a description from a table (CSV, Markdown, LaTeX, YAML, JSON), a Robotics Toolbox"
            + " script, a URDF, a UR calibration or OPW parameters.",
    footer = {
      "  kinegen import table.csv --convention standard --angle deg -o arm.yaml",
      "  kinegen import config.yaml --table robot.dh --columns theta,d,a,alpha",
      "  kinegen import mdl_arm.m --length mm",
      "  kinegen import robot.urdf --base base_link --tip tool0 -o arm.yaml"
    })
final class ImportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The file to import.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes a file instead of standard output.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replaces the output file if it exists.")
  private boolean force;

  @Option(
      names = "--convention",
      paramLabel = "C",
      description = "standard or modified, if the table does not say.")
  private @Nullable String convention;

  @Option(
      names = "--length",
      paramLabel = "UNIT",
      description = "m, cm, mm or in, if the table does not say.")
  private @Nullable String length;

  @Option(
      names = "--angle",
      paramLabel = "UNIT",
      description = "rad, deg or rotations, if the table does not say.")
  private @Nullable String angle;

  @Option(
      names = "--table",
      paramLabel = "WHICH",
      description = "Which of several: a path such as robot.dh, a number, or a script's variable.")
  private @Nullable String table;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The columns' names in order (_ skips one), or renamings such as r=a.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "LINK",
      description = "A URDF's first link (default: the root).")
  private @Nullable String base;

  @Option(
      names = "--tip",
      paramLabel = "LINK",
      description = "A URDF's last link (default: the only leaf).")
  private @Nullable String tip;

  @Option(
      names = "--snap",
      description = "Reads a URDF's rough right angles, such as 1.571, as exact.")
  private boolean snap;

  @Option(
      names = "--keep-frames",
      description = "Writes a URDF's joints by their axes, so that frames gives its links' frames.")
  private boolean keepFrames;

  @Option(
      names = "--masses",
      paramLabel = "HOW",
      description =
          "link, if a table's masses are in its rows' own frames; none, to leave masses out.")
  private @Nullable String masses;

  @Option(names = "--strict", description = "Treats warnings as errors.")
  private boolean strict;

  @Override
  int run() {
    ImportTask imported = ImportTask.run(file, options(), strict);
    report(imported.diagnostics());
    if (output == null) {
      out().print(imported.description());
    } else {
      imported.write(output, force);
    }
    return 0;
  }

  private Map<String, String> options() {
    Map<String, String> options = new HashMap<>();
    BiConsumer<String, @Nullable String> give =
        (option, word) -> options.computeIfAbsent(option, unused -> word);
    give.accept("convention", convention);
    give.accept("length", length);
    give.accept("angle", angle);
    give.accept("table", table);
    give.accept("columns", columns.isEmpty() ? null : String.join(",", columns));
    give.accept("base", base);
    give.accept("tip", tip);
    give.accept("snap", snap ? "true" : null);
    give.accept("keep-frames", keepFrames ? "true" : null);
    give.accept("masses", masses);
    return options;
  }
}
