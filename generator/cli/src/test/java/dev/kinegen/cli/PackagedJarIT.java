package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar on its own, and the launcher. */
class PackagedJarIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir private Path folder;

  @Test
  void theJarWorksAnywhereInAnyLocaleAndSaysNothingElse() throws Exception {
    Path jar = Files.copy(Path.of("target/kinegen.jar"), folder.resolve("copy of.jar"));
    Run run =
        Run.program(
            folder,
            JAVA,
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-jar",
            jar,
            "generate",
            Run.sample("jaco"),
            Run.sample("irb140"));
    assertThat(run.err()).isEmpty();
    Run.kinegen("generate", Run.sample("irb140"), "-o", folder.resolve("usual"));
    assertThat(folder.resolve("generated/kinematics/Irb140Kinematics.java"))
        .hasSameBinaryContentAs(folder.resolve("usual/kinematics/Irb140Kinematics.java"));
  }

  @Test
  void aGradleProjectGetsTheJarOrIsNotWritten() throws Exception {
    Path jar = Path.of("target/kinegen.jar").toAbsolutePath();
    Object[] init = {JAVA, "-jar", jar, "init", "scara", "--gradle", "--project", "robot"};
    Path copy = Files.createDirectories(folder.resolve("robot/tools")).resolve("kinegen.jar");
    Files.writeString(copy, "mine");
    assertThat(Run.program(folder, init).err()).contains("the file exists");
    assertThat(folder.resolve("robot").toFile().list()).containsExactly("tools");
    Files.delete(copy);
    assertThat(Run.program(folder, init).status()).isZero();
    assertThat(Files.mismatch(copy, jar)).isEqualTo(-1);

    // In this process the compiler is a library among others.
    assertThat(Run.kinegen("init scara --gradle --project", folder.resolve("other")).err())
        .contains("run kinegen.jar");
    assertThat(Run.kinegen("init scara --gradle").err()).contains("goes with --project");
  }

  @Test
  void theJarIsCommittedThoughTheProjectIgnoresJars() throws Exception {
    Run.program(folder, Run.ROOT.resolve("kinegen"), "init", "scara", "--gradle", "--project", ".");
    Files.writeString(folder.resolve(".gitignore"), "*.jar\n");
    Files.createFile(folder.resolve("tools/other.jar"));
    Run.program(folder, "git", "init");
    assertThat(Run.program(folder, "git", "ls-files", "--others", "--exclude-standard").out())
        .contains("tools/kinegen.jar", "tools/.gitignore")
        .doesNotContain("other.jar");
  }

  @Test
  void fkDoesNotStartSymja() throws Exception {
    Run run =
        Run.program(
            folder,
            JAVA,
            "-verbose:class",
            "-jar",
            Path.of("target/kinegen.jar").toAbsolutePath(),
            "fk",
            Run.sample("planar2"),
            0,
            0);
    assertThat(run.out()).contains("point (m)", " 1.8").doesNotContain("org.matheclipse");
  }

  @Test
  void theLauncherWorksThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("k"), Run.ROOT.resolve("kinegen"));
    assertThat(Run.program(folder, link, "init", "scara").status()).isZero();
    assertThat(folder.resolve("scara.yaml")).exists();
  }

  /** Runs each line of the docs' shell blocks that calls the launcher, in order. */
  @Test
  void theDocsCommandsWork() throws Exception {
    Files.createSymbolicLink(folder.resolve("kinegen"), Run.ROOT.resolve("kinegen"));
    Files.createSymbolicLink(folder.resolve("samples"), Run.ROOT.resolve("samples"));
    List<String> commands = new ArrayList<>();
    try (Stream<Path> pages =
        Stream.concat(
            Stream.of(Run.ROOT.resolve("README.md")), Files.list(Run.ROOT.resolve("docs")))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        Files.readAllLines(page).stream()
            .filter(line -> line.startsWith("./kinegen "))
            .forEach(commands::add);
      }
    }
    assertThat(commands).hasSizeGreaterThan(10);
    for (String command : commands) {
      Run run = Run.program(folder, "sh", "-c", command);
      assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
    }
  }
}
