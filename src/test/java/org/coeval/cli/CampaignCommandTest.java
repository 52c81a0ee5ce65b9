package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.model.ClusterParameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignCommandTest {
  private static final String SMALL =
      "model = paper\nagents = 16\nrealisations = 3\nsimulate.stars = 200\n";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(home);
  }

  private Shell.Reply run(String campaign, String options) throws IOException {
    Files.writeString(home.resolve("campaign.conf"), SMALL + campaign);
    return shell.run("campaign ~/campaign.conf " + options);
  }

  @Test
  void aSimulatedCaseReportsTheMeanBiasAndScatterOfItsRealisations() throws IOException {
    JsonNode result =
        run("cases = [ { name = one, realisations = 6, simulate.age = 7 } ]", "--json --out ~/run")
            .json()
            .at("/cases/0");
    List<String> rows = Files.readAllLines(home.resolve("run/realisations.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf("age");
    double[] ages =
        rows.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
            .toArray();
    assertThat(ages).hasSize(6).doesNotHaveDuplicates();
    assertThat(result.at("/truth/age").asDouble()).isEqualTo(7);
    assertThat(Shell.value(result, "age"))
        .isCloseTo(StatUtils.mean(ages), within(1e-7))
        .isCloseTo(7, within(0.3));
    assertThat(result.at("/parameters/age/bias").asDouble())
        .isCloseTo(StatUtils.mean(ages) - 7, within(1e-7));
    assertThat(Shell.sigma(result, "age"))
        .isCloseTo(Math.sqrt(StatUtils.variance(ages)), within(1e-7));
    assertThat(result.at("/covariance/matrix/0/0").asDouble())
        .isCloseTo(StatUtils.variance(ages), within(1e-7));
    assertThat(List.of(result.get("finished").asInt(), result.get("failed").asInt()))
        .containsExactly(6, 0);
  }

  @Test
  void sweepsMultiplyOutAndLayersWinInOrder() throws IOException {
    String campaign =
        """
        simulate.age = 5
        cases = [
          { name = a, realisations = 9, simulate.feh = -1, sweep {
              simulate.offset = [18, 19]
              fix.feh = [-1, -0.9] } }
          { simulate.age = 6 }
        ]
        """;
    JsonNode cases = run(campaign, "--json --realisations 1").json().get("cases");
    assertThat(cases.findValuesAsText("name"))
        .containsExactly(
            "a, simulate.offset=18, fix.feh=-1",
            "a, simulate.offset=18, fix.feh=-0.9",
            "a, simulate.offset=19, fix.feh=-1",
            "a, simulate.offset=19, fix.feh=-0.9",
            "case 2");
    assertThat(cases.findValuesAsText("finished")).containsOnly("1");
    assertThat(cases.at("/3/truth/offset").asDouble()).isEqualTo(19);
    assertThat(Shell.value(cases.get(3), "feh")).isEqualTo(-0.9);
    assertThat(List.of(cases.at("/0/truth/age").asDouble(), cases.at("/4/truth/age").asDouble()))
        .containsExactly(5.0, 6.0);
  }

  @Test
  void starsCanBeMadeUnderOtherAssumptionsThanTheyAreFittedWith() throws IOException {
    JsonNode result =
        run(
                "cases = [ { alpha = 0, simulate { alpha = 0.4, feh = -1.5, stars = 1500 } } ]",
                "--json")
            .json();
    // Salaris et al. 1993: [alpha/Fe] = 0.4 raises Z by log(0.638 * 2.512 + 0.362) = 0.293.
    assertThat(result.at("/cases/0/parameters/feh/bias").asDouble()).isCloseTo(0.293, within(0.06));
  }

  @Test
  void aSweptRealClusterGivesItsSpreadAsASystematicError() throws IOException {
    shell.ok("simulate --stars 300 --out ~/stars.csv");
    JsonNode result =
        run(
                "cases = [ { name = real, catalogue = stars.csv, realisations = 0, sweep.fix.age ="
                    + " [10, 11, 12] } ]",
                "--json")
            .json();
    assertThat(result.at("/systematics/0/name").asText()).isEqualTo("real");
    assertThat(
            List.of(
                Shell.value(result.at("/systematics/0"), "age"),
                Shell.sigma(result.at("/systematics/0"), "age")))
        .containsExactly(11.0, 1.0);
  }

  @Test
  void monteCarloIntervalsHoldTheTruthAboutTwoTimesInThree() throws IOException {
    JsonNode result =
        run(
                "cases = [ { model = rigid, realisations = 24, error-realisations = 6, fix {"
                    + " binaries = 0, wide-errors = 0, completeness = 1 } } ]",
                "--json")
            .json()
            .at("/cases/0");
    double coverage =
        ClusterParameters.MAIN.stream()
            .mapToDouble(p -> result.at("/parameters/" + p + "/coverage").asDouble())
            .average()
            .orElseThrow();
    assertThat(result.get("errors").asText()).isEqualTo("monte-carlo");
    // Student's t with five degrees of freedom gives 0.64, and 24 clusters scatter that by 0.1.
    assertThat(coverage).isBetween(0.42, 0.86);
  }

  @Test
  void namesStayTextInTheTablesAndTheResumeCommand() throws IOException {
    run(
            "cases = [ { name = \"\"\"=50% \\input{x}, \"b\" & $y_\"\"\" } ]",
            "--json --realisations 1 --out ~/run")
        .json();
    assertThat(home.resolve("run/table.tex"))
        .content()
        .contains("{=50\\% \\textbackslash{}input\\{x\\}, \"b\" \\& \\$y\\_}");
    assertThat(home.resolve("run/cases.csv"))
        .content()
        .contains("\n\"'=50% \\input{x}, \"\"b\"\" & $y_\",age,");
    assertThat(ConsoleProgress.resumeCommand(Path.of("/a b/it's $x")))
        .isEqualTo("coeval resume '/a b/it'\\''s $x'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void aCampaignReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
    String text =
        (SMALL + "cases = [ { name = \"Gr\u00f6\u00dfe\", realisations = 1 } ]\n")
            .replace("\n", "\r\n");
    Files.writeString(home.resolve("saved.conf"), text, Charset.forName(encoding));
    assertThat(shell.run("campaign ~/saved.conf --json").json().at("/cases/0/name").asText())
        .isEqualTo("Gr\u00f6\u00dfe");
  }

  @Test
  void aDryRunListsTheCasesAndWritesNothing() throws IOException {
    Shell.Reply reply =
        run(
            "cases = [ { name = a, error-realisations = 4, sweep.simulate.age = [4, 8] } ]",
            "--dry-run");
    assertThat(reply.out())
        .contains("a, simulate.age=8: 200 simulated stars, paper; 15 fits")
        .containsPattern("2 cases, 30 fits, about \\d+ ");
    assertThat(home.resolve("runs")).doesNotExist();
  }

  @Test
  void theShippedSmallCampaignRunsOnTheBuiltInModel() throws IOException {
    JsonNode cases =
        shell.run("campaign conf/small-campaign.conf --realisations 3 --json").json().get("cases");
    assertThat(cases.at("/1/parameters/offset/bias").asDouble())
        .as("binaries left out")
        .isLessThan(-0.01);
    assertThat(cases.at("/2/parameters/offset/bias").asDouble())
        .as("binaries modelled")
        .isCloseTo(0, within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          cases = [ {}, { simulate.agee = 3 } ]           | line 5, simulate.agee: there is no such setting. Did you mean age?
          cases = [ { sweep.modle = [rigid] } ]           | Did you mean model?
          cases = [ { sweep.model = rigid } ]             | give a list
          cases = [ {}, { sweep.simulate.age = [5, 50] } ] | 50 is outside the isochrone grid
          cases = [ {}, { catalogue = absent.csv } ]      | absent.csv
          cases = [ { name = a }, { name = a } ]          | two cases are named
          cases = [ { threads = 2 } ]                     | whole run
          cases = [ 3 ]                                   | give a block
          cases = [ { realisations = 2000000 } ]          | limits.realisations
          cases = [ { catalogue = a.csv, simulate.age = 3 } ] | either
          casse = []                                      | Did you mean cases?
          seed = 1                                        | no cases
          """)
  void theWholeFileIsCheckedBeforeWorkStarts(String campaign, String cause) throws IOException {
    Shell.Reply reply = run(campaign, "");
    assertThat(reply.err()).contains(cause);
    assertThat(reply.code()).isEqualTo(2);
    assertThat(home.resolve("runs")).doesNotExist();
  }

  @Test
  void realisationsThatCannotBeFittedAreRecordedWhileTheRestGoOn() throws IOException {
    // About half of the catalogues have too few stars in this window. Their seeds decide which.
    String campaign =
        "cases = [ { realisations = 12, magnitudes = \"15:24\", simulate.magnitudes = \"15:25\","
            + " limits.least-stars = %d } ]";
    int least = 130;
    Shell.Reply reply = run(campaign.formatted(least), "--json");
    while (reply.code() == 2 && least > 50) {
      reply = run(campaign.formatted(--least), "--json");
    }
    JsonNode result = new ObjectMapper().readTree(reply.out()).at("/cases/0");
    assertThat(reply.code()).isEqualTo(3);
    assertThat(result.get("failed").asInt())
        .isBetween(1, 11)
        .isEqualTo(12 - result.get("finished").asInt());
    assertThat(Shell.value(result, "age")).isCloseTo(10.9, within(1.0));
  }
}
