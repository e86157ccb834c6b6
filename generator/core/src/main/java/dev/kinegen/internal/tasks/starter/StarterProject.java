package dev.kinegen.internal.tasks.starter;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.print.java.ClassNames;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A project around a starter, from {@code templates/project}. Files are given by their paths. */
public record StarterProject(Starter starter, Path folder) {
  private static final String TEMPLATES = "templates/project/";

  public Map<Path, String> forMaven() {
    return sourcesAnd("pom.xml");
  }

  /** The build also needs a copy of the command line's jar, at {@link #gradleJar}. */
  public Map<Path, String> forGradle() {
    Map<Path, String> files = sourcesAnd("settings.gradle", "build.gradle");
    files.put(folder.resolve("tools/kinegen.gradle"), Resources.text(TEMPLATES + "kinegen.gradle"));
    files.put(folder.resolve("tools/.gitignore"), Resources.text(TEMPLATES + "tools.gitignore"));
    return files;
  }

  public Path gradleJar() {
    return folder.resolve("tools/kinegen.jar");
  }

  private Map<Path, String> sourcesAnd(String... buildFiles) {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(
        folder.resolve("src/main/kinematics/robot/" + starter.fileName()), starter.description());
    Stream.concat(
            Stream.of(buildFiles),
            Stream.of("src/main/java/robot/Robot.java", "src/test/java/robot/RobotTest.java"))
        .map(folder::resolve)
        .forEach(file -> files.put(file, fill(file.getFileName() + ".mustache")));
    return files;
  }

  private String fill(String template) {
    Map<String, String> values =
        Map.of(
            "artifact", artifact(),
            "version", Resources.version(),
            "description", starter.fileName(),
            "class", ClassNames.of(starter.word()));
    return Mustache.compiler().compile(Resources.text(TEMPLATES + template)).execute(values);
  }

  /** Returns the folder's name in letters, digits and hyphens, which need no quoting anywhere. */
  private String artifact() {
    String name =
        Spelling.ascii(String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
            .replaceAll("_+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? "robot" : name;
  }
}
