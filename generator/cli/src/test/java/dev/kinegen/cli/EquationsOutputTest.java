package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations in a file whose extension is another command's. */
class EquationsOutputTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "arm.URDF, export",
    "Arm.java, generate",
    "arm.c, generate --language c",
    "arm.h, generate --language c",
    "arm.py, generate --language python"
  })
  void textIsWrittenAndTheRightCommandIsNamed(String name, String command) {
    Run run = kinegen("equations", sample("planar2"), "-o", folder.resolve(name));
    assertThat(run.status()).isZero();
    assertThat(run.err().strip()).startsWith("kinegen: warning:").endsWith("kinegen " + command);
    assertThat(folder.resolve(name)).content().contains("px = ");
  }

  @Test
  void otherExtensionsGetNoWarning() {
    Run run = kinegen("equations", sample("planar2"), "-o", folder.resolve("arm.calc"));
    assertThat(run.err()).isEmpty();
  }
}
