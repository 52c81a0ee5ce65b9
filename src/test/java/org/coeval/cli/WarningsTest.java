package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case lists all its warnings, so that one which is raised without cause fails the rest. */
class WarningsTest {
  private static final String BUILTIN = "builtin-isochrones";

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --age 20                  |                                            | at-grid-edge
          --age 10                  | --range age=11:15                          | at-range-edge
          --excess -0.03            |                                            | at-range-edge
          --magnitudes 24:27        | --fix feh=-1.35 --fix offset=18.8          | no-turn-off
          --age 10                  | --prior modulus=19.2+-0.02 --fix feh=-1.35 | prior-overruled poor-fit
          --stars 3000              | --fix age=5                                | poor-fit
          --stars 60                |                                            | few-stars
          --binaries 1 --stars 2000 |                                            | many-binaries
          --age 10                  | --model flexible                           | no-distance
          --stars 300 --field 6     | --fix feh=-1.35                            | mostly-field
          --stars 3000              | --model flexible --fix excess=0.2 --fix feh=-1.35 --fix offset=18.8 | isochrone-strained
          """)
  void aDoubtfulFitSaysWhyAndNoMore(String cluster, String options, String codes)
      throws IOException {
    List<String> expected = List.of((BUILTIN + " " + codes).split(" "));

    Shell.Reply reply = fit(cluster, Objects.toString(options, ""));

    assertThat(reply.warningCodes()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(reply.err())
        .contains(expected.stream().map(code -> "Warning (" + code + ")").toList());
  }

  @Test
  void aSoundFitWarnsOnlyOfTheBuiltInIsochrones() throws IOException {
    assertThat(fit("--age 10", "--prior modulus=18.68+-0.02").warningCodes())
        .containsExactly(BUILTIN);
  }

  @Test
  void aTableThatIsItsOwnControlFieldIsWarnedOf() throws IOException {
    assertThat(fit("--stars 100", "--agents 4 --field-catalogue ~/stars.csv").warningCodes())
        .contains("field-overlap");
  }

  @Test
  void aSoundFitOnAnImportedGridHasNoWarning() throws IOException {
    String grid = "--isochrones src/test/resources/format-2/isochrones/whole.grid";

    assertThat(
            fit(grid + " --age 10 --feh -0.887644246009753", grid + " --agents 8").warningCodes())
        .isEmpty();
  }

  @Test
  void aWarningOfAnEdgeQuotesTheNumberAndUnitOfTheTable() {
    Shell shell = new Shell(home);
    shell.ok("simulate --stars 100 --age 0.5 --feh 0 --out ~/stars.csv");

    Shell.Reply reply =
        shell.ok(
            "fit ~/stars.csv --model rigid --agents 8 --realisations 0 --fix feh=0 --range"
                + " age=0.7:0.9");

    Matcher row = Pattern.compile("age \\(Myr\\) +(\\S+)").matcher(reply.out());
    assertThat(row.find()).isTrue();
    assertThat(reply.err())
        .contains(
            "age = " + row.group(1) + " Myr",
            "its range, 700 Myr",
            "--range age=0.7:0.9, which is in Gyr");
  }

  private Shell.Reply fit(String cluster, String options) {
    Shell shell = new Shell(home);
    shell.ok(
        "simulate --out ~/stars.csv "
            + cluster
            + (cluster.contains("--stars") ? "" : " --stars 800"));
    return shell.ok(
        "fit ~/stars.csv --realisations 0 --json "
            + options
            + (options.contains("--model") ? "" : " --model rigid"));
  }
}
