package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedOptionsTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit a.csv --diagram V,V-I --diagram=V,B-V  | --diagram is given twice, as V,V-I and as V,B-V
          fit a.csv --seed 1 --seed 1 --seed 2       | --seed is given twice, as 1 and as 2
          fit a.csv --seed 1 --set seed=2            | seed is given twice
          fit a.csv --set seed=2 --seed 1            | seed is given twice
          fit a.csv --fix age=3 --set fix.age=4      | age is given twice
          survey a.csv --config a --config b         | --config is given twice
          report run --case 1 --case 2               | --case is given twice
          isochrones import files --name a --name b  | --name is given twice
          """)
  void anOptionWithTwoValuesIsRefused(String command, String words) {
    Shell.Reply reply = new Shell(home).run(command);
    assertThat(reply.err()).contains(words, "Keep one");
    assertThat(reply.code()).isEqualTo(2);
  }

  @Test
  void theSameValueMayBeGivenAgain() {
    Shell shell = new Shell(home);
    assertThat(shell.ok("simulate --stars 12 --stars 12 --set stars=12 --debug --debug").out())
        .isEqualTo(shell.ok("simulate --stars 12").out());
  }
}
