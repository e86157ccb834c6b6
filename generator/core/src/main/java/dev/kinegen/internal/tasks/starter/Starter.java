package dev.kinegen.internal.tasks.starter;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.value.Vocabulary;
import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.print.java.ClassNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The starter descriptions in {@code templates/arms}. */
public enum Starter {
  PLANAR("a two-link planar arm, with named lengths"),
  SCARA("a SCARA: two links, a sliding quill and a wrist"),
  SIX_AXIS("an industrial arm: six joints with a spherical wrist, in millimetres"),
  MODIFIED("a three-joint elbow arm in the modified (Craig) convention");

  private final String summary;

  Starter(String summary) {
    this.summary = summary;
  }

  public static Optional<Starter> named(String word) {
    return Arrays.stream(values())
        .filter(starter -> Vocabulary.fold(starter.word()).equals(Vocabulary.fold(word)))
        .findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String summary() {
    return summary;
  }

  public String description() {
    return Resources.text("templates/arms/" + word() + ".yaml");
  }

  /** Returns the files of a Maven project for this arm, by their paths below a folder. */
  public Map<Path, String> project(Path folder) {
    String artifact =
        Scope.ascii(String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
            .replaceAll("_+", "-")
            .replaceAll("^-|-$", "");
    Map<String, String> values =
        Map.of(
            "artifact",
            artifact.isEmpty() ? "robot" : artifact,
            "version",
            Resources.version(),
            "description",
            word() + ".yaml",
            "class",
            ClassNames.of(word()));
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(folder.resolve("src/main/kinematics/robot/" + word() + ".yaml"), description());
    for (String file :
        List.of(
            "pom.xml", "src/main/java/robot/Robot.java", "src/test/java/robot/RobotTest.java")) {
      String template =
          Resources.text("templates/project/" + Path.of(file).getFileName() + ".mustache");
      files.put(folder.resolve(file), Mustache.compiler().compile(template).execute(values));
    }
    return files;
  }
}
