package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that goes on a robot. */
class RuntimeJarIT {
  private static final Path JAR = Path.of(System.getProperty("runtime.jar"));

  @Test
  void isSmall() throws IOException {
    assertThat(Files.size(JAR)).isLessThanOrEqualTo(120_000);
  }

  @Test
  void isJava8() throws IOException {
    int java8 = 52;
    try (FileSystem jar = FileSystems.newFileSystem(JAR);
        Stream<Path> files = Files.walk(jar.getPath("dev"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .isNotEmpty()
          .allSatisfy(file -> assertThat((int) Files.readAllBytes(file)[7]).isEqualTo(java8));
      assertThat(Files.exists(jar.getPath("module-info.class"))).isFalse();
    }
  }

  @Test
  void exportsOnlyTheApi() {
    assertThat(
            ModuleFinder.of(JAR).find("dev.kinegen.runtime").orElseThrow().descriptor().exports())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactly("dev.kinegen.runtime");
  }

  /** javac warns of an automatic module, which is also what jlink refuses. */
  @Test
  void isARealModule(@TempDir Path folder) throws IOException {
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "module robot { requires dev.kinegen.runtime; }");
    Path user =
        Files.writeString(
            folder.resolve("Robot.java"),
            "package robot; class Robot { dev.kinegen.runtime.Kinematics arm; }");
    String[] arguments =
        Stream.of(
                "-Xlint:all",
                "-Werror",
                "--module-path",
                JAR,
                "-d",
                folder.resolve("out"),
                module,
                user)
            .map(Object::toString)
            .toArray(String[]::new);
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    int status = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments);
    assertThat(status).as("%s", messages).isZero();
  }
}
