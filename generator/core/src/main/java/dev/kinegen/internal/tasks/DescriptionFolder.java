package dev.kinegen.internal.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The descriptions that a build found in a folder.
 *
 * @param names their paths below the folder, with {@code /} between the parts
 * @param strict whether their warnings are errors
 */
public record DescriptionFolder(Path path, List<String> names, boolean strict) {
  DescriptionFile file(String name) {
    return new DescriptionFile(path.resolve(name), strict, Map.of());
  }
}
