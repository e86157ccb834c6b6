package dev.kinegen.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.tasks.GenerateFolderTask.Arm;
import dev.kinegen.internal.tasks.GenerateFolderTask.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateFolderTaskTest {
  private static final String ARM = "convention: standard\njoints: [{a: 1.5}]\n";

  @TempDir private Path sources;
  @TempDir private Path output;
  private final List<Diagnostic> reported = new ArrayList<>();

  @Test
  void anUnchangedBuildTouchesNothingAndRepeatsItsWarnings() throws IOException {
    Files.writeString(sources.resolve("arm.yaml"), "joints: [{a: 1}]\n");
    assertThat(build("arm.yaml").changed()).isTrue();
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    assertThat(build("arm.yaml").arms()).extracting(Arm::fresh).containsExactly(false);
    assertThat(reported).hasSize(2).containsOnly(reported.get(0));
    assertThat(files()).hasSize(2).allMatch(file -> file.toFile().lastModified() == 0);
  }

  @Test
  void followsTheContentTheSettingsAndTheOutput() throws IOException {
    Path java = output.resolve("kinematics/ArmKinematics.java");
    Files.writeString(sources.resolve("arm.yaml"), ARM);
    build("arm.yaml");
    Files.writeString(sources.resolve("arm.yaml"), ARM.replace("1", "2"));
    build("arm.yaml");
    assertThat(java).content().contains("A1 = 2.5");
    Files.delete(java);
    build("arm.yaml");
    assertThat(java).exists();
    new GenerateFolderTask(folder("arm.yaml"), output, Optional.of("other"), List.of(), false)
        .run(alone(), reported::addAll);
    assertThat(java).doesNotExist();
    assertThat(output.resolve("other/ArmKinematics.java")).exists();
  }

  @Test
  void followsTheChosenMethodsAndTheStandaloneForm() throws IOException {
    Path java = output.resolve("kinematics/ArmKinematics.java");
    Files.writeString(sources.resolve("arm.yaml"), ARM);
    build("arm.yaml");
    assertThat(choose(false, "jacobian").changed()).isTrue();
    assertThat(java).content().contains("void jacobian(", "import ").doesNotContain("void frames(");
    assertThat(choose(false, "jacobian").changed()).isFalse();
    assertThat(choose(true, "jacobian").changed()).isTrue();
    assertThat(java).content().doesNotContain("import ");
    assertThatThrownBy(() -> choose(true, "frame"))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("did you mean 'frames'");
  }

  @Test
  void removesOnlyWhatItWrote() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    Files.writeString(sources.resolve("b.yaml"), ARM);
    build("a.yaml", "b.yaml");
    Path adopted = Files.writeString(output.resolve("kinematics/BKinematics.java"), "// mine now");
    Files.writeString(sources.resolve("a.yaml"), ARM + "name: c");
    assertThat(build("a.yaml").removed()).containsExactly("kinematics.AKinematics");
    assertThat(output.resolve("kinematics").toFile().list())
        .containsExactlyInAnyOrder("BKinematics.java", "CKinematics.java");
    Files.writeString(sources.resolve("a.yaml"), ARM + "name: b");
    assertThatThrownBy(() -> build("a.yaml")).hasMessageContaining("did not write this file");
    assertThat(adopted).hasContent("// mine now");
    assertThat(output.resolve("kinematics/CKinematics.java")).exists();
  }

  @Test
  void aClassThatChangesItsLetterCaseLeavesNoTwin() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM + "name: ur");
    build("a.yaml");
    Files.writeString(sources.resolve("a.yaml"), ARM + "name: UR");
    build("a.yaml");
    assertThat(output.resolve("kinematics").toFile().list()).containsExactly("URKinematics.java");
  }

  @Test
  void aNewDescriptionCannotTakeAnUnchangedOnesClass() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    build("a.yaml");
    Files.writeString(sources.resolve("b.yaml"), ARM + "name: A");
    assertThatThrownBy(() -> build("a.yaml", "b.yaml"))
        .hasMessageContainingAll("b.yaml:3:7", "same class");
  }

  @Test
  void executionsMayDoTheSameWorkOrTakeTurnsFromBuildToBuild() throws IOException {
    Path java = output.resolve("kinematics/ArmKinematics.java");
    Files.writeString(sources.resolve("real.yaml"), ARM + "name: arm");
    Files.writeString(sources.resolve("model.yaml"), ARM.replace("1", "2") + "name: arm");
    Claims claims = new Claims();
    for (String execution : List.of("real", "real", "again")) {
      run(new Execution(execution, claims), "real.yaml");
    }
    run(new Execution("model", new Claims()), "model.yaml");
    assertThat(java).content().contains("A1 = 2.5");
    run(new Execution("real", new Claims()), "real.yaml");
    assertThat(java).content().contains("A1 = 1.5");
  }

  @Test
  void aFolderMustBeAPackageName() throws IOException {
    Files.writeString(Files.createDirectory(sources.resolve("my-arms")).resolve("a.yaml"), ARM);
    assertThatThrownBy(() -> build("my-arms/a.yaml")).hasMessageContaining("set packageName");
  }

  @Test
  void warnsInEveryBuildWhenASubfolderOverridesThePackage() throws IOException {
    Path folder = Files.createDirectories(sources.resolve("com/acme"));
    Files.writeString(folder.resolve("agrees.yaml"), ARM + "package: com.acme");
    Files.writeString(folder.resolve("differs.yaml"), ARM + "package: org.other");
    Files.writeString(folder.resolve("silent.yaml"), ARM);
    for (int i = 0; i < 2; i++) {
      build("com/acme/agrees.yaml", "com/acme/differs.yaml", "com/acme/silent.yaml");
    }
    assertThat(reported)
        .hasSize(2)
        .allSatisfy(
            warning ->
                assertThat(warning.toString())
                    .contains(
                        "differs.yaml:3:10: warning: the subfolder puts the class in com.acme"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"joints": [{"a": 1}]}                              | true
          {"convention": "standard", "rows": [{"alhpa": 1}]}  | true
          {"joints": ["shoulder", "elbow"], "rate": 50}       | false
          {"convention": "camelCase"}                         | false
          [1, 2                                               | false
          """)
  void warnsOfJsonOnlyIfItIsADescription(String text, boolean warned) throws IOException {
    Files.writeString(sources.resolve("file.json"), text);
    assertThat(folder().warnOfJson("file.json").isPresent()).isEqualTo(warned);
  }

  @Test
  void aDamagedIndexCountsAsNone() throws IOException {
    Files.writeString(sources.resolve("a.yaml"), ARM);
    Files.writeString(alone().indexIn(output), "a.yaml=../../x\\t\\u12");
    assertThat(build("a.yaml").changed()).isTrue();
  }

  private Outcome choose(boolean standalone, String... methods) {
    return new GenerateFolderTask(
            folder("arm.yaml"), output, Optional.empty(), List.of(methods), standalone)
        .run(alone(), reported::addAll);
  }

  private Outcome build(String... descriptions) {
    return run(alone(), descriptions);
  }

  private Outcome run(Execution execution, String... descriptions) {
    return new GenerateFolderTask(folder(descriptions), output, Optional.empty(), List.of(), false)
        .run(execution, reported::addAll);
  }

  private DescriptionFolder folder(String... descriptions) {
    return new DescriptionFolder(sources, List.of(descriptions), false);
  }

  private static Execution alone() {
    return new Execution("default", new Claims());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
