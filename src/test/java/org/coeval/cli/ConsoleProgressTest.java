package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.coeval.Clusters;
import org.coeval.inference.BestSoFar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleProgressTest {
  private long seconds;

  private static Terminal terminal(
      Map<String, String> environment, String encoding, String columns) {
    Properties system = new Properties();
    system.putAll(Map.of("native.encoding", encoding, "coeval.columns", columns));
    return Terminal.of(environment, system);
  }

  /** A run of 100 fits that each take a second, stopped half way. */
  private String shown(Terminal terminal, boolean quiet) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintWriter err = terminal.writer(bytes, true);
    try (ConsoleProgress progress =
        new ConsoleProgress(err, terminal, quiet, () -> seconds * 1_000_000_000)) {
      progress.began(Path.of("run"), 0, 100);
      progress.note("ω Cen\033[2J");
      progress.saw(new BestSoFar(BestSoFar.Stage.SIMULATING, Clusters.TYPICAL));
      for (int done = 0; done < 50; done++) {
        seconds++;
        progress.advanced();
      }
    }
    err.flush();
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aTerminalGetsABarWithStageCountTimeAndValuesWhichIsErasedAtTheEnd() {
    assertThat(shown(terminal(Map.of(), "UTF-8", "80"), false))
        .contains(
            "\033[36m██████░░░░░░\033[0m 50/100 error bars, 50 s left, age 10.90 feh -1.35 D 18.80"
                + " R 0.05")
        .contains("ω Cen?[2J")
        .endsWith("\r\033[K");
  }

  @Test
  void withNoColorInAnAsciiLocaleTheBarIsPlainAndFitsTheWidth() {
    String shown =
        shown(terminal(Map.of("NO_COLOR", "1"), "ANSI_X3.4-1968", "40"), false)
            .replace("\033[K", "");

    assertThat(shown).contains("######------ 50/100", "\\u03c9 Cen").matches("[ -~\\r\\n]*");
    assertThat(shown.lines()).allMatch(line -> line.length() < 40);
  }

  @ParameterizedTest
  @CsvSource({"xterm, ''", "dumb, 80"})
  void aPipeOrADumbTerminalGetsAFewPlainLines(String kind, String columns) {
    String shown = shown(terminal(Map.of("TERM", kind), "UTF-8", columns), false);

    assertThat(shown)
        .contains("6 of 100 done, about 94 s left. Best so far: age 10.90")
        .doesNotContain("\033", "\r");
    assertThat(shown.lines()).hasSizeLessThan(12);
  }

  @Test
  void quietShowsNothing() {
    assertThat(shown(terminal(Map.of(), "UTF-8", "80"), true)).isEmpty();
  }
}
