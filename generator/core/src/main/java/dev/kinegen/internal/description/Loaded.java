package dev.kinegen.internal.description;

import dev.kinegen.internal.source.Diagnostics;
import dev.kinegen.internal.source.Source;
import java.nio.file.Path;
import java.util.Map;

/** A valid description from a file, and the diagnostics that later stages may add to. */
public record Loaded(Description description, Diagnostics diagnostics) {
  private static final int MOST_MEBIBYTES = 1;

  /**
   * Reads a file, or throws {@link InvalidInputException}.
   *
   * @param strict whether warnings are errors
   * @param settings values for parameters, in place of the file's and written as in the file
   */
  public static Loaded from(Path file, boolean strict, Map<String, String> settings) {
    return from(Source.read(file, MOST_MEBIBYTES), strict, settings);
  }

  public static Loaded from(Source source, boolean strict, Map<String, String> settings) {
    Diagnostics diagnostics = new Diagnostics(source, strict);
    return new Loaded(DescriptionReader.read(source, settings, diagnostics), diagnostics);
  }
}
