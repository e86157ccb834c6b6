package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.urdf.UrdfPrinter;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes an arm as a URDF. */
public final class ExportTask {
  private ExportTask() {}

  public static String print(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.loadNumeric();
    String urdf = UrdfPrinter.print(loaded.description(), loaded.diagnostics());
    report.accept(loaded.diagnostics().finish());
    return urdf;
  }

  /** Needs {@code force} to replace a file that is not an export, such as the maker's URDF. */
  public static void write(
      DescriptionFile input, Path output, boolean force, Consumer<List<Diagnostic>> report) {
    String urdf = print(input, report);
    if (!force && OutputFiles.lacksMark(output, UrdfPrinter.MARK)) {
      OutputFiles.create(Map.of(output, urdf), "it is not an export, so add --force to replace it");
    } else {
      OutputFiles.replace(output, urdf, input.path());
    }
  }
}
