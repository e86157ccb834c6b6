package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Gradle starter, offline and with an empty cache, on the Gradle that is on the PATH. */
@Tag("gradle")
class GradleIT {
  @TempDir private Path folder;

  @Test
  void theStarterBuildsAndFollowsItsDescriptions() throws Exception {
    Path project = folder.resolve("Ann's $robot");
    Run.program(
        folder, Run.ROOT.resolve("kinegen"), "init", "scara", "--project", project, "--gradle");
    Path classes = project.resolve("build/classes/java/main");

    assemble(project);
    assertThat(classes.resolve("robot/ScaraKinematics.class")).exists();
    assertThat(project.resolve("build/libs/Ann-s-robot.jar")).exists();
    assertThat(assemble(project)).contains(":kinegen UP-TO-DATE", ":compileJava UP-TO-DATE");

    // The same folder as a project of the user's own, with another arm.
    Files.writeString(project.resolve("build.gradle"), "plugins { id 'java' }\n" + docsSnippet());
    Files.delete(project.resolve("src/main/java/robot/Robot.java"));
    Path description = project.resolve("src/main/kinematics/pick 'n' place.yml");
    Files.move(project.resolve("src/main/kinematics/robot/scara.yaml"), description);
    assemble(project);
    assertThat(classes.resolve("frc/robot/arms/PickNPlaceKinematics.class")).exists();
    assertThat(classes.resolve("robot/ScaraKinematics.class")).doesNotExist();

    Path script = project.resolve("build.gradle");
    Files.writeString(
        script,
        Files.readString(script) + "kinegen.args('--standalone', '--methods', 'inverse')\n");
    assemble(project);
    assertThat(classes.resolve("frc/robot/arms/PickNPlaceKinematics$Trig.class")).exists();
    assertThat(project.resolve("build/generated/kinegen/dev")).doesNotExist();

    Path jar = project.resolve("tools/kinegen.jar");
    Path aside = Files.move(jar, folder.resolve("aside.jar"));
    assertThat(tryToAssemble(project).err()).contains("kinegen.jar is missing");
    Files.move(aside, jar);

    // The empty subfolder robot stays.
    Files.delete(description);
    assemble(project);
    assertThat(classes.resolve("frc/robot/arms/PickNPlaceKinematics.class")).doesNotExist();
  }

  private String assemble(Path project) throws Exception {
    Run run = tryToAssemble(project);
    assertThat(run.status()).as("%s%s", run.out(), run.err()).isZero();
    return run.out();
  }

  private Run tryToAssemble(Path project) throws Exception {
    return Run.program(
        project,
        "gradle",
        "--offline",
        "--no-daemon",
        "--console=plain",
        "--gradle-user-home=" + folder.resolve("home"),
        "assemble");
  }

  private static String docsSnippet() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/gradle.md"));
    return Pattern.compile("(?s)```groovy\n(.*?)```")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
