package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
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
    Tree.Mapping root = DescriptionReader.root(source);
    return new Loaded(DescriptionReader.read(source, root, settings, diagnostics), diagnostics);
  }

  /** Reads a description that was put together from pieces of another kind of file. */
  public static Loaded from(Source source, Tree.Mapping root, Diagnostics diagnostics) {
    return new Loaded(DescriptionReader.read(source, root, Map.of(), diagnostics), diagnostics);
  }
}
