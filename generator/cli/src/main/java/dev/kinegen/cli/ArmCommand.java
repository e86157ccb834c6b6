package dev.kinegen.cli;

import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.tasks.DescriptionFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

  final Path file() {
    return file;
  }

  final DescriptionFile input() {
    return new DescriptionFile(file, strict, settings);
  }

  final Loaded load() {
    return Loaded.from(file, strict, settings);
  }

  final void warnOfDegrees(Numbers numbers, List<String> angles) {
    if (numbers.lookLikeDegrees(angles)) {
      err()
          .println(
              "kinegen: warning: the angles are read as radians; add --deg if they are degrees");
      err().flush();
    }
  }

  /** Loads a description that must have a number for everything. */
  final Loaded loadNumeric() {
    Loaded loaded = load();
    List<Atom.Free> free = loaded.description().free();
    if (!free.isEmpty()) {
      loaded
          .diagnostics()
          .error(
              loaded.description().rows().get(0).at(),
              "the table has parameters without values; give them with"
                  + free.stream()
                      .map(p -> " --set " + p.name() + "=VALUE")
                      .collect(Collectors.joining()));
      report(loaded.diagnostics().finish());
    }
    return loaded;
  }
}
