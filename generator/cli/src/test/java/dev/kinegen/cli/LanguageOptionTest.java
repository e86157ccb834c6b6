package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageOptionTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "--language c --package arms, --package is only for --language java",
    "--language python --standalone, --standalone is only for --language java",
    "--language c --with-runtime, --with-runtime is only for --language java",
    "--language python --float, --float is only for --language c",
    "--float, --float is only for --language c",
    "--language cpp, 'java, c or python'",
    "--language c --methods jacobain, did you mean"
  })
  void anOptionThatDoesNotFitIsBadUsage(String options, String message) {
    Run run = kinegen("generate", sample("planar2"), options, "-o", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"c, h", "python, py"})
  void aFileHasTheChosenMethodsAndReplacesOnlyItsOwnKind(String language, String extension)
      throws IOException {
    Path file = folder.resolve("planar2_kinematics." + extension);
    String options = "--language " + language + " --methods tool_jacobian,jacobianRate";
    assertThat(kinegen("generate", sample("planar2"), options, "-o", folder).out())
        .doesNotContain("runtime");
    assertThat(file)
        .content()
        .contains("tool_jacobian(", "jacobian_rate(")
        .doesNotContain("frames(", "inverse", "batch(");
    assertThat(kinegen("generate", sample("planar2"), options, "--check -o", folder).status())
        .isZero();

    assertThat(
            kinegen("generate", sample("planar2"), "--language", language, "-o", folder).status())
        .isZero();
    assertThat(kinegen("generate", sample("planar2"), options, "--check -o", folder).err())
        .contains("out of date");

    Files.writeString(file, "mine");
    assertThat(kinegen("generate", sample("planar2"), options, "-o", folder).status()).isEqualTo(1);
    assertThat(file).hasContent("mine");
  }

  @Test
  void twoArmsCannotShareAFile() throws IOException {
    Path other = folder.resolve("other.yaml");
    Files.writeString(other, Files.readString(sample("planar2")).replace("planar2", "PLANAR2"));
    Run run = kinegen("generate", sample("planar2"), other, "--language c -o", folder);
    assertThat(run.err()).contains("other.yaml:", "the same file", "another 'name'");
    assertThat(folder.resolve("planar2_kinematics.h")).doesNotExist();
  }

  @Test
  void aHeaderSaysWhereTheNumericSolverIs() {
    kinegen("generate", sample("jaco"), "--language c --methods inverse -o", folder);
    assertThat(folder.resolve("jaco_kinematics.h")).content().contains("no closed-form", "Java");
  }
}
