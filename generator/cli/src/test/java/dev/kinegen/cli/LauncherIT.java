package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.Kinegen;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a checkout of its own where a script stands in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Path BUILT = Run.ROOT.resolve("generator/cli/target");
  private static final String VERSION = "kinegen " + Kinegen.version() + "\n";
  private static final String BUILDS =
      "echo >>builds; : >\"$JAR\"; sleep 2; cp \"$REAL\" \"$JAR\"; printf '\\033[0m'";

  @TempDir private Path checkout;
  private Path target;

  @BeforeEach
  void checkOut() throws IOException {
    Files.copy(
        Run.ROOT.resolve("kinegen"),
        checkout.resolve("kinegen"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createDirectories(checkout.resolve("templates"));
    for (String module :
        List.of(".", "runtime", "generator/core", "generator/import", "generator/cli")) {
      Files.createDirectories(checkout.resolve(module).resolve("src/main"));
      Files.createFile(checkout.resolve(module).resolve("pom.xml"));
    }
    target = Files.createDirectories(checkout.resolve("generator/cli/target"));
  }

  @Test
  void generateTakesItsClassesFromTheArchive() throws Exception {
    Run run =
        Run.program(
            checkout,
            "env",
            "_JAVA_OPTIONS=-Xlog:class+load",
            Run.ROOT.resolve("kinegen"),
            "generate",
            Run.sample("puma560"));
    assertThat(run.out()).contains("org.matheclipse.core.expression.F source: shared objects file");
  }

  @Test
  void aMissingStaleOrDamagedArchiveIsPassedOverInSilence() throws Exception {
    Files.copy(BUILT.resolve("kinegen.jar"), target.resolve("kinegen.jar"));
    assertThat(shell("./kinegen --version")).isEqualTo(new Run(0, VERSION, ""));
    Path archive = target.resolve("kinegen.jsa");
    Files.write(archive, Files.readAllBytes(BUILT.resolve("kinegen.jsa")));
    assertThat(shell("./kinegen --version")).isEqualTo(new Run(0, VERSION, ""));

    // With the jar that it was made for, only the damage speaks against the archive.
    Files.delete(target.resolve("kinegen.jar"));
    Files.createSymbolicLink(target.resolve("kinegen.jar"), BUILT.resolve("kinegen.jar"));
    shell("find . ! -type l -exec touch -t 200001010000 {} +");
    try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
      file.seek(1 << 20);
      file.write(new byte[8 << 20]);
      assertThat(shell("./kinegen --version")).isEqualTo(new Run(0, VERSION, ""));
      file.setLength(1 << 20);
      assertThat(shell("./kinegen --version")).isEqualTo(new Run(0, VERSION, ""));
    }
  }

  @Test
  void launchesAtOnceShareOneBuild() throws Exception {
    mavenDoes(BUILDS);
    Run run =
        shell("./kinegen --version & ./kinegen --version & sleep 1; ./kinegen --version; wait");
    assertThat(run.out()).isEqualTo(VERSION.repeat(3));
    assertThat(run.err()).containsOnlyOnce("kinegen: building").doesNotContain("\033");
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);
  }

  @Test
  void aBuildThatWasKilledIsDoneAgain() throws Exception {
    mavenDoes(BUILDS);
    Files.writeString(target.resolve("kinegen.jar"), "half a jar");
    Run run =
        shell("ln -s $(sh -c 'echo $$') generator/cli/target/kinegen.lock; ./kinegen --version");
    assertThat(run.out()).isEqualTo(VERSION);
  }

  @Test
  void aFailedBuildSaysWhyWithoutColours() throws Exception {
    mavenDoes("printf '\\033[1;31mno such symbol\\033[0m'; exit 1");
    Run run = shell("./kinegen --version");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).endsWith("\nno such symbol\nkinegen: error: the build failed\n");
    assertThat(target).isEmptyDirectory();
  }

  private void mavenDoes(String script) throws IOException {
    Path maven = Files.createDirectory(checkout.resolve("bin")).resolve("mvn");
    assertThat(Files.writeString(maven, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
  }

  private Run shell(String script) throws Exception {
    return Run.program(
        checkout,
        "env",
        "PATH=" + checkout.resolve("bin") + ":" + System.getenv("PATH"),
        "REAL=" + BUILT.resolve("kinegen.jar"),
        "JAR=" + target.resolve("kinegen.jar"),
        "sh",
        "-c",
        script);
  }
}
