package dev.kinegen.cli;

import dev.kinegen.internal.importing.Importer;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Makes a description from a CSV, TSV or Markdown table, other YAML or JSON, or a URDF.",
    footer = {
      "  kinegen import table.csv --convention standard --angle deg -o arm.yaml",
      "  kinegen import config.yaml --table robot.dh --columns theta,d,a,alpha",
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
      description = "rad or deg, if the table does not say.")
  private @Nullable String angle;

  @Option(
      names = "--table",
      paramLabel = "PATH",
      description = "Which table of a YAML or JSON file, such as robot.dh.")
  private @Nullable String table;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The order of unlabelled columns; _ skips one.")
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

  @Option(names = "--strict", description = "Treats warnings as errors.")
  private boolean strict;

  @Override
  public Integer call() {
    Importer.unknownColumn(columns)
        .ifPresent(
            name -> {
              throw misuse(
                  "--columns has the unknown name "
                      + Source.quote(name)
                      + "; "
                      + Vocabulary.ROW.remedy(name));
            });
    Hints hints =
        new Hints(
            option("--convention", convention, Vocabulary.CONVENTION, List.of(Convention.values())),
            option("--length", length, Vocabulary.UNIT, List.of(Unit.M, Unit.CM, Unit.MM, Unit.IN)),
            option("--angle", angle, Vocabulary.UNIT, List.of(Unit.RAD, Unit.DEG)),
            Optional.ofNullable(table),
            columns,
            Optional.ofNullable(base),
            Optional.ofNullable(tip));
    Source source = Source.read(file, Importer.MOST_MEBIBYTES);
    Diagnostics diagnostics = new Diagnostics(source, strict);
    String description = Importer.toDescription(source, hints, diagnostics);
    report(diagnostics.finish());
    if (output == null) {
      out().print(description);
    } else if (force) {
      OutputFiles.replace(output, description, file);
    } else {
      OutputFiles.create(Map.of(output, description), "add --force to replace it");
    }
    return 0;
  }

  private <E extends Enum<E>> Optional<E> option(
      String name, @Nullable String word, Vocabulary synonyms, List<E> choices) {
    return Optional.ofNullable(word)
        .map(given -> choose(name, synonyms.find(given).orElse(given), choices));
  }
}
