package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coeval.UsesBrowser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@UsesBrowser
class FitPageTest {
  @TempDir static Path home;
  private static Path page;

  @BeforeAll
  static void fit() {
    Shell shell = new Shell(home, true);
    shell.ok("simulate --stars 150 --out ~/stars.csv");
    shell.ok("fit ~/stars.csv --out ~/run --model rigid --agents 12 --realisations 3");
    page = home.resolve("run/report.html");
  }

  @Test
  void printTakesAFewSheetsAndOpensWhatIsFolded() throws IOException {
    try (Browser browser = new Browser()) {
      browser.open(page, 1100);
      assertThat(browser.texts("main").get(0)).doesNotContain("logz (dex)");

      List<String> sheets = browser.printed();

      assertThat(sheets).hasSizeLessThanOrEqualTo(5);
      assertThat(String.join(" ", sheets))
          .contains("logz (dex)", "agents 12")
          .doesNotContain("PNG");
      browser.all("summary").get(0).click();
      assertThat(browser.texts("main").get(0)).contains("logz (dex)");
      assertThat(browser.leastContrast()).isGreaterThanOrEqualTo(4.5);
    }
  }

  /** A monospaced font is wider than any that stands in for Arial. */
  @Test
  void aFiguresTextIsWholeInAnyFont() {
    String clipped =
        """
        document.querySelectorAll('svg').forEach((svg) => svg.setAttribute('font-family', 'monospace'));
        return [...document.querySelectorAll('svg text')].filter((text) => {
          const [own, figure] = [text, text.ownerSVGElement].map((one) => one.getBoundingClientRect());
          return own.right > figure.right + 0.5;
        }).map((text) => text.textContent);
        """;
    try (Browser browser = new Browser()) {
      browser.open(page, 1100);

      assertThat(browser.texts("#diagram text")).contains("Stars fitted");
      assertThat(browser.evaluate(clipped)).isEqualTo(List.of());
    }
  }

  @Test
  void theCitationHasTheFactsOfTheCitationFile() throws IOException {
    List<String> facts =
        Files.readAllLines(Path.of("CITATION.cff")).stream()
            .filter(
                line ->
                    line.matches(
                        "[ -]*(title|abstract|license|name|\\w+-names|journal|volume|start|year):"
                            + " .*"))
            .map(line -> line.split(": ", 2)[1])
            .toList();
    try (Browser browser = new Browser()) {
      browser.open(page, 1100);

      assertThat(browser.texts("main > ul:last-child").get(0)).contains(facts);
    }
  }
}
