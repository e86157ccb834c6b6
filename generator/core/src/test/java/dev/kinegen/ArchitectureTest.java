package dev.kinegen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kinegen.testing.Arms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.kinegen");

  /** A package may use only those before it. */
  private static final List<String> STAGES =
      List.of(
          "exact",
          "input.source",
          "input.value",
          "input.log",
          "input.description",
          "reference",
          "calibrate",
          "program",
          "derive.model",
          "derive.plan",
          "derive.batch",
          "derive.inverse",
          "derive.dynamics",
          "derive.symbolic",
          "listing",
          "check",
          "compilation",
          "print.infix",
          "print.formula",
          "print.java",
          "print.functions",
          "print.c",
          "print.python",
          "print.equations",
          "print.urdf",
          "print.calibration",
          "tasks.files",
          "tasks.starter");

  @Test
  void dataFlowsOneWay() {
    slices().matching("dev.kinegen.internal.(**)").should().beFreeOfCycles().check(CORE);
    for (int i = 0; i < STAGES.size() - 1; i++) {
      forbid(STAGES.get(i), STAGES.subList(i + 1, STAGES.size()));
    }
  }

  /** Reads the sources, since a constant leaves no dependency in the bytecode. */
  @Test
  void noStageImportsTheTasks() throws IOException {
    Path internal = Path.of("src/main/java/dev/kinegen/internal");
    try (Stream<Path> files = Files.walk(internal)) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> !file.startsWith(internal.resolve("tasks"))))
          .isNotEmpty()
          .filteredOn(file -> Arms.text(file).contains("dev.kinegen.internal.tasks"))
          .isEmpty();
    }
  }

  @Test
  void theReferenceAndTheCompilerShareNoAlgebra() {
    for (String stage :
        List.of(
            "derive.model",
            "derive.plan",
            "derive.symbolic",
            "derive.batch",
            "derive.dynamics",
            "program")) {
      forbid(stage, List.of("reference"));
    }
  }

  @Test
  void noStageAfterTheModelSeesTheConvention() {
    for (String stage :
        List.of("derive.plan", "derive.symbolic", "derive.batch", "program", "derive.inverse")) {
      forbid(stage, List.of("input.description"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.matheclipse.., derive.symbolic",
    "com.palantir.javapoet.., print.java",
    "com.fasterxml.., input.source",
    "org.yaml.., input.source",
    "org.apache.commons.csv.., input.log",
    "org.hipparchus.optim.., calibrate",
    "ch.obermuhlner.., exact"
  })
  void oneStageSeesEachLibrary(String library, String stage) {
    noClasses()
        .that()
        .resideOutsideOfPackage(internal(stage))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CORE);
  }

  private static void forbid(String stage, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage(internal(stage))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.stream().map(ArchitectureTest::internal).toArray(String[]::new))
        .check(CORE);
  }

  private static String internal(String stage) {
    return "dev.kinegen.internal." + stage + "..";
  }
}
