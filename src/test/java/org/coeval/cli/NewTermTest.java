package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.coeval.Clusters;
import org.coeval.catalogue.CsvWriter;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Component;
import org.coeval.model.Model;
import org.coeval.output.StarColumns;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.problem.Field;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.simulate.SimulatedStar;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A term and a component that the main source has never heard of, added as the architecture page
 * says.
 */
class NewTermTest {
  private static final Edition EDITION =
      Editions.ALL.latest().withTerms("rigid", new Depth(), new HorizontalBranch());
  private static final Editions EDITIONS =
      new Editions(List.of(Editions.ALL.named("1"), Editions.ALL.named("2"), EDITION));

  private static final String FIT = "fit ~/stars.csv --agents 16 --json --model ";

  @TempDir Path home;

  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(home, false, EDITIONS);
  }

  private static SimulatedCatalogue simulated(int count) {
    Parameters truth = Clusters.TYPICAL.with(Depth.SIGMA, 0.1).with(HorizontalBranch.RATIO, 0.3);
    return new Recipe(
            EDITION.fullestModel(),
            Clusters.POPULATION,
            truth,
            Clusters.WINDOW,
            ErrorLaw.PAPER,
            count,
            0,
            Field::flat,
            false,
            0,
            Optional.empty())
        .draw(1);
  }

  private void write(List<Star> stars) throws IOException {
    StringBuilder table = new StringBuilder(CsvWriter.line(StarColumns.header(Clusters.V_VI)));
    stars.forEach(star -> table.append(CsvWriter.line(StarColumns.cells(star))));
    Files.writeString(home.resolve("stars.csv"), table);
  }

  private static void assertRecovers(JsonNode result, String parameter, double truth) {
    double sigma = Shell.sigma(result, parameter);
    assertThat(sigma).as(parameter).isBetween(0.01 * truth, 0.15 * truth);
    assertThat(Shell.value(result, parameter)).as(parameter).isCloseTo(truth, within(3 * sigma));
  }

  @Test
  void bothAreRecoveredFromTheSimulatorsStars() throws IOException {
    SimulatedCatalogue catalogue = simulated(2000);
    write(catalogue.stars());

    JsonNode result = shell.run(FIT + "rigid --realisations 0 --magnitudes 15:25").json();

    assertRecovers(result, "depth", 0.1);
    assertRecovers(result, "horizontal-branch", 0.3);
    assertThat(catalogue.simulated()).extracting(SimulatedStar::kind).contains("horizontal-branch");
  }

  /** Only the plain cluster is the simulator's. */
  @Test
  void bothAreRecoveredFromStarsThatTheTestDraws() throws IOException {
    Random random = new Random(2);
    Point turnOff = Clusters.sequence(Clusters.POPULATION, Clusters.TYPICAL).turnOff();
    List<Point> places = new ArrayList<>();
    Clusters.stars(Clusters.TYPICAL, 2500, 0, 2)
        .forEach(star -> places.add(new Point(star.magnitude(), star.colour())));
    long evolved = places.stream().filter(place -> place.magnitude() < turnOff.magnitude()).count();
    for (int star = 0; star < evolved / 2; star++) {
      places.add(
          new Point(
              turnOff.magnitude() - 3.5 + 0.1 * random.nextGaussian(),
              turnOff.colour() - 0.4 * random.nextDouble() + 0.02 * random.nextGaussian()));
    }
    write(
        places.stream()
            .map(
                place ->
                    new Star(
                        "",
                        place.magnitude() + 0.08 * random.nextGaussian(),
                        place.colour(),
                        ErrorLaw.PAPER.typical(place.magnitude()),
                        1))
            .toList());

    JsonNode result = shell.run(FIT + "rigid --realisations 0 --magnitudes 15:24.5").json();

    assertRecovers(result, "depth", 0.08);
    assertRecovers(result, "horizontal-branch", 0.5);
  }

  /** The priors are far from the truth, and far narrower than the stars allow. */
  @ParameterizedTest
  @ValueSource(strings = {"rigid", "flexible"})
  void bothTakeAPriorAndSurviveAResume(String model) throws IOException {
    write(simulated(300).stars());
    String whole =
        shell
            .ok(
                FIT
                    + model
                    + " --realisations 3 --magnitudes 15:25 --prior depth=0.14+-0.001 --prior"
                    + " horizontal-branch=0.6+-0.005 --out ~/run")
            .out();
    Path journal = home.resolve("run/journal.jsonl");
    Files.write(journal, Files.readAllLines(journal).subList(0, 2));
    Files.delete(home.resolve("run/result.json"));

    assertThat(shell.ok("status ~/run").out()).contains("2 of 4");
    assertThat(shell.ok("resume ~/run --json").out()).isEqualTo(whole);
    assertThat(Shell.value(Json.parse(whole), "depth")).isCloseTo(0.14, within(0.003));
    assertThat(Shell.value(Json.parse(whole), "horizontal-branch")).isCloseTo(0.6, within(0.015));
  }

  @Test
  void eachStarHasItsProbabilityOfBeingInTheNewComponent() {
    SimulatedCatalogue catalogue = simulated(600);
    Model model = EDITION.model("rigid");
    Component branch = (Component) model.terms().get(model.terms().size() - 1);

    List<StarProbabilities> stars =
        StarProbabilities.all(Clusters.problem(model, catalogue.stars()), catalogue.truth());

    for (int star = 0; star < stars.size(); star++) {
      boolean drawn = catalogue.simulated().get(star).kind().equals(branch.kind());
      assertThat(stars.get(star).of(branch)).isCloseTo(drawn ? 1 : 0, within(0.01));
    }
  }

  @Test
  void anEarlierEditionHasNeither() throws IOException {
    write(simulated(100).stars());

    assertThat(shell.run(FIT + "rigid --edition 2 --prior depth=0.1+-0.01").err())
        .contains("no parameter depth under this --stages or --edition");
    assertThat(shell.run(FIT + "paper --fix horizontal-branch=1").err())
        .contains("no parameter horizontal-branch. Use --model rigid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Depth", "HorizontalBranch"})
  void theArchitecturePageShowsIt(String name) throws IOException {
    String source = Files.readString(Path.of("src/test/java/org/coeval/cli", name + ".java"));

    assertThat(Path.of("docs/architecture.md"))
        .content()
        .contains(source.substring(source.indexOf("/**")));
  }
}
