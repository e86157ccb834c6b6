package dev.kinegen.cli;

import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.internal.tasks.GenerateTask;
import dev.kinegen.internal.tasks.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description =
        "Writes a Java class, a C header or a Python module for each description. If any has an"
            + " error, nothing is written.",
    footer = {
      "  kinegen generate arm.yaml",
      "  kinegen generate arm.yaml --standalone --methods jacobian,inverse",
      "  kinegen generate arm.yaml --with-runtime -o src/main/java",
      "  kinegen generate arm.yaml --with-runtime -o src/main/java --check",
      "  kinegen generate arms/*.yaml -o build/generated --package com.acme.arms",
      "  kinegen generate arm.yaml --language c --float -o firmware",
      "  kinegen generate arm.yaml --language python -o ."
    })
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The descriptions.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The source root (default: generated).")
  private Path root = Path.of("generated");

  @Option(names = "--language", paramLabel = "L", description = "java (default), c or python.")
  private String language = "java";

  @Option(names = "--float", description = "For C: computes in float, and uses no double.")
  private boolean isFloat;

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
        new GenerateTask(files, root, language(), check).run(this::report);
    outcome
        .summaries()
        .forEach(
            (file, summary) -> out().println(file + (check ? " is up to date: " : ": ") + summary));
    if (language.equalsIgnoreCase("java") && (!standalone || withRuntime)) {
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

  private Language language() {
    requireLanguage("c", "--float", isFloat);
    requireLanguage("java", "--package", packageName != null);
    requireLanguage("java", "--standalone", standalone);
    requireLanguage("java", "--with-runtime", withRuntime);
    requireLanguage("java", "--simd", simd);
    Options options = options();
    Optional<List<String>> chosen =
        Optional.ofNullable(methods).map(names -> names.stream().map(String::strip).toList());
    try {
      return switch (language.toLowerCase(Locale.ROOT)) {
        case "java" ->
            new Language.Java(
                chosen
                    .map(names -> options.withMethods(names.toArray(String[]::new)))
                    .orElse(options),
                withRuntime);
        case "c" -> new Language.C(chosen, strict, isFloat);
        case "python" -> new Language.Python(chosen, strict);
        default -> throw misuse("--language is java, c or python; a C header is C++ too");
      };
    } catch (IllegalArgumentException e) {
      throw misuse("--methods: " + e.getMessage());
    }
  }

  private void requireLanguage(String needed, String option, boolean isGiven) {
    if (isGiven && !language.equalsIgnoreCase(needed)) {
      throw misuse(option + " is only for --language " + needed + "; leave it out");
    }
  }

  private Options options() {
    Options options = Options.DEFAULT.withStrict(strict).withStandalone(standalone);
    try {
      return packageName == null ? options : options.withPackage(packageName);
    } catch (IllegalArgumentException e) {
      throw misuse("--package " + e.getMessage());
    }
  }
}
