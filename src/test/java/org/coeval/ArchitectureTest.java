package org.coeval;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The packages, as the architecture page lists them. */
  private static final List<String> ORDER =
      Pattern.compile("(?m)^\\| `([a-z]+)` \\|")
          .matcher(Assertions.contentOf(new File("docs/architecture.md"), StandardCharsets.UTF_8))
          .results()
          .map(row -> "org.coeval." + row.group(1) + "..")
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
  void thePageListsEveryPackageAndNoOther() {
    assertThat(MAIN.getPackage("org.coeval").getSubpackages())
        .extracting(one -> one.getName() + "..")
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void theLibraryShowsOnlyItsOwnTypesAndJavas() {
    assertThat(
            MAIN.getPackage("org.coeval.api").getClasses().stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName))
        .contains("org.coeval.api")
        .allMatch(name -> name.matches("java\\..*|org\\.coeval\\.api"));
  }

  @Test
  void densitiesAndTheSearchesOverThemKnowNoAstronomy() {
    String[] general = {
      "org.coeval.numeric",
      "org.coeval.parameter",
      "org.coeval.density",
      "org.coeval.inference.genetic",
      "org.coeval.inference.optimise",
      "org.coeval.inference.sample"
    };
    classes()
        .that()
        .resideInAnyPackage(general)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(general)
                .or(resideInAPackage("org.coeval.input"))
                .or(resideOutsideOfPackage("org.coeval..")))
        .check(MAIN);
  }

  @Test
  void theLikelihoodAndTheSimulatorKnowNoTermByName() {
    noClasses()
        .that(
            resideInAPackage("org.coeval.likelihood..")
                .or(simpleName("Simulator"))
                .or(simpleName("MonteCarlo"))
                .or(simpleName("Bounds")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.coeval.model.term")
        .check(MAIN);
  }

  @Test
  void theKernelKnowsNoModel() {
    noClasses()
        .that()
        .resideInAPackage("org.coeval.likelihood.kernel")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.coeval.model..", "org.coeval.parameter", "org.coeval.likelihood")
        .check(MAIN);
  }

  @Test
  void settingsKnowNothingOfOutputOrOfActors() {
    noClasses()
        .that()
        .resideInAPackage("org.coeval.settings")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.coeval.output..", "org.coeval.engine", "org.coeval.remote")
        .check(MAIN);
  }

  @Test
  void onlyTheCommandExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.coeval.cli..")
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(MAIN);
  }

  @Test
  void akkaStaysInTheEngineAndRemote() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.coeval.engine..", "org.coeval.remote..")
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
