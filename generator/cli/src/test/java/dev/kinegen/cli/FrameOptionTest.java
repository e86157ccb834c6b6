package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named frames on the command line. */
class FrameOptionTest {
  private Path arm;

  @BeforeEach
  void describe(@TempDir Path folder) throws IOException {
    arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            """
            units: {length: mm, angle: deg}
            joints:
              - {type: fixed, xyz: [0, 0, 100], frames: {stand: {xyz: [70, 0, 0]}}}
              - {axis: z, frames: {left_eye: {xyz: [200, 0, 0], rpy: [0, 0, 90]}}}
              - {axis: y, xyz: [500, 0, 0]}
            """);
  }

  @Test
  void fkGivesThePoseAndTheJacobian() throws IOException {
    Run run = kinegen("fk", arm, "90 30 --deg --frame left_eye --jacobian --json");
    assertThat(run.numbers("/pose"))
        .containsExactly(new double[] {-1, 0, 0, 0, 0, -1, 0, 0.2, 0, 0, 1, 0.1}, within(1e-15));
    assertThat(run.numbers("/jacobian"))
        .containsExactly(new double[] {-0.2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0}, within(1e-15));
    assertThat(kinegen("fk", arm, "0 0 --frame left_eye").out())
        .contains("left_eye's x")
        .doesNotContain("tool");
  }

  @Test
  void equationsTakeAName() {
    assertThat(kinegen("equations", arm, "--frame left_eye --numeric --jacobian").out())
        .contains("frame left_eye", "px = 0.2*c1", "j11 = -0.2*s1");
    assertThat(kinegen("equations", arm, "--frame stand --numeric --jacobian").out())
        .contains("px = 0.07", "pz = 0.1");
  }

  @Test
  void theJacobianCanBeInTheAxesOfAFrameOnTheWay() {
    assertThat(kinegen("equations", arm, "--frame left_eye --numeric --jacobian-in tool").out())
        .contains("in the axes of frame left_eye", "\nj11 = 0.2\n");
    assertThat(kinegen("equations", arm, "--numeric --jacobian-in 0").out())
        .contains("in the axes of frame 0", "\nj11 = -0.5*s1\n");
    Run beyond = kinegen("equations", arm, "--frame left_eye --jacobian-in 2");
    assertThat(beyond.status()).isEqualTo(2);
    assertThat(beyond.err()).contains("from 0 to 1, as the arm ends at --frame");
    assertThat(kinegen("equations", arm, "--jacobian-in hand").err()).contains("from 0 to 2");
  }

  @Test
  void anUnknownNameIsBadUsage() {
    Run slip = kinegen("fk", arm, "0 0 --frame leftEye");
    assertThat(slip.status()).isEqualTo(2);
    assertThat(slip.err()).contains("did you mean 'left_eye'?");
    assertThat(kinegen("fk", arm, "0 0 --frame camera").err())
        .contains("use one of: stand, left_eye");
  }

  @Test
  void checkListsThem() throws IOException {
    assertThat(kinegen("check", arm).out().replaceAll(" +", " "))
        .contains("on 2 left_eye frame xyz [200, 0, 0], rpy [0, 0, 90 deg]", "leftEyeJacobian");
    assertThat(kinegen("check", arm, "--json").json().at("/frames/1"))
        .hasToString(
            "{\"name\":\"left_eye\",\"row\":2,\"methods\":[\"leftEyePose\",\"leftEyeJacobian\"]}");
  }
}
