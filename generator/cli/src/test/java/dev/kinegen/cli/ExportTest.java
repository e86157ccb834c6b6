package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir private Path folder;

  @Test
  void anEarlierExportIsReplaced() {
    Path urdf = folder.resolve("arm.urdf");
    assertThat(kinegen("export", sample("ur5e"), "-o", urdf).status()).isZero();
    assertThat(kinegen("export", sample("planar2"), "-o", urdf).status()).isZero();
    assertThat(urdf).hasContent(kinegen("export", sample("planar2")).out());
  }

  @Test
  void anotherFileNeedsForce() throws IOException {
    Path urdf = Files.writeString(folder.resolve("arm.urdf"), "<robot name='with_meshes'/>");
    Run refused = kinegen("export", sample("planar2"), "-o", urdf);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("--force");
    assertThat(urdf).content().contains("with_meshes");

    assertThat(kinegen("export", sample("planar2"), "--force -o", urdf).status()).isZero();
    assertThat(urdf).content().contains("tool0");
  }

  @Test
  void theDescriptionIsNeverReplaced() throws IOException {
    Path arm = Files.copy(sample("planar2"), folder.resolve("arm.yaml"));
    assertThat(kinegen("export", arm, "--force -o", arm).err()).contains("this is the input file");
    assertThat(arm).hasSameTextualContentAs(sample("planar2"));
  }

  @Test
  void parametersNeedValues() throws IOException {
    Path arm = describe("parameters: {reach: }\njoints: [{axis: z, xyz: [reach, 0, 0]}]");
    assertThat(kinegen("export", arm).err()).contains("--set reach=VALUE");
    assertThat(kinegen("export", arm, "--set reach=250").out()).contains("xyz=\"0.25 0 0\"");
  }

  @Test
  void strictWritesNothingAfterALoss() throws IOException {
    Path arm = describe("joints: [{axis: z, max_acceleration: 90}]");
    Path urdf = folder.resolve("arm.urdf");
    Run run = kinegen("export", arm, "--strict -o", urdf);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error: a URDF has no max_acceleration");
    assertThat(urdf).doesNotExist();
  }

  private Path describe(String text) throws IOException {
    return Files.writeString(folder.resolve("arm.yaml"), "units: [mm, deg]\n" + text);
  }
}
