package dev.kinegen.internal.importing;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.tasks.MisuseException;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A file that has been imported.
 *
 * @param description the text of the description that was made
 * @param diagnostics the warnings and notes
 */
public record ImportTask(Path file, String description, List<Diagnostic> diagnostics) {
  /**
   * Imports a file.
   *
   * @param options the words that the user gave, by their option's name without dashes
   * @param strict whether warnings are errors
   * @throws MisuseException if a word means nothing
   * @throws InvalidInputException with all that is wrong with the file
   */
  public static ImportTask run(Path file, Map<String, String> options, boolean strict) {
    Hints hints;
    try {
      hints = Importer.hints(options);
    } catch (IllegalArgumentException fault) {
      throw new MisuseException(String.valueOf(fault.getMessage()));
    }
    Source source = Source.read(file, Importer.MOST_MEBIBYTES);
    Diagnostics diagnostics = new Diagnostics(source, strict);
    String description = Importer.toDescription(source, hints, diagnostics);
    return new ImportTask(file, description, diagnostics.finish());
  }

  /** Writes the description. Only with {@code force} does it replace a file, and never its own. */
  public void write(Path output, boolean force) {
    if (force) {
      OutputFiles.replace(/* file= */ output, description, /* input= */ file);
    } else {
      OutputFiles.create(Map.of(output, description), "add --force to replace it");
    }
  }
}
