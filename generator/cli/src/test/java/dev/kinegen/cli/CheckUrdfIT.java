package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exports in urdfdom, the parser of ROS. These run with {@code -Pnative}. */
@Tag("native")
class CheckUrdfIT {
  static List<Path> descriptions() throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder :
        List.of(
            "samples/arms",
            "samples/mechanisms",
            "samples/cell/src",
            "samples/robot-project/src",
            "templates/arms")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(found::add);
      }
    }
    return found;
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void anExportLoads(Path description, @TempDir Path folder) throws Exception {
    List<Object> command = new ArrayList<>(List.of("export", description, "-o"));
    command.add(folder.resolve("arm.urdf"));
    Run.kinegen("check", description, "--json")
        .json()
        .get("arguments")
        .forEach(name -> command.add("--set " + name.asText() + "=0.5"));
    Run export = Run.kinegen(command.toArray());
    assertThat(export.status()).as(export.err()).isZero();

    Run check = Run.program(folder, "check_urdf", "arm.urdf");
    assertThat(check.status()).isZero();
    // It can print an error and exit with 0.
    assertThat(check.err()).isEmpty();
    assertThat(check.out()).contains("root Link: base_link", "tool0");
  }
}
