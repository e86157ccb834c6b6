package dev.kinegen.cli;

import dev.kinegen.Options;
import dev.kinegen.internal.tasks.GenerateTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description =
        "Writes a Java class for each description. If any has an error, nothing is written.",
    footer = {
      "  kinegen generate arm.yaml",
      "  kinegen generate arms/*.yaml -o build/generated --package com.acme.arms"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The descriptions.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The source root (default: generated).")
  private Path root = Path.of("generated");

  @Option(
      names = "--package",
      paramLabel = "P",
      description = "The Java package (default: the description's, else kinematics).")
  private @Nullable String packageName;

  @Option(
      names = "--simd",
      description =
          "Adds a Vector API form of forwardBatch. Compile it with --add-modules"
              + " jdk.incubator.vector.")
  private boolean simd;

  @Option(names = "--strict", description = "Treats warnings as errors.")
  private boolean strict;

  @Override
  public Integer call() {
    new GenerateTask(files, root, options())
        .run(this::report)
        .forEach((file, summary) -> out().println(file + ": " + summary));
    return 0;
  }

  private Options options() {
    Options options = Options.DEFAULT.withSimd(simd).withStrict(strict);
    try {
      return packageName == null ? options : options.withPackage(packageName);
    } catch (IllegalArgumentException e) {
      throw misuse("--package " + e.getMessage());
    }
  }
}
