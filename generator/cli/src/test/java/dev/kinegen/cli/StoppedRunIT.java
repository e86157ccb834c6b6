package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs that get a signal while they write. The JVM treats SIGTERM as it does Ctrl-C. */
@DisabledOnOs(OS.WINDOWS)
class StoppedRunIT {
  @TempDir private Path folder;

  @Test
  void aTerminatedRunFinishesItsFiles() throws Exception {
    Process run = startedWriting();
    run.destroy();
    run.waitFor();
    assertThat(temporaryFiles()).isEmpty();
    assertThat(Run.kinegen("generate", Run.sample("planar2"), "--with-runtime --check -o", folder))
        .extracting(Run::status, Run::err)
        .containsExactly(0, "");
  }

  @Test
  void theNextRunCleansUpAfterAKilledOne() throws Exception {
    startedWriting().destroyForcibly().waitFor();
    Run.kinegen("generate", Run.sample("planar2"), "--with-runtime -o", folder);
    assertThat(temporaryFiles()).isEmpty();
  }

  private Process startedWriting() throws IOException, InterruptedException {
    String launcher = Run.ROOT.resolve("kinegen").toString();
    String arm = Run.sample("planar2").toString();
    Process run =
        new ProcessBuilder(launcher, "generate", arm, "--with-runtime", "-o", folder.toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    while (run.isAlive() && !Files.exists(folder.resolve("dev"))) {
      Thread.sleep(1);
    }
    return run;
  }

  private List<Path> temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).toList();
    }
  }
}
