package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  private static final String QUICK = " --model paper --realisations 0 --json";

  @TempDir static Path home;
  private static Shell shell;

  @BeforeAll
  static void simulate() {
    shell = new Shell(home);
    shell.ok(
        "simulate --age 8 --feh -1 --offset 17 --excess 0.2 --errors paper@23.2 --stars 800 --out"
            + " ~/stars.csv");
  }

  @Test
  void aFitRecoversTheInputAndFillsItsRunFolder() throws IOException {
    Shell.Reply reply =
        shell.run(
            "fit ~/stars.csv --model rigid --magnitudes 13:23.2 --realisations 8 --out ~/whole"
                + " --json");
    JsonNode result = reply.json();
    Map.of("age", 8.0, "feh", -1.0, "offset", 17.0, "excess", 0.2, "ebv", 0.16, "modulus", 16.5)
        .forEach(
            (name, truth) ->
                assertThat(Shell.value(result, name))
                    .as(name)
                    .isCloseTo(truth, within(5 * Shell.sigma(result, name) + 0.002)));
    assertThat(Shell.sigma(result, "age")).isBetween(0.02, 0.4);
    assertThat(result.at("/covariance/matrix/0/0").asDouble())
        .isCloseTo(Math.pow(Shell.sigma(result, "age"), 2), withinPercentage(1e-4));
    assertThat(result.get("errors").asText()).isEqualTo("monte-carlo");
    assertThat(reply.warningCodes()).containsExactly("builtin-isochrones");
    assertThat(reply.out()).doesNotContain(home.toString());
    Path run = home.resolve("whole");
    assertThat(run.resolve("result.json")).hasContent(reply.out());
    assertThat(Files.readAllLines(run.resolve("journal.jsonl"))).hasSize(9);
    List<String> realisations = Files.readAllLines(run.resolve("realisations.csv"));
    double[] errors =
        realisations.stream()
            .skip(1)
            .mapToDouble(
                row ->
                    Math.abs(
                        Double.parseDouble(row.split(",", -1)[3]) - Shell.value(result, "age")))
            .sorted()
            .toArray();
    assertThat(errors).hasSize(8);
    // Eight errors cut the line into nine equally likely parts, and 68% is just over six of them.
    assertThat(result.at("/parameters/age/interval/1").asDouble() - Shell.value(result, "age"))
        .isBetween(errors[5], errors[6]);
    assertThat(Files.readAllLines(run.resolve("stars.csv")))
        .hasSize(801)
        .startsWith("id,V,e_V,V-I,e_V-I,p_member,p_binary,mass,residual,p_helium,depth,p_prior");
    assertThat(List.of("trace.csv", "isochrone.csv", "provenance.json", "run.log"))
        .allSatisfy(name -> assertThat(run.resolve(name)).isNotEmptyFile());
  }

  @Test
  void theSameSeedGivesTheSameBytesOnOneAndTwoThreadsAndFromRunConf() {
    String command = "fit ~/stars.csv --realisations 3 --json --prior feh=-1+-0.1 --seed ";
    String one = shell.ok(command + "5 --threads 1 --out ~/first").out();
    assertThat(shell.ok(command + "5 --threads 2").out()).isEqualTo(one);
    assertThat(shell.ok("fit --config ~/first/run.conf").out()).isEqualTo(one);
    assertThat(shell.ok(command + "6").out()).isNotEqualTo(one);
  }

  @Test
  void curvatureErrorsAgreeWithMonteCarloOnes() throws IOException {
    String command =
        "fit ~/stars.csv --model rigid --fix binaries=0 --fix wide-errors=0 --json --realisations ";
    JsonNode curvature = shell.run(command + 0).json();
    assertThat(curvature.get("errors").asText()).isEqualTo("curvature");
    assertThat(Shell.sigma(curvature, "age") / Shell.sigma(shell.run(command + 30).json(), "age"))
        .isBetween(0.65, 1.5);
  }

  @Test
  void rowsWithoutAMeasurementAreCountedAndChangeNothing() throws IOException {
    Files.writeString(
        home.resolve("gaps.csv"),
        Files.readString(home.resolve("stars.csv"))
            + "a,,0.1,0.5,0.1,,,\nb,20,0.1,NaN,0.1,,,\nc,99.999,9.999,0.5,0.1,,,\n");
    JsonNode clean = shell.run("fit ~/stars.csv --magnitudes 13:23" + QUICK).json();
    JsonNode gaps = shell.run("fit ~/gaps.csv --magnitudes 13:23" + QUICK).json();
    assertThat(gaps.get("parameters")).isEqualTo(clean.get("parameters"));
    assertThat(gaps.at("/stars/read").asInt()).isEqualTo(803);
    assertThat(gaps.at("/stars/dropped/missing value").asInt()).isEqualTo(3);
    assertThat(
            gaps.at("/stars/used").asInt() + gaps.at("/stars/dropped/outside the window").asInt())
        .isEqualTo(800);
  }

  @Test
  void theCommandLineWinsOverASettingsFileWhosePathsAreItsOwn() throws IOException {
    Files.writeString(
        home.resolve("fit.conf"),
        "catalogue = stars.csv\n"
            + "magnitudes = [13, 23]\n"
            + "fix { age = 5, excess = 0.21 }\n"
            + "prior.feh = \"-2+-0.01\"\n");
    JsonNode result = shell.run("fit --config ~/fit.conf --fix age=8 --fix feh=-1" + QUICK).json();
    assertThat(
            List.of(
                Shell.value(result, "age"),
                Shell.value(result, "feh"),
                Shell.value(result, "excess")))
        .containsExactly(8.0, -1.0, 0.21);
    assertThat(Shell.sigma(result, "age")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fit ~/absent.csv                                    | absent.csv
          fit ~/stars.csv --diagram V,V-R                     | band R
          fit ~/stars.csv --magnitudes 2:5                    | window is empty
          fit ~/stars.csv --magnitudes 20:13                  | smaller number first
          fit ~/stars.csv --fix age=45                        | age: 45.0 is outside the isochrone grid
          fit ~/stars.csv --range age=30:40                   | outside the isochrone grid
          fit ~/stars.csv --prior logz=-9+-0.1                | outside the isochrone grid
          simulate --age 45                                   | --age: 45 is outside the isochrone grid
          simulate --feh -1 --logz -3                         | only one
          simulate --out ~/stars.csv                          | already there
          simulate --errors small                             | not an error law
          fit ~/stars.csv --out ~                             | not an empty folder
          fit ~/stars.csv --model flexibel                    | Did you mean flexible?
          fit ~/stars.csv --prior feh=-1                      | MEAN+-SIGMA
          fit ~/stars.csv --prior feh=-1+-0                   | above zero
          fit ~/stars.csv --fix agee=3                        | Did you mean age?
          fit ~/stars.csv --fix age=NaN                       | 'NaN' is not a number
          fit ~/stars.csv --fix age=3 --fix age=4             | twice
          fit ~/stars.csv --fix feh=-1 --prior logz=-3+-0.1   | logz is fixed
          fit ~/stars.csv --fix feh=-1 --fix logz=-2          | disagrees
          fit ~/stars.csv --fix binaries=2                    | outside its possible values
          fit ~/stars.csv --model paper --fix binaries=0.3    | Use --model rigid
          fit ~/stars.csv --realisations 2.5                  | not a whole number
          fit ~/stars.csv --realisations 2000000              | limits.realisations
          fit ~/stars.csv --set limits.row=5                  | Did you mean rows?
          fit ~/stars.csv --completeness-table ~/stars.csv    | stars.csv, line 2
          fit ~/stars.csv --config ~/absent.conf              | absent.conf
          fit ~/stars.csv --sede 4                            | --seed
          fit                                                 | name the catalogue
          """)
  void aMistakeGetsExitCodeTwoAndItsCauseAndChangesNothing(String command, String cause)
      throws IOException {
    long before = filesInHome();
    Shell.Reply reply = shell.run(command);
    assertThat(reply.err())
        .contains(cause)
        .doesNotContain("Exception")
        .hasLineCount((int) Math.min(3, reply.err().lines().count()));
    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.out()).isEmpty();
    assertThat(filesInHome()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          realisatons = 3                              | line 2, realisatons: there is no such setting. Did you mean realisations?
          magnitudes = 13:20                           | Put quotes
          prior = 3                                    | give a block
          include url("http://127.0.0.1:9/more.conf")  | only local files
          include "http://127.0.0.1:9/more.conf"       | only local files
          include "bad.conf"                           | includes itself
          out = ${HOME}                                | HOME
          """)
  void aMistakeInASettingsFileIsPointedOut(String line, String cause) throws IOException {
    Files.writeString(home.resolve("bad.conf"), "seed = 2\n" + line + "\n");
    Shell.Reply reply = shell.run("fit ~/stars.csv --config ~/bad.conf");
    assertThat(reply.err()).contains("bad.conf", cause);
    assertThat(reply.code()).isEqualTo(2);
  }

  @Test
  void starsThatAllHaveOneMagnitudeAreRefused() throws IOException {
    Files.writeString(home.resolve("same.csv"), "V,V-I\n" + "18.0,0.7\n".repeat(20));
    Shell.Reply reply = shell.run("fit ~/same.csv");
    assertThat(reply.err()).contains("every star in the window has magnitude 18.0");
    assertThat(reply.code()).isEqualTo(2);
  }

  @Test
  void theDemoPrintsTheInputBesideTheResult() {
    Shell.Reply reply =
        shell.ok("demo --realisations 0 --set simulate.age=6 --set simulate.feh=-0.8");
    assertThat(reply.out())
        .contains("input", "result")
        .containsPattern("age \\(Gyr\\) +6\\.0+ +(5\\.[7-9]|6\\.[0-2])\\d+ \\+- 0\\.");
  }

  @Test
  void aSimulationClaimsNoTrueMass() throws IOException {
    String out = shell.ok("demo --realisations 0 --set simulate.stars=200 --out ~/massless").out();
    Files.writeString(
        home.resolve("massless.conf"), "cases = [ { model = paper, simulate.stars = 200 } ]");
    JsonNode campaign = shell.run("campaign ~/massless.conf --realisations 2 --json").json();

    assertThat(out).containsPattern("cluster-mass \\(Msun\\) +\\d+ \\+- ");
    for (JsonNode result : List.of(Json.read(home.resolve("massless/result.json")), campaign)) {
      assertThat(result.findValue("truth").fieldNames())
          .toIterable()
          .contains("age", "av")
          .doesNotContain("cluster-mass");
    }
  }

  private static long filesInHome() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.count();
    }
  }
}
