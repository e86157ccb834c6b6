package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The descriptions that a build found in a folder.
 *
 * @param names their paths below the folder, with {@code /} between the parts
 * @param strict whether their warnings are errors
 */
public record DescriptionFolder(Path path, List<String> names, boolean strict) {
  /** Returns a warning if a JSON file that the build passes over is meant as a description. */
  public Optional<Diagnostic> warnOfJson(String name) {
    Outline outline = Outline.of(path.resolve(name));
    // Other programs' settings list joints too, but they name no convention and do not load.
    boolean isDescription =
        outline.get("joints").isPresent() && (outline.get("convention").isPresent() || loads(name));
    String message =
        "this description is passed over, since only .yaml and .yml files are read by default;"
            + " add **/*.json to the includes, or this file to the excludes";
    return isDescription ? Optional.of(outline.warning(Position.START, message)) : Optional.empty();
  }

  private boolean loads(String name) {
    try {
      Loaded.from(path.resolve(name), false, Map.of());
      return true;
    } catch (InvalidInputException invalid) {
      return false;
    }
  }

  DescriptionFile file(String name) {
    return new DescriptionFile(path.resolve(name), strict, Map.of());
  }
}
