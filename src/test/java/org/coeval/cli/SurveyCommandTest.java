package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.CsvRows;
import org.coeval.StartsProcesses;
import org.coeval.UsesBrowser;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surveys of made-up clusters on the built-in isochrones. */
@Timeout(600)
class SurveyCommandTest {
  private static final String QUICK = " --model rigid --agents 12 --fix feh=0 --fix excess=0.1";
  private static final List<String> AWKWARD =
      List.of("a \"quoted\", name", "../../up", "=1+2", "<b>x</b></script>", "it's/mine");

  @TempDir static Path home;

  private static Shell shell;
  private static SurveyTable table;
  private static JsonNode whole;

  @BeforeAll
  static void survey() throws IOException {
    shell = new Shell(home);
    table =
        SurveyTable.of(
            shell, Map.of("NGC_2516", 1.0, "NGC_188", 6.0, "Melotte_22", 2.0, "ESO_21-6", 4.0));
    table.write("members.csv");
    whole = shell.run("survey ~/members.csv --by Cluster --out ~/whole --json" + QUICK).json();
  }

  private static Map<String, JsonNode> byName(JsonNode result) {
    return result
        .get("cases")
        .valueStream()
        .collect(Collectors.toMap(one -> one.get("name").asText(), one -> one));
  }

  private static List<Map<String, String>> rows(String file) throws IOException {
    return CsvRows.of(home.resolve(file));
  }

  @Test
  void eachClusterGetsItsOwnAgeInTheOrderOfTheNames() throws IOException {
    List<Map<String, String>> rows = rows("whole/clusters.csv");

    assertThat(rows)
        .extracting(row -> row.get("cluster"))
        .containsExactly("ESO_21-6", "Melotte_22", "NGC_188", "NGC_2516");
    for (Map<String, String> row : rows) {
      double age = Double.parseDouble(row.get("age"));
      assertThat(age).isCloseTo(table.ages().get(row.get("cluster")), withinPercentage(20));
      assertThat(age)
          .isBetween(
              Double.parseDouble(row.get("age_low")), Double.parseDouble(row.get("age_high")));
      assertThat(Double.parseDouble(row.get("members")))
          .isBetween(0.9 * SurveyTable.STARS, 1.0 * SurveyTable.STARS);
    }
  }

