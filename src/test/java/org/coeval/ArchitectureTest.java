package org.coeval;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      Stream.of(
              "input",
              "photometry",
              "catalogue",
              "isochrone",
              "population",
              "likelihood",
              "search",
              "result",
              "report",
              "engine",
              "cluster",
              "settings",
              "run",
              "cli")
          .map(name -> "org.coeval." + name + "..")
          .toList();

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.coeval");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(MAIN);
    for (int layer = 0; layer < ORDER.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(layer + 1, ORDER.size()).toArray(String[]::new))
          .check(MAIN);
    }
  }

  @Test
  void akkaStaysInTheEngineAndTheCluster() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.coeval.engine..", "org.coeval.cluster..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("akka..", "scala..")
        .check(MAIN);
  }

  @Test
  void theScienceUsesNoFunctionWhoseBitsDependOnTheMachine() {
    for (String name : List.of("exp", "log", "log10", "sin", "cos", "cbrt")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("org.coeval.cli..")
          .should()
          .callMethod(Math.class, name, double.class)
          .orShould()
          .callMethod(Math.class, "pow", double.class, double.class)
          .check(MAIN);
    }
  }
}
