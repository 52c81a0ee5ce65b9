package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              --age 20                         |                                             | at-grid-edge
              --age 10                         | --range age=11:15                           | at-range-edge
              --excess -0.03                   |                                             | at-range-edge
              --magnitudes 24:27               | --fix feh=-1.35 --fix offset=18.8           | no-turn-off
              --age 10                         | --prior modulus=19.2+-0.02 --fix feh=-1.35  | prior-overruled
              --stars 3000                     | --fix age=5                                 | poor-fit
              --stars 60                       |                                             | few-stars
          --binaries 1 --stars 2000        |                                             | many-binaries
          --age 10                         | --model flexible                            | no-distance
              --stars 300 --field 6            | --fix feh=-1.35                             | mostly-field
              --stars 3000                     | --model flexible --fix excess=0.2 --fix feh=-1.35 --fix offset=18.8 | isochrone-strained
          """)
  void aDoubtfulFitSaysWhy(String cluster, String fit, String code) throws IOException {
    Shell shell = new Shell(home);
    shell.ok("simulate --stars 800 --out ~/stars.csv " + cluster);
    Shell.Reply reply =
        shell.run(
            "fit ~/stars.csv --model rigid --realisations 0 --json " + Objects.toString(fit, ""));
    assertThat(reply.warningCodes()).contains(code);
    assertThat(reply.err()).contains("Warning (" + code + ")");
  }
}
