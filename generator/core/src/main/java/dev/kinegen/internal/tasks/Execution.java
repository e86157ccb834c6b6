package dev.kinegen.internal.tasks;

import dev.kinegen.internal.tasks.Claims.Claim;
import dev.kinegen.internal.tasks.index.Fingerprints;
import java.nio.file.Path;

/**
 * One run of a goal within a build. Several may share an output folder.
 *
 * @param name the same in every build, and unlike that of any other execution in this one
 * @param claims shared by all executions of the build
 */
public record Execution(String name, Claims claims) {
  Claim claim(Path description, String content) {
    return new Claim(name, description, content);
  }

  /** Returns where this execution notes what it has generated in a folder. */
  Path indexIn(Path folder) {
    return folder.resolve(".kinegen-" + Fingerprints.of(name).substring(0, 12) + ".properties");
  }
}
