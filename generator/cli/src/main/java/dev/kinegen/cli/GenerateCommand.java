package dev.kinegen.cli;

import dev.kinegen.Kinegen;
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
      "  kinegen generate arm.yaml --standalone --methods jacobian,inverse",
      "  kinegen generate arm.yaml --with-runtime -o src/main/java",
      "  kinegen generate arm.yaml --with-runtime -o src/main/java --check",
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
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      description = "Generates only these methods, and forward (default: all).")
  private @Nullable List<String> methods;

  @Option(
      names = "--standalone",
      description = "Writes classes that need no runtime, and implement no interface.")
  private boolean standalone;

  @Option(
      names = "--check",
      description = "Writes nothing, and fails if a file is missing or out of date.")
  private boolean check;

  @Option(
      names = "--simd",
      description =
          "Accepted, and has no effect: every batch runs on vector instructions, and needs no"
              + " --add-modules.")
  private boolean simd;

  @Option(
      names = "--with-runtime",
      description = "Also writes the runtime's sources, so that the output compiles on its own.")
  private boolean withRuntime;

  @Option(names = "--strict", description = "Treats warnings as errors.")
  private boolean strict;

  @Override
  int run() {
    GenerateTask.Outcome outcome =
        new GenerateTask(files, root, options(), withRuntime, check).run(this::report);
    outcome
        .summaries()
        .forEach(
            (file, summary) -> out().println(file + (check ? " is up to date: " : ": ") + summary));
    if (!standalone || withRuntime) {
      out().println(whereTheRuntimeIs(outcome));
    }
    return 0;
  }

  private static String whereTheRuntimeIs(GenerateTask.Outcome outcome) {
    return switch (outcome.runtime()) {
      case ABSENT ->
          "The runtime is dev.kinegen:kinegen-runtime:%s; or add --with-runtime for its sources."
              .formatted(Kinegen.version());
      case CURRENT -> "The runtime is in " + outcome.runtimeFolder() + ".";
      case OUTDATED ->
          "The runtime in %s is out of date; add --with-runtime to renew it."
              .formatted(outcome.runtimeFolder());
    };
  }

  private Options options() {
    Options options = Options.DEFAULT.withSimd(simd).withStrict(strict).withStandalone(standalone);
    try {
      options =
          methods == null
              ? options
              : options.withMethods(methods.stream().map(String::strip).toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw misuse("--methods: " + e.getMessage());
    }
    try {
      return packageName == null ? options : options.withPackage(packageName);
    } catch (IllegalArgumentException e) {
      throw misuse("--package " + e.getMessage());
    }
  }
}
