package dev.kinegen.maven;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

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
}
