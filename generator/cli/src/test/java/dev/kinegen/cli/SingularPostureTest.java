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

class SingularPostureTest {
  @ParameterizedTest
  @CsvSource({
    "planar2, 30 0, true",
    "planar2, 30 1, false",
    "cobra600, 30 180 0.1 20, true",
    "cobra600, 30 60 0.1 20, false",
    "ur5e, 10 -60 90 20 0 5, true",
    "ur5e, 10 -60 0 20 40 5, true",
    "ur5e, 10 -60 90 20 0.1 5, false",
    "stanford, 10 40 0 20 30 5, true",
    "openmanipulator, 10 20 30 40, false",
    "iiwa14, 0 0 0 0 0 0 0, true",
    "iiwa14, 10 20 30 40 50 0 70, false"
  })
  void fkSaysWhenARankIsLost(String arm, String degrees, boolean isSingular) throws IOException {
    String options = degrees + " --deg --jacobian";
    assertThat(kinegen("fk", sample(arm), options + " --json").json().get("singular").asBoolean())
        .isEqualTo(isSingular);
    assertThat(kinegen("fk", sample(arm), options).out().contains("\nSingular: "))
        .isEqualTo(isSingular);
  }

  @Test
  void aNamedFrameIsJudgedByTheJointsThatMoveIt(@TempDir Path folder) throws IOException {
    Path arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            """
            convention: standard
            joints: [{a: 1, frames: {eye: {xyz: [0.1, 0, 0]}}}, {a: 1}]
            """);
    assertThat(kinegen("fk", arm, "1 0 --jacobian").out()).contains("Singular");
    assertThat(kinegen("fk", arm, "1 0 --jacobian --frame eye").out())
        .contains("Jacobian")
        .doesNotContain("Singular");
  }
}
