package dev.kinegen.internal.tasks;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.print.c.CDialect;
import dev.kinegen.internal.print.c.HeaderPrinter;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.print.python.ModulePrinter;
import dev.kinegen.internal.print.python.PythonDialect;
import dev.kinegen.internal.program.Precision;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What {@code generate} writes for a description, with the options that fit that language. */
public sealed interface Language {
  Generated compile(Path description);

  /**
   * One file.
   *
   * @param path where it goes below the output folder
   * @param className the class that it holds, if it is Java
   */
  record Generated(
      Path path,
      Optional<String> className,
      String text,
      String summary,
      List<Diagnostic> diagnostics) {}

  /** A class, and perhaps the runtime's sources. */
  record Java(Options options, boolean withRuntime) implements Language {
    @Override
    public Generated compile(Path description) {
      JavaSource source = Kinegen.compile(description, options);
      return new Generated(
          Path.of(source.relativePath()),
          Optional.of(source.qualifiedName()),
          source.text(),
          source.summary(),
          source.diagnostics());
    }
  }

  /** A header. */
  record C(Optional<List<String>> methods, boolean strict, boolean isFloat) implements Language {
    public C {
      methods = methods.map(Language::javaNames);
    }

    @Override
    public Generated compile(Path description) {
      Precision precision = isFloat ? Precision.FLOAT : Precision.DOUBLE;
      return functions(
          Loaded.from(description, strict, Map.of()),
          methods,
          CDialect.of(precision),
          "h",
          arm -> HeaderPrinter.print(arm, precision));
    }
  }

  /** A module. */
  record Python(Optional<List<String>> methods, boolean strict) implements Language {
    public Python {
      methods = methods.map(Language::javaNames);
    }

    @Override
    public Generated compile(Path description) {
      return functions(
          Loaded.from(description, strict, Map.of()),
          methods,
          PythonDialect.PYTHON,
          "py",
          ModulePrinter::print);
    }
  }

  /** Takes snake case too. Throws {@link IllegalArgumentException} for an unknown method. */
  private static List<String> javaNames(List<String> methods) {
    List<String> names =
        methods.stream().map(name -> name.contains("_") ? Spelling.camelCase(name) : name).toList();
    return Contents.DEFAULT.withMethods(names).chosen().orElseThrow();
  }

  private static Generated functions(
      Loaded loaded,
      Optional<List<String>> methods,
      Dialect dialect,
      String extension,
      Function<Compilation, String> printer) {
    Compilation arm =
        Compiler.compile(
            loaded.description(), new Contents(methods, true), dialect, loaded.diagnostics());
    return new Generated(
        Path.of(Names.stem(loaded.description().name()) + "_kinematics." + extension),
        Optional.empty(),
        printer.apply(arm),
        arm.summary(),
        loaded.diagnostics().finish());
  }
}
