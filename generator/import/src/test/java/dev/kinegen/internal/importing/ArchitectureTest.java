package dev.kinegen.internal.importing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses IMPORTER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.kinegen.internal.importing");

  @Test
  void dataFlowsOneWay() {
    slices().matching("dev.kinegen.internal.(**)").should().beFreeOfCycles().check(IMPORTER);
    noClasses()
        .that()
        .doNotBelongToAnyOf(ImportTask.class)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.kinegen.internal..")
                .and(
                    resideOutsideOfPackages(
                        "..exact", "..input..", "..reference", "..importing..")))
        .check(IMPORTER);
  }

  @Test
  void theCoresLibrariesStayInTheirStages() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.matheclipse..",
            "com.palantir..",
            "com.fasterxml..",
            "org.yaml..",
            "ch.obermuhlner..")
        .check(IMPORTER);
  }
}
