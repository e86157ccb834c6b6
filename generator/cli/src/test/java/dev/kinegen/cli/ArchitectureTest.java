package dev.kinegen.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kinegen.internal.importing.ImportTask;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void theCommandLineSeesOnlyTheTasks() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.kinegen.internal..")
                .and(resideOutsideOfPackage("dev.kinegen.internal.tasks"))
                .and(not(equivalentTo(ImportTask.class))))
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.kinegen.cli"));
  }
}
