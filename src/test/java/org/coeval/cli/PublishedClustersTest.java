package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real photometry against published isochrones. Ages are VandenBerg et al. 2013; D is Harris's. */
@ReadsPublishedData
class PublishedClustersTest {
  @TempDir static Path home;

  private static JsonNode fit(String catalogue, String grid, String published, String options)
      throws IOException {
    Shell shell = new Shell(home);
    Path stars = ReferenceData.path("clusters/" + catalogue);
    if (!Files.exists(home.resolve("isochrones/" + grid + ".grid"))) {
      shell.ok(
          "isochrones import " + ReferenceData.path("isochrones/" + published) + " --name " + grid);
    }
    return shell
        .run("fit " + stars + " --isochrones " + grid + " --realisations 0 --json " + options)
        .json();
  }

  private static JsonNode fitYale(String catalogue, String options) throws IOException {
    return fit(catalogue, "yale-yonsei", "yale-yonsei/green", options);
  }

  @Test
  void fourGlobularClustersHaveTheirPublishedAgesWithTheShippedSettings() throws IOException {
    Map<String, Double> published =
        Map.of(
            "ngc3201/ngc3201.txt.gz",
            11.5,
            "m12/asu_5.tsv.gz",
            13.0,
            "m3/m3.txt.gz",
            11.75,
            "ngc6397/NGC6397.dat.gz",
            13.0);
    double squares = 0;
    for (Map.Entry<String, Double> cluster : published.entrySet()) {
      JsonNode result =
          fitYale(
              cluster.getKey(), "--config conf/" + cluster.getKey().replaceFirst("/.*", ".conf"));
      assertThat(Shell.value(result, "age"))
          .as(cluster.getKey())
          .isCloseTo(cluster.getValue(), within(1.5));
      assertThat(Shell.sigma(result, "age")).as(cluster.getKey()).isBetween(0.3, 1.6);
      squares += Math.pow(Shell.value(result, "age") - cluster.getValue(), 2);
    }
    assertThat(Math.sqrt(squares / 4)).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m3/m3.txt.gz     | V,B-V | 14:21.2 | 10 | 13   | 15.07 | 0.15
          m12/asu_5.tsv.gz | V,V-I | 13:20   | 12 | 15.5 | 14.01 | 0.2
          """)
  void aRigidFitWithNothingKnownLandsNearThePublishedValues(
      String catalogue,
      String diagram,
      String window,
      double youngest,
      double oldest,
      double offset,
      double tolerance)
      throws IOException {
    JsonNode result =
        fitYale(
            catalogue,
            "--alpha 0.3 --model rigid --diagram " + diagram + " --magnitudes " + window);
    assertThat(Shell.value(result, "age")).isBetween(youngest, oldest);
    assertThat(Shell.value(result, "offset")).isCloseTo(offset, within(tolerance));
  }

  /** A lower peak at [Fe/H] = -2.4 draws in every start that is made under a wide blur. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aRigidFitOfM3ReachesTheSamePeakFromAnySeed(int seed) throws IOException {
    JsonNode result =
        fitYale("m3/m3.txt.gz", "--alpha 0.3 --model rigid --magnitudes 14:21.2 --seed " + seed);
    assertThat(Shell.value(result, "feh")).isCloseTo(-1.5, within(0.4));
  }

  @Test
  void ngc2516HasItsPublishedAgeAndDistanceInGaiaBands() throws IOException {
    JsonNode result =
        fit(
            "ngc2516/cluster.csv.gz",
            "parsec-gaia",
            "parsec/cmd36-gaia-edr3",
            "--prior feh=0+-0.05");
    assertThat(Shell.value(result, "age")).isBetween(0.12, 0.48);
    assertThat(Shell.value(result, "modulus")).isCloseTo(8.14, within(0.15));
  }

  @Test
  void m67HasItsPublishedAgeAndDistanceInGaiaBands() throws IOException {
    JsonNode result =
        fit(
            "m67/NGC_2682.fits.gz",
            "parsec-gaia",
            "parsec/cmd36-gaia-edr3",
            "--prior feh=0.07+-0.05");
    assertThat(Shell.value(result, "age")).isBetween(3.3, 4.8);
    assertThat(Shell.value(result, "modulus")).isBetween(9.5, 9.9);
  }
}
