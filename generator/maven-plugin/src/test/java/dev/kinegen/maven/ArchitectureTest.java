package dev.kinegen.maven;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  @Test
  void thePluginSeesOnlyTheTasks() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.kinegen.internal..")
                .and(resideOutsideOfPackage("dev.kinegen.internal.tasks")))
        .check(new ClassFileImporter().importPackages("dev.kinegen.maven"));
  }

  /** This class path holds all that is shaded into the plugin's jar. */
  @ParameterizedTest
  @ValueSource(
      strings = {"dev.kinegen.internal.importing.Importer", "org.apache.commons.csv.CSVFormat"})
  void thePluginDoesNotCarryTheImporter(String type) {
    assertThatThrownBy(() -> Class.forName(type)).isInstanceOf(ClassNotFoundException.class);
  }
}
