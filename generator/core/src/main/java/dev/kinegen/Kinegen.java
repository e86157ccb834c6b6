package dev.kinegen;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.PackageNames;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.print.java.ClassNames;
import dev.kinegen.internal.print.java.ClassPrinter;
import dev.kinegen.internal.print.java.JavaDialect;
import java.nio.file.Path;
import java.util.Map;

/** Compiles descriptions of arms to Java source. Thread-safe. */
public final class Kinegen {
  private Kinegen() {}

  /** Returns the compiler's version, such as {@code 0.1.0}. */
  public static String version() {
    return Resources.version();
  }

  /**
   * Compiles a description, and checks the result against a plain matrix product. No file is
   * written. The first call in a process takes about a second longer than the rest.
   *
   * @throws InvalidInputException with all that is wrong with the file
   */
  public static JavaSource compile(Path file, Options options) {
    Loaded loaded = Loaded.from(file, options.strict(), Map.of());
    Description description = loaded.description();
    Compilation arm =
        Compiler.compile(description, options.contents(), JavaDialect.JAVA, loaded.diagnostics());
    String packageName =
        options.packageName().or(description::packageName).orElse(PackageNames.DEFAULT);
    return new JavaSource(
        packageName + "." + ClassNames.of(description.name()),
        ClassPrinter.print(arm, packageName),
        arm.summary(),
        loaded.diagnostics().finish());
  }
}