  @Test
  void everyStarHasItsMassUnderItsOwnCluster() throws IOException {
    Map<String, Double> masses =
        rows("members.csv").stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("Cluster") + row.get("id"),
                    row -> Double.parseDouble(row.get("mass"))));

    assertThat(rows("whole/stars.csv"))
        .hasSize(4 * SurveyTable.STARS)
        .allSatisfy(
            star ->
                assertThat(Double.parseDouble(star.get("mass")))
                    .isCloseTo(
                        masses.get(star.get("cluster") + star.get("id")), withinPercentage(15)));
  }

  @Test
  void shufflingTheRowsAndDroppingClustersChangesNoOthersNumbers() throws IOException {
    List<String> lines = new ArrayList<>(table.lines());
    lines.removeIf(line -> line.startsWith("ESO") || line.startsWith("NGC_188"));
    Collections.shuffle(lines, new Random(3));
    table.with(lines).write("half.csv");

    Map<String, JsonNode> half =
        byName(shell.run("survey ~/half.csv --by Cluster --threads 1 --json" + QUICK).json());

    assertThat(half).hasSize(2);
    assertThat(byName(whole)).containsAllEntriesOf(half);
  }

  @Test
  void aFolderOfFilesGivesWhatTheOneTableGivesAndABadFileOnlyARow() throws IOException {
    Files.createDirectory(home.resolve("lists"));
    table.only("NGC_188").write("lists/NGC_188.csv");
    Files.writeString(home.resolve("lists/README.md"), "These are lists.");

    Shell.Reply reply = shell.run("survey ~/lists --json" + QUICK);

    assertThat(reply.code()).isEqualTo(3);
    Map<String, JsonNode> cases = byName(Json.parse(reply.out()));
    assertThat(cases.get("NGC_188")).isEqualTo(byName(whole).get("NGC_188"));
    assertThat(cases.get("README").get("reason").asText())
        .contains("no rows of numbers")
        .doesNotContain(home.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,[Fe/H],e_[Fe/H],N/ngc 2516,-0.1,0.001,4/Mel22,-0.2,0,1/NGC 188,,,/Hyades,0.1,0.1,9
          '# Cluster feh/NGC2516 -0.1+-0.001/Melotte_022 -0.2+-0/NGC_188 nan/Hyades 0.1+-0.1'
          """)
  void priorsGoToTheirClustersHoweverTheNamesAreSpelt(String priors) throws IOException {
    Files.writeString(
        home.resolve("priors.txt"),
        priors.replace("Fe/H", "Fe:H").replace('/', '\n').replace(':', '/'));

    Shell.Reply reply =
        shell.run("survey ~/members.csv --by 1 --priors ~/priors.txt --json" + QUICK);

    Map<String, JsonNode> cases = byName(reply.json());
    assertThat(Shell.value(cases.get("NGC_2516"), "feh")).isCloseTo(-0.1, within(0.01));
    assertThat(Shell.value(cases.get("Melotte_22"), "feh")).isEqualTo(-0.2);
    assertThat(cases.get("NGC_188")).isEqualTo(byName(whole).get("NGC_188"));
    assertThat(reply.json().get("unmatchedPriors"))
        .extracting(JsonNode::asText)
        .containsExactly("Hyades");
    assertThat(reply.err()).contains("match no cluster: Hyades");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --by Clustre                         |                                        | there is no column 'Clustre'
          --by Cluster --diagram B,B-V         |                                        | no column for band B
          --by Cluster --prior age=90+-1       |                                        | outside the isochrone grid
          --by Cluster --where V<0             |                                        | no cluster can be fitted
          ~/none.csv                           |                                        | no such file
          ~/members.csv                        |                                        | given twice
          --by Cluster --priors ~/bad.csv      | name,feh/NGC 188,0.1                   | needs a number and its error
          --by Cluster --priors ~/bad.csv      | name,feh/NGC 188,0+-1/ngc188,1+-1      | has 2 rows for NGC_188
          --by Cluster --priors ~/bad.csv      | name,metals/NGC 188,0.1                | such as name,feh,e_feh
          --by Cluster --priors ~/bad.csv      | name,feh/M 67,0+-0.1                   | no row of --priors matches
          """)
  void aFaultOfTheWholeInputIsFoundBeforeAnyWork(String options, String priors, String cause)
      throws IOException {
    Files.writeString(home.resolve("bad.csv"), String.valueOf(priors).replace('/', '\n'));

    Shell.Reply reply = shell.run("survey ~/members.csv " + options + " --out ~/never");

    assertThat(reply.err()).contains(cause);
    assertThat(reply.code()).isEqualTo(2);
    assertThat(home.resolve("never")).doesNotExist();
  }

  @Test
  void aDryRunCountsTheClustersAndMakesNoFolder() {
    assertThat(shell.ok("survey ~/members.csv --by Cluster --dry-run --out ~/never" + QUICK).out())
        .contains("4 clusters with 480 stars", "4 fits");
    assertThat(home.resolve("never")).doesNotExist();
  }

  @Test
  void aSurveyExtendsToRealisationsAsIfItHadBegunWithThem() throws IOException {
    table.only("NGC_188").write("one.csv");
    shell.ok("survey ~/one.csv --by Cluster --out ~/extended" + QUICK);
    Shell.Reply direct = shell.run("survey ~/one.csv --by Cluster --realisations 3 --json" + QUICK);
    Files.delete(home.resolve("one.csv"));

    assertThat(shell.ok("resume ~/extended --realisations 3 --json").out()).isEqualTo(direct.out());
    assertThat(rows("extended/clusters.csv"))
        .extracting(row -> row.get("error_bars"))
        .containsExactly("realisations");
  }

  @Test
  void theSamplesOfEveryClusterCanBeHad() throws IOException {
    table.only("NGC_188", "ESO_21-6").write("two.csv");
    shell.ok(
        "survey ~/two.csv --by Cluster --error-bars posterior --samples 200 --out ~/sampled"
            + QUICK);

    shell.ok("report ~/sampled --all-samples");
    shell.ok("report ~/sampled --case ngc188");

    List<String> ages =
        rows("sampled/samples.csv").stream()
            .filter(draw -> draw.get("cluster").equals("NGC_188"))
            .map(draw -> draw.get("age"))
            .toList();
    assertThat(rows("sampled/case-2/samples.csv"))
        .extracting(draw -> draw.get("age"))
        .hasSize(200)
        .isEqualTo(ages);
    assertThat(ages.stream().mapToDouble(Double::parseDouble).average().orElseThrow())
        .isCloseTo(6, withinPercentage(20));
    assertThat(home.resolve("sampled/case-2/report.html")).content().contains("<h1>NGC_188</h1>");
  }

  @Test
  @UsesBrowser
  void unfitClustersGetTheirReasonsAndAwkwardNamesStayText() throws IOException {
    List<String> lines = new ArrayList<>();
    List<String> stars = table.only("NGC_188").lines();
    AWKWARD.forEach(
        name ->
            stars.forEach(
                star ->
                    lines.add(star.replace("NGC_188", '"' + name.replace("\"", "\"\"") + '"'))));
    stars.forEach(
        star -> lines.add(star.replaceFirst("NGC_188((,[^,]*){3}),[^,]*", "colourless$1,")));
    lines.add(stars.get(0).replace("NGC_188", ""));
    IntStream.rangeClosed(1, 30)
        .forEach(number -> lines.add(stars.get(0).replace("NGC_188", "lone " + number)));
    table.with(lines).write("awkward.csv");
    Path run = home.resolve("deep/er/run");

    Shell.Reply reply =
        new Shell(home, true).run("survey ~/awkward.csv --by Cluster --out " + run + QUICK);
    shell.ok("report " + run + " --case ../../up");

    assertThat(reply.code()).isEqualTo(3);
    assertThat(reply.out()).contains("Fitted 5 of 37 clusters", "Could not be fitted: 32");
    assertThat(reply.out().lines()).hasSizeLessThan(25);
    assertThat(shell.ok("status " + run).out()).contains("5 of 37 clusters done, 32 failed");
    Map<String, String> reasons =
        CsvRows.of(run.resolve("clusters.csv")).stream()
            .collect(Collectors.toMap(row -> row.get("cluster"), row -> row.get("reason")));
    AWKWARD.forEach(name -> assertThat(reasons).containsEntry(name.replace("=", "'="), ""));
    assertThat(reasons.get("lone 7")).contains("only 1 of 1 rows");
    assertThat(reasons.get("colourless")).contains("none of its 120 rows gives a star");
    assertThat(reasons.get("(no name)")).contains("no name in the column Cluster");
    try (Stream<Path> files = Files.walk(home.resolve("deep"))) {
      assertThat(files.filter(Files::isRegularFile)).allMatch(file -> file.startsWith(run));
    }
    usePage(run.resolve("report.html"));
  }

  private static void usePage(Path page) {
    try (Browser browser = new Browser()) {
      assertThat(browser.open(page, 1100)).containsExactly(page.toUri().toString());
      assertThat(browser.texts("output")).containsExactly("1\u201325 of 37");
      browser.all("#later").get(0).click();
      assertThat(browser.texts("tbody th button")).hasSize(12).endsWith("lone 29", "lone 30");

      browser.all("select option[value=failed]").get(0).click();
      assertThat(browser.texts("output")).containsExactly("1\u201325 of 32");
      browser.all("select option[value=All]").get(0).click();
      browser.all("thead button").get(2).click();
      assertThat(browser.texts("tbody th button").subList(0, 5))
          .containsExactlyInAnyOrderElementsOf(AWKWARD);
      assertThat(browser.all("tbody canvas")).hasSize(5);
      assertThat(browser.all("tbody b")).isEmpty();

      browser.all("input").get(0).sendKeys("IT'S");
      browser.all("tbody button").get(0).click();
      assertThat(browser.texts("tbody pre"))
          .containsExactly("coeval report . --case='it'\\''s/mine'");
      assertThat(browser.console()).isEmpty();
      browser.open(page, 360);
      assertThat(browser.scrollsSideways()).isFalse();
    }
  }

  @Test
  @UsesBrowser
  void thePageSortsByAgeEitherWay() {
    shell.ok("report ~/whole");
    try (Browser browser = new Browser()) {
      browser.open(home.resolve("whole/report.html"), 1100);
      browser.all("thead button").get(2).click();
      assertThat(browser.texts("tbody th button"))
          .containsExactly("NGC_2516", "Melotte_22", "ESO_21-6", "NGC_188");
      browser.all("thead button").get(2).click();
      assertThat(browser.texts("tbody th button")).startsWith("NGC_188");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @StartsProcesses
  void aKilledSurveyIsReadableAndEndsTheSameOnTwoWorkersOfWhichOneIsKilled() throws Exception {
    String survey =
        "survey ~/members.csv --by Cluster --realisations 5 --model paper --agents 12 --fix feh=0"
            + " --fix excess=0.1";
    String expected = shell.ok(survey + " --json").out();
    Path run = home.resolve("killed");
    try (Processes processes = new Processes(home)) {
      Processes.Running first =
          processes.start(survey.replace("~/", "") + " --threads 1 --out killed");
      first.awaitLines(run.resolve("clusters.csv"), 2);
      first.kill();
      assertThat(CsvRows.of(run.resolve("clusters.csv")))
          .hasSizeBetween(1, 3)
          .allMatch(row -> row.get("status").equals("fitted"));

      String address = Processes.freeAddress();
      Processes.Running coordinator =
          processes.start("resume killed --threads 0 --listen " + address);
      Processes.Running doomed =
          processes.start(
              "exec", home.resolve("elsewhere"), "worker --threads 1 --join " + address);
      coordinator.awaitLines(
          run.resolve("journal.jsonl"), Processes.lines(run.resolve("journal.jsonl")) + 1);
      doomed.kill();
      processes.start("exec", home.resolve("elsewhere"), "worker --threads 1 --join " + address);

      assertThat(coordinator.exitCode()).as(coordinator.said()).isZero();
    }
    assertThat(run.resolve("result.json")).content().isEqualTo(expected);
  }
}
