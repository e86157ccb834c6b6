package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateOptionsTest {
  @TempDir private Path folder;

  @Test
  void aStandaloneClassHasTheChosenMethodsAndNoRuntime() {
    Run run =
        kinegen(
            "generate", sample("planar2"), "--standalone --methods jacobian,inverse -o", folder);
    assertThat(run.out()).contains("closed-form inverse").doesNotContain("runtime");
    assertThat(folder.resolve("kinematics/Planar2Kinematics.java"))
        .content()
        .contains("void jacobian(", "int inversePosition(")
        .doesNotContain("void frames(", "import ");
  }

  @Test
  void aMisspeltMethodIsBadUsage() {
    Run run = kinegen("generate", sample("planar2"), "--methods frames,jacobain -o", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean 'jacobian'?");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void checkNamesWhatIsMissingOrStaleAndWritesNothing() throws IOException {
    Path arm = Files.copy(sample("planar2"), folder.resolve("arm.yaml"));
    Path out = folder.resolve("out");
    Path java = out.resolve("kinematics/Planar2Kinematics.java");
    assertThat(kinegen("generate", arm, "--check -o", out).err())
        .contains(java.toString(), "is missing");
    assertThat(out).doesNotExist();

    kinegen("generate", arm, "-o", out);
    String onWindows = Files.readString(java).replace("\n", "\r\n");
    Files.writeString(java, onWindows);
    assertThat(kinegen("generate", arm, "--check -o", out).status()).isZero();

    Files.writeString(arm, Files.readString(arm).replace("1.1", "1.2"));
    Run stale = kinegen("generate", arm, "--check -o", out);
    assertThat(stale.status()).isEqualTo(1);
    assertThat(stale.err()).contains(java.toString(), "out of date");
    assertThat(Files.readString(java)).isEqualTo(onWindows);
  }

  @Test
  void checkCoversTheRuntimeIfThatIsAskedFor() throws IOException {
    kinegen("generate", sample("planar2"), "--with-runtime -o", folder);
    assertThat(kinegen("generate", sample("planar2"), "--with-runtime --check -o", folder).status())
        .isZero();
    Path runtime = folder.resolve("dev/kinegen/runtime");
    Path old = Files.move(runtime.resolve("Trig.java"), runtime.resolve("Census.java"));
    assertThat(kinegen("generate", sample("planar2"), "--with-runtime --check -o", folder).err())
        .containsPattern("Trig.java.* is missing")
        .containsPattern("Census.java.* is left over");
    assertThat(old).exists();
  }
}
