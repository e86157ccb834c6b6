package dev.kinegen.internal.derive.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.testing.Arms;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;

/** The compiler inside another program, each time in a process of its own. */
class LoggingTest {
  /** Embeds the compiler, and then logs for itself. */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) {
      Kinegen.compile(Path.of(arguments[0]), Options.DEFAULT);
      LogManager.getLogger("host").error("the host speaks");
    }
  }

  @Test
  void aHostWithoutBackendsHearsOnlyItself() throws Exception {
    assertThat(outputWithout("log4j-to-jul", "slf4j-nop").lines())
        .containsExactly("ERROR host the host speaks");
  }

  @Test
  void aHostKeepsItsOwnBackend() throws Exception {
    assertThat(outputWithout().lines()).containsExactly("through JUL: the host speaks");
  }

  private static String outputWithout(String... libraries) throws Exception {
    String classpath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Stream.of(libraries).noneMatch(entry::contains))
            .collect(Collectors.joining(File.pathSeparator));
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.util.logging.SimpleFormatter.format=through JUL: %5$s%n",
                "-cp",
                classpath,
                Host.class.getName(),
                Arms.ROOT.resolve("samples/arms/planar2.yaml").toString())
            .redirectErrorStream(true)
            .start();
    return new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
