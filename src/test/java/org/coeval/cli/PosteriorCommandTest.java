package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Rounding;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosteriorCommandTest {
  private static final String FIT = "fit ~/stars.csv --prior modulus=10+-0.05 --json ";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void simulate() {
    shell = new Shell(home);
    shell.ok(
        "simulate --out ~/stars.csv --age 0.6 --feh 0 --offset 10.25 --excess 0.1 --errors 0.015"
            + " --stars 80 --binaries 0.3");
  }

  @Test
  void theTablesAndThePageAgreeWithTheQuotedPosterior() throws IOException {
    JsonNode result =
        new Shell(home, true).run(FIT + "--realisations 0 --samples 600 --out ~/run").json();

    assertThat(result.get("errorBars").asText()).isEqualTo("posterior");
    List<String> lines = Files.readAllLines(home.resolve("run/samples.csv"));
    assertThat(lines)
        .hasSize(601)
        .first()
        .asString()
        .startsWith("chain,draw,lp,age,feh,")
        .contains(",logage,av,cluster-mass,");
    double[] ages =
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .toArray();
    JsonNode age = result.at("/parameters/age");
    assertThat(
            DoubleStream.of(15.9, 50, 84.1)
                .map(percent -> StatUtils.percentile(ages, percent))
                .toArray())
        .containsExactly(
            Stream.of("/interval/0", "/value", "/interval/1")
                .mapToDouble(key -> age.at(key).asDouble())
                .toArray(),
            within(0.25 * age.get("sigma").asDouble()));
    assertThat(0.6)
        .isBetween(age.at("/interval95/0").asDouble(), age.at("/interval95/1").asDouble());
    assertThat(home.resolve("run/figures/corner.pdf")).isNotEmptyFile();
    assertThat(home.resolve("run/figures/diagram.svg"))
        .content()
        .contains(
            "Median, "
                + Rounding.to(
                    1000
                        * Math.min(
                            age.get("value").asDouble() - age.at("/interval/0").asDouble(),
                            age.at("/interval/1").asDouble() - age.get("value").asDouble()),
                    1000 * age.get("value").asDouble())
                + " Myr");
    assertThat(home.resolve("run/report.html"))
        .content()
        .containsSubsequence("<h2>Warnings", "builtin-isochrones", "<h2>Notes", "few-stars");
  }

  @Test
  void itHasTheSameBytesOnOneThreadAndAfterAResumeThatAddsRealisations() throws IOException {
    shell.ok(FIT + "--realisations 3 --threads 2 --out ~/whole");
    shell.ok(FIT + "--realisations 0 --threads 1 --out ~/parts");
    shell.ok("resume ~/parts --realisations 3");
    for (String file : List.of("result.json", "samples.csv", "stars.csv")) {
      assertThat(home.resolve("parts").resolve(file))
          .hasSameBinaryContentAs(home.resolve("whole").resolve(file));
    }
    assertThat(Json.read(home.resolve("whole/result.json")).at("/parameters/age/bias").isNumber())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--model rigid --realisations 3, realisations, monte-carlo",
    "--model rigid --realisations 3 --error-bars curvature, curvature, curvature",
    "--model paper --realisations 0 --error-bars posterior, posterior, monte-carlo",
    "--realisations 0 --error-bars realisations, curvature, curvature"
  })
  void errorBarsComeFromWhereTheyAreAskedFor(String options, String errorBars, String errors)
      throws IOException {
    JsonNode result = shell.run(FIT + options).json();
    assertThat(result.get("errorBars").asText()).isEqualTo(errorBars);
    assertThat(result.get("errors").asText()).isEqualTo(errors);
  }

  @Test
  void aNoteIsSetApartAndQuietLeavesItOut() throws IOException {
    String fit = FIT + "--realisations 0 --error-bars curvature";
    Shell.Reply reply = shell.run(fit);
    assertThat(reply.err()).contains("Note (few-stars)", "Warning (builtin-isochrones)");
    assertThat(reply.json().get("warnings").findValuesAsText("severity"))
        .contains("note", "warning");
    assertThat(shell.run(fit + " --quiet").err())
        .contains("Warning (builtin-isochrones)")
        .doesNotContain("Note");
  }
}
