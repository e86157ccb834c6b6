package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithRuntimeTest {
  private static final String RUNTIME = "dev/kinegen/runtime";

  @TempDir private Path root;
  @TempDir private Path classes;

  @Test
  void theOutputIsTheWholeRuntimeAndCompilesAlone() throws IOException {
    assertThat(generate("--with-runtime").out()).contains("The runtime is in ");
    assertThat(root.resolve(RUNTIME).toFile().list())
        .containsExactlyInAnyOrder(
            Run.ROOT.resolve("runtime/src/main/java").resolve(RUNTIME).toFile().list());

    List<String> arguments =
        new ArrayList<>(
            List.of("--release=8 -encoding ascii -Xlint:all,-options -Werror".split(" ")));
    arguments.addAll(List.of("-cp", classes.toString(), "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(root)) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(messages.toString()).isEmpty();
    assertThat(classes.resolve("kinematics/Planar2Kinematics.class")).exists();
  }

  @Test
  void aFileThatIsNotOursStopsEverything() throws IOException {
    Path folder = Files.createDirectories(root.resolve(RUNTIME));
    Path mine = Files.writeString(folder.resolve("Pose.java"), "// mine");
    assertThat(generate("--with-runtime").err()).contains("Pose.java", "did not write this file");
    assertThat(mine).hasContent("// mine");
    assertThat(folder.toFile().list()).containsExactly("Pose.java");
    assertThat(root.resolve("kinematics")).doesNotExist();
  }

  @Test
  void anotherVersionsCopyIsNoticedAndRenewed() throws IOException {
    assertThat(generate("--strict").out()).contains("dev.kinegen:kinegen-runtime:");
    generate("--with-runtime --package dev.kinegen.runtime");
    assertThat(generate("--strict").out()).contains("The runtime is in ");

    Path pose = root.resolve(RUNTIME).resolve("Pose.java");
    String text = Files.readString(pose);
    Path gone = Files.copy(pose, pose.resolveSibling("Census.java"));
    Path mine = Files.writeString(pose.resolveSibling("Slope.java"), "// mine");
    assertThat(generate("--strict").out()).contains("out of date");
    generate("--with-runtime");
    assertThat(gone).doesNotExist();
    assertThat(List.of(mine, pose.resolveSibling("Planar2Kinematics.java")))
        .allMatch(Files::exists);

    Files.writeString(pose, text + "// older");
    assertThat(generate("--strict").out()).contains("out of date");
    generate("--with-runtime");
    assertThat(pose).hasContent(text);
  }

  @Test
  void aFileThatBeganAsACopyIsTheUsers() throws IOException {
    generate("--with-runtime");
    Path folder = root.resolve(RUNTIME);
    String pose = Files.readString(folder.resolve("Pose.java"));
    Files.createDirectory(folder.resolve("backup"));
    List<Path> mine =
        List.of(
            Files.writeString(folder.resolve("MyPose.java"), pose.replace("Pose", "MyPose")),
            Files.writeString(folder.resolve("backup/Pose.java"), pose),
            Files.writeString(folder.resolve("backup/Census.java"), pose),
            Files.writeString(folder.resolve("solver/Pose.java"), pose));
    assertThat(generate("--with-runtime --check").status()).isZero();
    assertThat(generate("--strict").out()).contains("The runtime is in ");
    generate("--with-runtime");
    assertThat(mine).allMatch(Files::exists);
  }

  @Test
  void everySourceIsListedSoThatALaterReleaseCanRemoveIt() throws IOException {
    Path sources = Run.ROOT.resolve("runtime/src/main/java").resolve(RUNTIME);
    Path list = Run.ROOT.resolve("generator/core/src/main/resources/dev/kinegen/runtime-files.txt");
    try (Stream<Path> files = Files.walk(sources)) {
      assertThat(files.filter(Files::isRegularFile).map(sources::relativize))
          .as("the sources in %s", list)
          .isSubsetOf(
              Files.readAllLines(list).stream().map(sources.getFileSystem()::getPath).toList());
    }
  }

  private Run generate(String flags) {
    return kinegen("generate", sample("planar2"), flags, "-o", root);
  }
}
