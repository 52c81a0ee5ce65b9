package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a fit makes of a Gaia table's parallaxes, probabilities and magnitudes. */
class GaiaCommandTest {
  private static final String QUICK =
      " --fix age=2 --fix feh=0 --agents 4 --generations 1 --realisations 0 --json";

  @TempDir Path home;
  private Shell shell;

  /** G and BP-RP of 150 members at 2 kpc. */
  private List<double[]> members;

  @BeforeEach
  void simulate() throws IOException {
    shell = new Shell(home);
    shell.ok(
        "simulate --diagram G,BP-RP --age 2 --feh 0 --offset 11.505 --excess 0 --stars 150 --errors"
            + " 0.01 --magnitudes :18 --out ~/made.csv");
    members =
        CatalogueReader.read(
                home.resolve("made.csv"),
                CatalogueSettings.read(Settings.defaults("fit"), List.of()))
            .stars()
            .stream()
            .map(star -> new double[] {star.magnitude(), star.colour()})
            .toList();
  }

  private JsonNode fit(String names, Stream<String> rows, String options) throws IOException {
    Files.write(
        home.resolve("stars.csv"),
        Stream.concat(Stream.of("G,BP-RP,e_G,e_BP-RP," + names), rows).toList());
    return shell.run("fit ~/stars.csv " + options + QUICK).json();
  }

  private Stream<String> rows(double modulus, String cells) {
    return members.stream().map(star -> star[0] - modulus + "," + star[1] + ",0.01,0.01," + cells);
  }

  private static String message(JsonNode result, String code) {
    return result
        .get("warnings")
        .valueStream()
        .filter(one -> one.get("code").asText().equals(code))
        .map(one -> one.get("message").asText())
        .collect(Collectors.joining(" "));
  }

  /**
   * Lindegren's zero point is -0.030 to -0.040 mas from G = 13 to 18; DR2's quasars have -0.029.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ruwe               | 1      |                               | 0.500 | 0.004 | parallaxes-used | assumed to be Gaia DR3's and uncorrected
          ruwe               | 1      | --parallax-zero-point auto    | 0.500 | 0.004 | parallaxes-used | moves their distance from 2151 to
          ruwe               | 1      | --parallax-zero-point 0       | 0.465 | 1e-4  | parallaxes-used | No zero point
          ruwe               | 1      | --edition 2                   | 0.482 | 1e-4  | parallaxes-used | -0.017 mas
          parallax_corrected | 0.51   |                               | 0.510 | 1e-4  | parallaxes-used | column parallax_corrected
          parallax_corrected | 0.51   | --parallax-zero-point -0.02   | 0.485 | 1e-4  | parallaxes-used | parallax_corrected is used as it stands
          ref_epoch          | 2015.5 |                               | 0.494 | 1e-4  | parallaxes-used | Gaia DR2's
          ref_epoch          | 2017.5 |                               | 0.465 | 1e-4  | unknown-release | zero point is not known
          """)
  void eachTableGetsItsOwnZeroPointAndIsToldSo(
      String name,
      String cell,
      String option,
      double mean,
      double tolerance,
      String code,
      String words)
      throws IOException {
    JsonNode result =
        fit(
            "parallax,parallax_error," + name,
            rows(0, "0.465,0.05," + cell),
            "--model rigid " + Objects.toString(option, ""));

    assertThat(result.at("/parallax/mean").asDouble()).isCloseTo(mean, within(tolerance));
    assertThat(message(result, code)).contains(words);
  }

  @Test
  void absoluteMagnitudesAreSaidToBeSoUnlessTheUserKnows() throws IOException {
    String names = "parallax,parallax_error";
    JsonNode absolute = fit(names, rows(11.505, "0.5,0.05"), "--model rigid");

    assertThat(message(absolute, "absolute-magnitudes")).contains("look like absolute magnitudes");
    assertThat(Shell.value(absolute, "modulus")).isCloseTo(0, within(0.2));
    assertThat(
            message(
                fit(names, rows(11.505, "0.5,0.05"), "--model rigid --fix modulus=0"),
                "absolute-magnitudes"))
        .isEmpty();
    assertThat(
            message(
                fit(names, rows(11.505 - 3.3, "21.9,0.05"), "--model rigid"),
                "absolute-magnitudes"))
        .isEmpty();
  }

  /** The field is three copies of the cluster, a little further off and redder. */
  @Test
  void theFieldOfAWholeConeDoesNotAddToTheMass() throws IOException {
    Random random = new Random(1);
    Stream<String> field =
        Collections.nCopies(3, members).stream()
            .flatMap(List::stream)
            .map(
                star ->
                    Math.min(18, star[0] + 0.3 * random.nextGaussian())
                        + ","
                        + (star[1] + 0.1 * random.nextDouble())
                        + ",0.01,0.01,"
                        + 0.04 * random.nextDouble());
    JsonNode cone =
        fit("probs_final", Stream.concat(rows(0, "0.94"), field), "--fix modulus=11.505");
    JsonNode list = fit("ruwe", rows(0, "1"), "--fix modulus=11.505 --fix completeness=1");

    assertThat(Shell.value(cone, "cluster-mass"))
        .isCloseTo(Shell.value(list, "cluster-mass"), withinPercentage(15));
    assertThat(cone.at("/stars/dropped/not a member").asInt()).isEqualTo(450);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --parallax-zero-point automatic | write auto, or a number
          --clump 1,2,3,4,5               | PMRA,PMDEC
          --clump 1,2,30,120              | beyond the pole
          """)
  void aWrongOptionIsRefused(String option, String cause) {
    Shell.Reply reply = shell.run("fit ~/made.csv " + option);

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains(cause);
  }
}
