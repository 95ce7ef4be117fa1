package org.graunt.runner;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.graunt.api.plugin.Stored;
import org.graunt.study.internal.plugin.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses GRAUNT = importGraunt();
  private static final String RUNNER = "org.graunt.runner..";

  private static JavaClasses importGraunt() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(location -> !location.contains("testkit"))
        .importPackages("org.graunt");
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.graunt.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.graunt.api..", "java..", "org.jspecify..")
        .check(GRAUNT);
  }

  @ParameterizedTest
  @CsvSource({
    "numerics, numerics",
    "core, api numerics",
    "io, api",
    "experience, api numerics",
    "report, api",
    "leecarter, api numerics core",
    "coda, api numerics core",
    "copula, api numerics core",
    "multinomial, api numerics core",
    "improvement, api numerics core",
    "statespace, api numerics core",
    "closure, api numerics core",
    "study, api numerics core experience io",
    "guice, api core study",
    "workbench, api core study report",
    "runner, guice api numerics core experience io study report workbench"
  })
  void arrowsPointOneWay(String module, String below) {
    String[] allowed =
        Stream.of((module + " " + below).split(" "))
            .map(name -> "org.graunt." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .dependOnClassesThat(resideInAPackage("org.graunt..").and(resideOutsideOfPackages(allowed)))
        .check(GRAUNT);
  }

  @Test
  void noClosureImportsAnother() {
    slices().matching("org.graunt.closure.(*)..").should().notDependOnEachOther().check(GRAUNT);
  }

  @Test
  void onlyTheRunnerAndTheGuiceModuleKnowGuiceAndPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackages(RUNNER, "org.graunt.guice..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "jakarta.inject..", "picocli..")
        .check(GRAUNT);
  }

  @Test
  void theCommandLineCanDoNothingThatAnEmbedderCannot() {
    noClasses()
        .that()
        .resideInAnyPackage(RUNNER, "org.graunt.guice..", "org.graunt.workbench..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.graunt..internal..")
        .check(GRAUNT);
  }

  /** The exceptions are forced by released types, and docs/architecture.md gives their reasons. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.graunt.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(name("org.graunt.core.Run"), resideInAPackage("org.graunt.core.analysis"))
        .ignoreDependency(
            resideInAPackage("..internal.."),
            nameMatching(
                "org.graunt.(copula.Family|coda.Coda\\$\\w+|multinomial.Multinomial\\$\\w+)"))
        .check(GRAUNT);
  }

  @ParameterizedTest
  @CsvSource({"leecarter", "coda", "copula", "multinomial", "improvement", "statespace", "closure"})
  void builtInMethodsHaveNoPrivateDoor(String module) {
    String own = "org.graunt." + module + "..";
    noClasses()
        .that()
        .resideInAPackage(own)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.graunt..internal..").and(resideOutsideOfPackages(own)))
        .check(GRAUNT);
  }

  @Test
  void onlyStudiesLookPluginsUp() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.graunt.study..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ServiceLoader.class)
        .check(GRAUNT);
  }

  @Test
  void libraryCodeNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(RUNNER)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(GRAUNT);
  }

  @Test
  void randomnessIsNeverUnseeded() {
    noClasses()
        .should()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("ThreadLocalRandom")
        .check(GRAUNT);
  }

  @Test
  void nothingIsReadByJavaSerialisation() {
    noClasses().should().dependOnClassesThat().haveSimpleName("ObjectInputStream").check(GRAUNT);
  }

  @Test
  void everyStoredRecordIsListedByAPlugin() {
    assertThat(Catalogue.installed().storedTypes().values())
        .extracting(Class::getName)
        .containsAll(
            GRAUNT.stream()
                .filter(type -> type.isAnnotatedWith(Stored.class))
                .map(JavaClass::getName)
                .toList());
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    assertThat(
            GRAUNT.stream()
                .filter(ArchitectureTest::isPromised)
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(code -> code.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    code ->
                        code.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal)))
        .isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.graunt\\..*\\binternal\\b.*");
  }

  private static boolean isPromised(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !isInternal(type)
        && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
  }
}
