package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coeval.CsvRows;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Parallaxes, other scales and the mass on the built-in model; young stars and clumps on PARSEC.
 */
class OpenClustersTest {
  private static final String NEARBY =
      "simulate --out ~/stars.csv --age 0.5 --feh 0 --offset 10.25 --excess 0.1 --errors 0.01"
          + " --stars 150 ";
  private static final String FIT = "fit ~/stars.csv --realisations 0 --json ";

  private static final Map<String, JsonNode> CONES = new HashMap<>();

  @TempDir static Path shared;
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(home);
  }

  private static String parsec() {
    if (!Files.exists(shared.resolve("isochrones/parsec.grid"))) {
      new Shell(shared)
          .ok(
              "isochrones import "
                  + ReferenceData.path("isochrones/parsec/cmd36-gaia-edr3")
                  + " --name parsec");
    }
    return " --isochrones " + shared.resolve("isochrones/parsec.grid") + " ";
  }

  private JsonNode cone(String file) throws IOException {
    if (!CONES.containsKey(file)) {
      Path table = ReferenceData.path("clusters/raw-gaia/" + file);
      CONES.put(file, shell.run("fit " + table + parsec() + "--realisations 0 --json").json());
    }
    return CONES.get(file);
  }

  private List<Map<String, String>> table(String name) throws IOException {
    return CsvRows.of(home.resolve(name));
  }

  /** Published values are the medians of six catalogues. A young cluster's age is the less sure. */
  @ParameterizedTest
  @CsvSource({
    "NGC2420.csv.gz, 9.35, 0.15, 11.94",
    "blanco_1.parquet, 7.99, 0.3, 6.89",
    "field_ngc103.csv.gz, 8.07, 0.3, 12.45"
  })
  @ReadsPublishedData
  void aConeWithItsFieldGivesThePublishedAge(
      String file, double logAge, double tolerance, double modulus) throws IOException {
    JsonNode result = cone(file);

    assertThat(Shell.value(result, "logage")).isCloseTo(logAge, within(tolerance));
    assertThat(Shell.value(result, "modulus")).isCloseTo(modulus, within(0.2));
  }

  /**
   * Its posterior has three ridges that differ in the isochrones' corrections, and the search finds
   * the lowest. Two chains of {@code McmcStudy}'s Metropolis, of 250,000 steps, both gave a median
   * of -0.18 and a sigma of 0.09. Without the highest ridge the median is -0.28.
   */
  @Test
  @ReadsPublishedData
  void aRichClustersMetallicityIsThatOfALongChain() throws IOException {
    assertThat(Shell.value(cone("NGC2420.csv.gz"), "feh")).isCloseTo(-0.18, within(0.045));
  }

  /** The offset less 2.49 times the excess is a modulus of 10, and so a parallax of 1 mas. */
  @Test
  void parallaxesAreUsedLessTheirZeroPointUnlessAPriorReplacesThem() throws IOException {
    shell.ok(NEARBY + "--parallax-error 0.03");
    Shell.Reply reply = shell.run(FIT + "--model rigid");
    double mean = reply.json().at("/parallax/mean").asDouble();
    assertThat(mean).isCloseTo(1, within(0.03));
    assertThat(reply.err()).contains("Gaia DR3's", "zero point is -0.017");
    assertThat(
            shell
                .run(FIT + "--model rigid --parallax-zero-point 0.033")
                .json()
                .at("/parallax/mean")
                .asDouble())
        .isCloseTo(mean - 0.05, within(1e-4));
    for (String without :
        List.of(
            "--model rigid --prior distance=1000+-50",
            "--model rigid --column parallax=none",
            "--model paper")) {
      assertThat(shell.run(FIT + without).json().has("parallax")).as(without).isFalse();
    }
  }

  @Test
  void thePageShowsBothDistancesAndAYoungAgeInMyr() throws IOException {
    shell.ok(NEARBY + "--parallax-error 0.03");
    String summary =
        new Shell(home, true)
            .ok("fit ~/stars.csv --model rigid --realisations 0 --out ~/run")
            .out();
    assertThat(summary)
        .containsPattern("age \\(Myr\\) +[45]\\d\\d")
        .contains("cluster-mass (Msun)");
    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("Parallaxes alone", "Photometry alone", "Myr");
  }

  @Test
  void logAgeAndAvAreTheAgeAndTheReddeningOnOtherScalesAndTakePriors() throws IOException {
    shell.ok(NEARBY);
    JsonNode result =
        shell.run(FIT + "--model rigid --prior logage=8.75+-0.0001 --fix av=0.31").json();
    assertThat(Shell.value(result, "age")).isCloseTo(0.5623, within(0.002));
    assertThat(Shell.value(result, "ebv")).isCloseTo(0.1, within(1e-9));
    assertThat(shell.run(FIT + "--prior cluster-mass=100+-10").err()).contains("takes no prior");
  }

  /** Salpeter's function from 0.08 solar masses holds (0.08^-0.35 - top^-0.35) / 0.35 in mass. */
  @Test
  void theMassAddsTheStarsBelowTheWindow() throws IOException {
    shell.ok(NEARBY.replace("150", "3000") + "--imf salpeter");
    DoubleSummaryStatistics masses =
        table("stars.csv").stream()
            .mapToDouble(row -> Double.parseDouble(row.get("mass")))
            .summaryStatistics();
    double seen = (Math.pow(masses.getMin(), -1.35) - Math.pow(masses.getMax(), -1.35)) / 1.35;
    double expected =
        3000 / seen * (Math.pow(0.08, -0.35) - Math.pow(masses.getMax(), -0.35)) / 0.35;
    assertThat(
            Shell.value(
                shell.run(FIT + "--model paper --imf salpeter --magnitudes 0:16.45").json(),
                "cluster-mass"))
        .isCloseTo(expected, withinPercentage(4));
  }

  @Test
  void aCleanListWithTimidProbabilitiesIsTakenAsClean() throws IOException {
    shell.ok(NEARBY);
    Random random = new Random(1);
    List<String> lines = Files.readAllLines(home.resolve("stars.csv"));
    Files.write(
        home.resolve("stars.csv"),
        IntStream.range(0, lines.size())
            .mapToObj(
                i -> lines.get(i) + "," + (i == 0 ? "membership" : 0.5 + random.nextDouble() / 2))
            .toList());
    assertThat(Shell.value(shell.run(FIT).json(), "membership-power")).isLessThan(0.15);
  }

  @Test
  void heliumBurningIsRefusedWhereTheGridHasNone() {
    shell.ok(NEARBY);
    Shell.Reply reply = shell.run(FIT + "--stages all");
    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains("end at the tip");
  }

  @Test
  @ReadsPublishedData
  void clumpStarsAreMembersUnderFlexibleAndFieldUnderRigid() throws IOException {
    shell.ok(
        "simulate --out ~/stars.csv --diagram G,BP-RP --age 0.8 --feh 0 --offset 12 --excess 0.2"
            + " --errors 0.01 --stars 500 --magnitudes :15.5"
            + parsec());
    Set<String> burning =
        table("stars.csv").stream()
            .filter(row -> row.get("stage").equals("helium-burning"))
            .map(row -> row.get("id"))
            .collect(Collectors.toSet());
    assertThat(burning).hasSizeGreaterThan(15);

    JsonNode result = shell.run(FIT + "--out ~/run" + parsec()).json();

    assertThat(Shell.value(result, "logage")).isCloseTo(8.903, within(0.04));
    assertThat(
            table("run/stars.csv").stream()
                .filter(row -> burning.contains(row.get("id")))
                .mapToDouble(
                    row ->
                        Double.parseDouble(row.get("p_member"))
                            * Double.parseDouble(row.get("p_helium")))
                .average()
                .orElseThrow())
        .isGreaterThan(0.85);
    JsonNode rigid = shell.run(FIT + "--model rigid" + parsec()).json();
    assertThat(rigid.get("stages").asText()).isEqualTo("to-tip");
    assertThat(Shell.value(rigid, "field")).isGreaterThan(0.5 * burning.size() / 500);
  }

  @Test
  @ReadsPublishedData
  void aHorizontalBranchThatTheModelsMisplaceDoesNotPullTheAge() throws IOException {
    shell.ok(
        "simulate --out ~/stars.csv --diagram G,BP-RP --age 10 --feh -1.3 --offset 14 --excess 0.1"
            + " --errors 0.01 --stars 2500 --magnitudes :19.5 --stages to-tip"
            + parsec());
    String known = "--prior feh=-1.3+-0.1 --prior offset=14+-0.05 --magnitudes 9:19.5" + parsec();
    double without = Shell.value(shell.run(FIT + known + "--stages to-tip").json(), "age");
    Random random = new Random(2);
    Files.write(
        home.resolve("stars.csv"),
        IntStream.range(0, 50)
            .mapToObj(
                i ->
                    "b"
                        + i
                        + ","
                        + (14.9 + 0.15 * random.nextGaussian())
                        + ",0.01,"
                        + (0.15 + 0.1 * random.nextGaussian())
                        + ",0.01,1,single,")
            .toList(),
        StandardOpenOption.APPEND);

    assertThat(Shell.value(shell.run(FIT + known).json(), "age")).isCloseTo(without, within(0.3));
  }

  @ParameterizedTest
  @CsvSource({"0.015, 80", "0.04, 150"})
  @ReadsPublishedData
  void aYoungSparseClusterIsDatedByItsPreMainSequence(double age, int stars) throws IOException {
    shell.ok(
        "simulate --out ~/stars.csv --diagram G,BP-RP --feh 0 --offset 9 --excess 0.3 --errors 0.01"
            + " --binaries 0.3 --parallax-error 0.03 --magnitudes :18"
            + " --colour-correction observed --age "
            + age
            + " --stars "
            + stars
            + parsec());
    assertThat(Shell.value(shell.run(FIT + parsec()).json(), "logage"))
        .isCloseTo(9 + Math.log10(age), within(0.1));
  }
}
