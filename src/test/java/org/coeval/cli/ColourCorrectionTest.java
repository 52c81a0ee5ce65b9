package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options {@code --colour-correction} and {@code --feh-prior}. */
class ColourCorrectionTest {
  private static final String MAKE =
      "simulate --diagram G,BP-RP --age 1 --feh 0 --offset 10 --excess 0 --stars 120 --errors 0.005"
          + " --magnitudes 14:17.3 --out ~/stars.csv ";
  private static final String FIT =
      "fit ~/stars.csv --fix age=1 --fix modulus=10 --agents 4 --generations 1 --realisations 0"
          + " --error-bars curvature --json ";

  @TempDir Path home;
  private Shell shell;

  /** About 0.1 mag redder than any real main sequence. */
  @BeforeEach
  void writeSequence() throws IOException {
    shell = new Shell(home);
    Files.writeString(
        home.resolve("own.csv"), "G,BP-RP\n3,0.57\n4,0.76\n5,0.95\n6,1.19\n7,1.54\n8,1.93\n");
  }

  private static String message(JsonNode result, String code) {
    return result
        .get("warnings")
        .valueStream()
        .filter(one -> one.get("code").asText().equals(code))
        .map(one -> one.get("message").asText())
        .collect(Collectors.joining());
  }

  @Test
  void aSequenceOfTheUsersOwnTakesThePlaceOfDustAndIsKeptWithTheRun() throws IOException {
    shell.ok(MAKE + "--colour-correction ~/own.csv");
    String fit = FIT + "--model rigid --fix feh=0 --fix binaries=0 ";
    Shell.Reply own = shell.run(fit + "--colour-correction ~/own.csv --out ~/run");

    assertThat(Shell.value(own.json(), "excess")).isLessThan(0.01);
    assertThat(message(own.json(), "colours-corrected"))
        .contains("your main sequence", "--colour-correction none");
    assertThat(Shell.value(shell.run(fit).json(), "excess")).isGreaterThan(0.08);
    assertThat(shell.run(fit + "--colour-correction observed --out ~/run --resume").err())
        .contains("colour-correction was");

    Files.delete(home.resolve("own.csv"));
    Files.delete(home.resolve("run/result.json"));
    assertThat(shell.ok("resume ~/run --json").out()).isEqualTo(own.out());
    shell.ok("report ~/run");
    assertThat(home.resolve("run/figures/colour-correction.svg")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --colour-correction ~/absent.csv | absent.csv
          --colour-correction ~/stars.csv  | stars.csv: line
          --colour-correction ~/own.csv --diagram G,G-RP --column G-RP=BP-RP | does not give G,G-RP
          --feh-prior disc                 | galaxy
          """)
  void whatCannotBeHadIsRefused(String option, String cause) {
    shell.ok(MAKE);
    Shell.Reply reply = shell.run(FIT + option);

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                   | true
          --colour-correction none | false
          --model rigid            | false
          --edition 2              | false
          """)
  @ReadsPublishedData
  void aPublishedGridIsCorrectedUnderTheFlexibleModelAlone(String option, boolean corrected)
      throws IOException {
    shell.ok(MAKE);
    String grid = "--isochrones " + ReferenceData.path("isochrones/parsec/cmd36-gaia-edr3") + " ";

    assertThat(
            shell
                .run(FIT + grid + Objects.toString(option, ""))
                .warningCodes()
                .contains("colours-corrected"))
        .isEqualTo(corrected);
  }

  /**
   * Towards the anticentre, 1 kpc away, the cluster is 9.2 kpc from the centre. Towards the centre
   * it is richer than the Sun.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          180,0 |                        | place 9.2 kpc
          0,0 |                        | prior of +0.0
          180,0 | --feh-prior solar      |
          180,0 | --feh-prior none       |
          180,0 | --prior feh=0.1+-0.1   |
          180,0 | --edition 2            |
          """)
  void thePriorOnMetallicityFollowsThePlaceInTheDiscAndSaysSo(
      String place, String option, String words) throws IOException {
    shell.ok(MAKE);
    List<String> lines =
        Files.readAllLines(home.resolve("stars.csv")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    Files.write(
        home.resolve("stars.csv"),
        Stream.concat(
                Stream.of(lines.get(0) + ",l,b"),
                lines.stream().skip(1).map(line -> line + "," + place))
            .toList());
    String note = message(shell.run(FIT + Objects.toString(option, "")).json(), "feh-prior");

    assertThat(note.isEmpty()).isEqualTo(words == null);
    assertThat(note).contains(Objects.toString(words, ""));
  }

  /** The stars give the sum of the two, so the error of the scale adds to theirs in quadrature. */
  @Test
  void theErrorOfTheMetallicityScaleIsInTheErrorBar() throws IOException {
    shell.ok(MAKE);
    String fit = FIT + "--fix av=0 --feh-prior none ";
    double own = Shell.sigma(shell.run(fit + "--fix feh-scale=0").json(), "feh");

    assertThat(Shell.sigma(shell.run(fit + "--prior feh-scale=0+-0.1").json(), "feh"))
        .isCloseTo(Math.hypot(own, 0.1), withinPercentage(10));
  }
}
