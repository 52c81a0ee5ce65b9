package org.coeval;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.model.Resolution;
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

  /** Others get one from the settings, or for a default, and ask it for a part. */
  @Test
  void onlyTheEditionsPackageAsksWhichEditionItIs() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.coeval.edition..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.coeval.edition.first")
        .check(MAIN);
    assertThat(callersOf(Edition.class, "number"))
        .containsExactlyInAnyOrder("ResultJson", "Settings");
    assertThat(callersOf(Edition.class, "toString|equals|hashCode")).isEmpty();
    assertThat(callersOf(Editions.class, "named|oldest")).containsExactly("Settings");
    assertThat(callersOf(Editions.class, "latest"))
        .containsExactlyInAnyOrder("Settings", "Options", "Coeval");
    assertThat(MAIN.get(Editions.class).getFields())
        .filteredOn(field -> field.getRawType().isEquivalentTo(Edition.class))
        .isNotEmpty()
        .allMatch(field -> field.getModifiers().contains(JavaModifier.PRIVATE));
  }

  /** Those would tell an edition by its grids or its arithmetic. */
  @Test
  void nobodyAsksWhichOfAnEditionsPartsItHas() {
    assertThat(callersOf(ImportRules.class, "format")).containsExactly("GridAssembler");
    noClasses()
        .that()
        .resideOutsideOfPackage("org.coeval.edition..")
        .and()
        .doNotBelongToAnyOf(Resolution.class)
        .should()
        .accessFieldWhere(
            JavaAccess.Predicates.targetOwner(JavaClass.Predicates.equivalentTo(Resolution.class)))
        .check(MAIN);
  }

  /** Outside the editions' package and the class itself. */
  private static List<String> callersOf(Class<?> owner, String methods) {
    return MAIN.get(owner).getAccessesToSelf().stream()
        .filter(access -> !(access instanceof JavaFieldAccess) && access.getName().matches(methods))
        .map(JavaAccess::getOriginOwner)
        .filter(
            caller ->
                !caller.getPackageName().startsWith("org.coeval.edition")
                    && !caller.isEquivalentTo(owner))
        .map(JavaClass::getSimpleName)
        .distinct()
        .toList();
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
