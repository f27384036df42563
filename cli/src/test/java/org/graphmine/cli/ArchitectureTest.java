package org.graphmine.cli;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/graphmine/testing/"))
          .importPackages("org.graphmine");

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("org.graphmine.cli..")
        .layer("api")
        .definedBy("org.graphmine.api..")
        .layer("computations")
        .definedBy("org.graphmine.computations..")
        .layer("partitioners")
        .definedBy("org.graphmine.partitioners..")
        .layer("engine")
        .definedBy("org.graphmine.engine..")
        .layer("formats")
        .definedBy("org.graphmine.formats..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("api")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("computations")
        .mayOnlyBeAccessedByLayers("cli", "api")
        .whereLayer("partitioners")
        .mayOnlyBeAccessedByLayers("cli", "api")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("cli", "api", "computations", "partitioners")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.graphmine.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
