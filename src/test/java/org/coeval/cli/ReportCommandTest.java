package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.UsesBrowser;
import org.coeval.store.RunFolder;
import org.coeval.store.RunLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String HOSTILE = "<img/src=x/onerror=alert(1)>&amp;'\"";
  private static final String QUICK = " --model paper --agents 12 --realisations 4";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void simulate() {
    shell = new Shell(home, true);
    shell.ok("simulate --stars 200 --out ~/stars.csv");
  }

  @Test
  @UsesBrowser
  void thePageShowsTheResultAndItsFiguresOfflineAtAnyWidth() throws IOException {
    String name = HOSTILE.replace('/', '_') + ".csv";
    Files.move(home.resolve("stars.csv"), home.resolve(name));
    JsonNode result =
        shell
            .run(
                "fit ~/"
                    + name
                    + " --agents 12 --realisations 3 --magnitudes 15:24.5 --json --out ~/run"
                    + " --literature <b>Other:age=11+-1")
            .json();
    Path page = home.resolve("run/report.html");
    List<String> figures =
        List.of(
            "diagram",
            "corner",
            "ellipses",
            "turn-off",
            "residuals",
            "membership",
            "binaries",
            "counts",
            "search");

    try (Browser browser = new Browser()) {
      for (int width : List.of(1280, 360)) {
        assertThat(browser.open(page, width))
            .hasSize(1)
            .allMatch(address -> address.endsWith("report.html"));
        assertThat(browser.console()).isEmpty();
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.all("figure svg"))
            .hasSameSizeAs(figures)
            .allMatch(svg -> svg.getSize().getWidth() > 280 && svg.getSize().getHeight() > 250);
      }
      List<String> shown = List.of("age", "feh", "modulus", "distance", "ebv");
      for (int card = 0; card < shown.size(); card++) {
        double[] numbers =
            Stream.of(browser.texts(".cards b").get(card).replace('−', '-').split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double value = Shell.value(result, shown.get(card));
        JsonNode interval = result.at("/parameters/" + shown.get(card) + "/interval");
        assertThat(numbers)
            .containsExactly(
                new double[] {
                  value, interval.get(0).asDouble() - value, interval.get(1).asDouble() - value
                },
                within(Shell.sigma(result, shown.get(card)) / 15));
      }
      assertThat(browser.texts("h1")).containsExactly(name);
      assertThat(browser.all("img, script")).isEmpty();
      assertThat(browser.texts("#ellipses text")).contains("<b>Other", "Age (Gyr)");
      assertThat(browser.texts(".notice b"))
          .isNotEmpty()
          .isEqualTo(
              result
                  .get("warnings")
                  .valueStream()
                  .filter(one -> one.get("severity").asText().equals("warning"))
                  .map(one -> one.get("code").asText())
                  .toList());
      assertThat(browser.texts("tr"))
          .contains(
              "Dropped: outside the window " + result.at("/stars/dropped/outside the window"));
    }
    for (String figure : figures) {
      Stream.of(".svg", ".pdf", ".png")
          .forEach(
              ending ->
                  assertThat(home.resolve("run/figures/" + figure + ending)).isNotEmptyFile());
    }
  }

  @Test
  void theSummaryEndsWithThePageWhoseCommandRepeatsTheRun() throws IOException {
    assertThat(shell.ok("fit ~/stars.csv --out ~/run" + QUICK).out().strip())
        .endsWith(home.resolve("run/report.html").toString());
    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("<pre>coeval fit --config run.conf</pre>")
        .doesNotContain(home.toString());

    assertThat(shell.ok("fit --config ~/run/run.conf --json --no-report").out())
        .isEqualTo(Files.readString(home.resolve("run/result.json")));
  }

  @Test
  void aRunThatIsHalfDoneOrInUseIsDrawnAndLeftAsItWas() throws IOException {
    shell.ok("fit ~/stars.csv --out ~/run --no-report" + QUICK);
    assertThat(home.resolve("run/report.html")).doesNotExist();
    assertThat(home.resolve("run/figures")).doesNotExist();
    Path journal = home.resolve("run/journal.jsonl");
    String half = String.join("\n", Files.readAllLines(journal).subList(0, 2)) + "\n{\"torn";
    Files.writeString(journal, half);

    try (RunLock lock = RunFolder.open(home.resolve("run")).lock()) {
      assertThat(lock).isNotNull();
      shell.ok("report ~/run");
    }

    assertThat(journal).hasContent(half);
    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("2 of 5 fits", "the curvature", "<svg")
        .doesNotContain("failed");
    Files.writeString(journal, "");
    shell.ok("report ~/run");
    assertThat(home.resolve("run/report.html")).content().contains("no result yet", "0 of 5");
    assertThat(shell.ok("resume ~/run --no-report").err()).contains("report.html is from before");
  }

  @Test
  void aFitWithEverythingFixedIsDrawn() {
    shell.ok(
        "fit ~/stars.csv --out ~/run --fix age=10 --fix feh=-1 --fix offset=18.8 --fix excess=0"
            + " --colours 0.3:1.2"
            + QUICK);

    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("10.000", "Gyr, fixed")
        .doesNotContain("NaN");
  }

  @Test
  void aFitThatMissesItsStarsIsDrawn() {
    shell.ok(
        "fit ~/stars.csv --out ~/run --fix offset=35 --model paper --agents 8 --realisations 0");

    assertThat(home.resolve("run/figures/diagram.png")).isNotEmptyFile();
    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("no-turn-off", "No fitted star lies here");
  }

  @Test
  @UsesBrowser
  void aCampaignHasOneChartOfAllCasesAndARealCaseItsOwnPage() throws IOException {
    Files.writeString(
        home.resolve("c.conf"),
        "model = paper, agents = 12, realisations = 3, simulate.stars = 100\ncases = [ { name = "
            + ConfigUtil.quoteString(HOSTILE)
            + " }, { name = real, catalogue = stars.csv } ]");
    shell.ok("campaign ~/c.conf --out ~/run");
    shell.ok("report ~/run --case real");

    assertThat(home.resolve("run/case-2/figures/search.pdf")).isNotEmptyFile();
    assertThat(shell.run("report ~/run --case 1").err()).contains("is simulated");
    assertThat(shell.run("report ~/run --case rael").err()).contains("Did you mean real?");
    try (Browser browser = new Browser()) {
      assertThat(browser.open(home.resolve("run/report.html"), 360)).hasSize(1);
      assertThat(browser.console()).isEmpty();
      assertThat(browser.scrollsSideways()).isFalse();
      assertThat(browser.texts("#recovery text")).contains(HOSTILE);
      assertThat(browser.texts("tbody th")).contains("1. " + HOSTILE, "2. real");
      assertThat(browser.all("#clusters, #case-2-diagram, #case-2-ellipses")).hasSize(3);
    }
  }

  @Test
  void aReportThatCannotBeWrittenLosesNoResult() throws IOException {
    shell.ok("fit ~/stars.csv --out ~/run --no-report" + QUICK);
    Files.delete(home.resolve("run/result.json"));
    Files.writeString(home.resolve("run/figures"), "in the way");

    assertThat(shell.ok("resume ~/run --quiet").err()).contains("The results are saved, but");
    assertThat(home.resolve("run/result.json")).isNotEmptyFile();
  }

  @Test
  void quietLeavesOnlyWarnings() {
    assertThat(shell.ok("fit ~/stars.csv --quiet --no-report" + QUICK).err().lines())
        .isNotEmpty()
        .allMatch(line -> line.startsWith("Warning"));
  }
}
