package dev.kinegen.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateFolderTaskTest {
  private static final String ARM = "convention: standard\njoints: [{a: 1}]\n";
  private static final GenerateFolderTask.Settings USUAL =
      new GenerateFolderTask.Settings(Optional.empty(), false, false);

  @TempDir private Path sources;
  @TempDir private Path output;

  @Test
  void anUnchangedBuildTouchesNothingAndRepeatsItsWarnings() throws IOException {
    Files.writeString(sources.resolve("arm.yaml"), "joints: [{a: 1}]\n");
    GenerateFolderTask.Outcome first = run(USUAL, "arm.yaml");
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    GenerateFolderTask.Outcome second = run(USUAL, "arm.yaml");
    assertThat(second.written()).isEmpty();
    assertThat(second.arms()).isEqualTo(first.arms());
    assertThat(second.arms().get(0).diagnostics()).hasSize(1);
    assertThat(files()).hasSize(2).allMatch(file -> file.toFile().lastModified() == 0);
  }

  @Test
  void followsTheContentTheSettingsAndTheOutput() throws IOException {
    Path java = output.resolve("kinematics/ArmKinematics.java");
    Files.writeString(sources.resolve("arm.yaml"), ARM);
    run(USUAL, "arm.yaml");
    Files.writeString(sources.resolve("arm.yaml"), ARM.replace("1", "2"));
    run(USUAL, "arm.yaml");
    assertThat(java).content().contains("A1 = 2.0");
    Files.delete(java);
    run(USUAL, "arm.yaml");
    assertThat(java).content().doesNotContain("Simd");
    run(new GenerateFolderTask.Settings(Optional.empty(), true, false), "arm.yaml");
    assertThat(java).content().contains("Simd");
  }

  @Test
  void removesOnlyWhatItWrote() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    Files.writeString(sources.resolve("b.yaml"), ARM);
    run(USUAL, "a.yaml", "b.yaml");
    Path adopted = Files.writeString(output.resolve("kinematics/BKinematics.java"), "// mine now");
    Files.writeString(sources.resolve("a.yaml"), ARM + "name: c");
    assertThat(run(USUAL, "a.yaml").removed()).containsExactly("kinematics.AKinematics");
    assertThat(output.resolve("kinematics").toFile().list())
        .containsExactlyInAnyOrder("BKinematics.java", "CKinematics.java");
    assertThatThrownBy(() -> run(USUAL, "a.yaml", "b.yaml"))
        .hasMessageContaining("did not write this file");
    assertThat(adopted).hasContent("// mine now");
  }

  @Test
  void aNewDescriptionCannotTakeAnUnchangedOnesClass() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    run(USUAL, "a.yaml");
    Files.writeString(sources.resolve("b.yaml"), ARM + "name: A");
    assertThatThrownBy(() -> run(USUAL, "a.yaml", "b.yaml"))
        .hasMessageContainingAll("b.yaml:3:7", "same class");
  }

  @Test
  void aFolderMustBeAPackageName() throws IOException {
    Files.writeString(Files.createDirectory(sources.resolve("my-arms")).resolve("a.yaml"), ARM);
    assertThatThrownBy(() -> run(USUAL, "my-arms/a.yaml")).hasMessageContaining("set packageName");
  }

  @Test
  void aDamagedIndexCountsAsNone() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    Files.writeString(output.resolve(".kinegen-default.properties"), "a.yaml=../../x\\t\\u12");
    assertThat(run(USUAL, "a.yaml").written()).hasSize(1);
  }

  private GenerateFolderTask.Outcome run(
      GenerateFolderTask.Settings settings, String... descriptions) {
    return new GenerateFolderTask(sources, output, "default", settings).run(List.of(descriptions));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
