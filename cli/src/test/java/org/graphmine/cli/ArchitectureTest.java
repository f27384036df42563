package org.graphmine.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphmine.api.Graphmine;
import org.graphmine.api.Result;
import org.graphmine.engine.Task;
import org.graphmine.engine.launch.RunFailedException;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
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
        .layer("tumours")
        .definedBy("org.graphmine.tumours..")
        .layer("api")
        .definedBy("org.graphmine.api..")
        .layer("report")
        .definedBy("org.graphmine.report..")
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
        .whereLayer("tumours")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("api")
        .mayOnlyBeAccessedByLayers("cli", "tumours")
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("cli", "tumours", "api")
        .whereLayer("computations")
        .mayOnlyBeAccessedByLayers("cli", "api", "report")
        .whereLayer("partitioners")
        .mayOnlyBeAccessedByLayers("cli", "api", "report")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers(
            "cli", "tumours", "api", "report", "computations", "partitioners")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.graphmine.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void aPackageHasAtMostTwentyFiles() {
    Map<String, Long> files =
        topLevelClasses()
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    assertThat(files)
        .isNotEmpty()
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            topLevelClasses()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theCommandStartsNoJobItself() {
    noClasses()
        .that()
        .resideInAPackage("org.graphmine.cli..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "org.graphmine.engine.run..",
                    "org.graphmine.engine.launch..",
                    "org.graphmine.formats.read..")
                .and(not(type(RunFailedException.class))))
        .check(PRODUCT);
  }

  @Test
  void theCommandTheLibraryAndTheReportReadRecordsInsteadOfKeys() {
    noClasses()
        .that()
        .resideInAnyPackage("org.graphmine.cli..", "org.graphmine.report..")
        .or()
        .belongToAnyOf(Result.class, Graphmine.class)
        .should()
        .callMethodWhere(
            target(owner(type(Summary.class))).and(target(nameMatching("get.*|has|find"))))
        .check(PRODUCT);
  }

  @Test
  void everyTaskHasAVerbAndARecordThatTheReportShows() {
    List<JavaClass> tasks =
        topLevelClasses()
            .filter(
                type ->
                    type.isAssignableTo(Task.class)
                        && !type.getPackageName().startsWith("org.graphmine.engine"))
            .toList();

    assertThat(tasks)
        .isNotEmpty()
        .allSatisfy(
            task -> {
              JavaParameterizedType found =
                  (JavaParameterizedType)
                      task.getMethod("findResult", ResultView.class).getReturnType();
              JavaClass result = found.getActualTypeArguments().get(0).toErasure();
              assertThat(result.isRecord()).as("%s is a record", result).isTrue();
              assertThat(packagesThatUse(result))
                  .as("the users of %s", result)
                  .anyMatch(name -> name.startsWith("org.graphmine.report"));
              assertThat(packagesThatUse(task))
                  .as("the users of %s", task)
                  .anyMatch(name -> name.startsWith("org.graphmine.cli"));
            });
  }

  private static Stream<JavaClass> topLevelClasses() {
    return PRODUCT.stream().filter(JavaClass::isTopLevelClass);
  }

  private static Stream<String> packagesThatUse(JavaClass type) {
    return type.getDirectDependenciesToSelf().stream()
        .map(use -> use.getOriginClass().getPackageName());
  }
}
