package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.CsvRows;
import org.coeval.UsesBrowser;
import org.coeval.catalogue.ClusterNames;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

/** A survey of two clusters that are fitted, and 110 of one star each, which fail. */
@UsesBrowser
class SurveyPageTest {
  private static final String NAMES = "tbody th button";
  private static final int DESK = 1100;
  private static final int PHONE = 360;

  @TempDir static Path home;
  private static Path page;
  private static Browser browser;

  @BeforeAll
  static void survey() throws IOException {
    Shell shell = new Shell(home, true);
    SurveyTable table = SurveyTable.of(shell, Map.of("Collinder_140", 1.0, "Melotte_25", 2.0));
    List<String> lines = new ArrayList<>(table.lines());
    Stream.concat(
            Stream.of(
                "FSR_0198",
                "FSR_1980",
                "ESO_21-6",
                "ESO_216",
                "Markarian_50",
                "Messier_4",
                "J0530+12",
                "J0530-12",
                "NGC_188",
                "Near_NGC_188"),
            IntStream.rangeClosed(1, 100).mapToObj(number -> "UBC_" + number))
        .forEach(name -> lines.add(table.lines().get(0).replace("Collinder_140", name)));
    table.with(lines).write("members.csv");
    shell.run(
        "survey ~/members.csv --by Cluster --out ~/run --model rigid --agents 12 --fix feh=0"
            + " --fix excess=0.1 --magnitudes :14.5 --column e_V=none");
    page = home.resolve("run/report.html");
    browser = new Browser();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(page, DESK);
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.console()).isEmpty();
  }

  private static WebElement first(String selector) {
    return browser.all(selector).get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Mel 25, Melotte_25",
    "Cr 140, Collinder_140",
    "FSR 198, FSR_0198 FSR_1980",
    "eso 216, ESO_216 ESO_21-6",
    "ngc188, NGC_188 Near_NGC_188",
    "j530-12, J0530-12 J0530+12",
    "M4, Messier_4",
    "M, Markarian_50 Melotte_25 Messier_4"
  })
  void theSearchFindsOtherSpellingsWithAnExactMatchFirst(String typed, String found) {
    first("input").sendKeys(typed);

    assertThat(browser.texts(NAMES)).containsExactly(found.split(" "));
  }

  /** Words of up to four letters find every abbreviation that either side knows. */
  @Test
  void thePageAndTheCommandTakeTheSameNamesAsAlike() {
    List<String> names = new ArrayList<>();
    List<String> words = List.of("");
    for (int length = 1; length <= 4; length++) {
      words =
          words.stream()
              .flatMap(
                  word -> IntStream.rangeClosed('a', 'z').mapToObj(letter -> word + (char) letter))
              .toList();
      words.stream().filter(word -> !ClusterNames.key(word).equals(word)).forEach(names::add);
    }
    assertThat(browser.evaluate("return [...IN_FULL.keys()].sort().join()"))
        .isEqualTo(names.stream().sorted().collect(Collectors.joining(",")));

    List<String> pieces = new ArrayList<>(names);
    pieces.addAll(List.of("NGC", "J", "Ω", "é", "星", "constructor"));
    List<String> signs = List.of("0", "00", "12", "7", "+", "-", "−", "_", " ", ".", "#", "٣");
    Random random = new Random(1);
    for (int name = 0; name < 2000; name++) {
      names.add(
          Stream.generate(() -> random.nextInt(3) == 0 ? pieces : signs)
              .limit(1 + random.nextInt(6))
              .map(some -> some.get(random.nextInt(some.size())))
              .collect(Collectors.joining()));
    }
    assertThat(browser.evaluate("return arguments[0].map(nameKey)", names))
        .isEqualTo(names.stream().map(ClusterNames::key).toList());
  }

  @Test
  void aMatchThatTheFilterHidesIsNamedAndOneClickAway() {
    first("option[value=failed]").click();
    assertThat(first("#hint").getText()).isEmpty();
    first("input").sendKeys("mel 25");

    assertThat(browser.texts(NAMES)).isEmpty();
    assertThat(first("#hint").getText()).contains("“failed” hides Melotte_25");
    first("#hint button").click();
    assertThat(browser.texts(NAMES)).containsExactly("Melotte_25");
  }

  @Test
  void aReloadAndBackKeepTheControlsAndTheTableTogether() {
    first("option[value=failed]").click();
    first("input").sendKeys("ubc");
    first("thead button").click();
    first("#later").click();
    first(NAMES).click();
    Runnable isAsChosen =
        () -> {
          assertThat(first("input").getDomProperty("value")).isEqualTo("ubc");
          assertThat(first("#filter").getDomProperty("value")).isEqualTo("failed");
          assertThat(browser.texts("output")).containsExactly("26–50 of 100");
          assertThat(browser.texts(NAMES)).startsWith("UBC_75", "UBC_74");
          assertThat(browser.all(".details")).hasSize(1);
        };

    browser.reload();
    isAsChosen.run();
    first("#ages a[href$=svg]").click();
    browser.back();
    isAsChosen.run();
    IntStream.range(0, 3).forEach(step -> browser.back());
    assertThat(first("input").getDomProperty("value")).isEmpty();
    assertThat(browser.texts("output")).containsExactly("1–25 of 110");
    browser.back();
    assertThat(first("#filter").getDomProperty("value")).isEqualTo("All");
    assertThat(browser.texts("output")).containsExactly("1–25 of 112");
  }

  @ParameterizedTest
  @CsvSource({
    "'#filter=gone&sort=__proto__&order=up&page=-3&open=%', 1–25 of 112",
    "'#page=999', 101–112 of 112",
    "'#page=x&search=%3Cimg+src%3Dx%3E%E0%A4', None",
    "'#ages', 1–25 of 112"
  })
  void aDamagedAddressStillShowsTheTable(String fragment, String count) {
    browser.open(page, fragment, DESK);

    assertThat(browser.texts("output")).containsExactly(count);
    assertThat(browser.all("img")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, 860, PHONE})
  void aRowCountsTheFittedStarsAndHasItsWarningsAndNotesInWordsAndInView(int width)
      throws IOException {
    Map<String, String> row = CsvRows.of(home.resolve("run/clusters.csv")).get(0);
    int fitted = (int) Double.parseDouble(row.get("stars"));
    browser.open(page, width);
    first(NAMES).click();

    assertThat(fitted).isLessThan(SurveyTable.STARS);
    assertThat(first("tbody td small").getText()).isEqualTo("of " + fitted);
    assertThat(first(".details .notice").getText()).contains("isochrones are approximate");
    assertThat(first(".details .note").getText()).contains("The catalogue gives no errors for V");
    assertThat(
            browser.evaluate(
                "return [...document.querySelectorAll('#built *')].filter((one) =>"
                    + " one.getBoundingClientRect().right >"
                    + " document.documentElement.clientWidth).length"))
        .isEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theHeadingsStayAndAnyPageIsOneChoiceAway(int width) {
    browser.open(page, width);
    browser.evaluate("document.querySelector('tbody').rows[10].scrollIntoView(); return true");

    assertThat(
            browser.evaluate(
                "return Math.round(document.querySelector('thead').getBoundingClientRect().top)"))
        .isEqualTo(0L);
    first("#page-below option[value='4']").click();
    assertThat(browser.texts("output")).containsExactly("76–100 of 112");
    assertThat(browser.texts(NAMES)).startsWith("UBC_64");
  }

  @Test
  void printHasEveryClusterAndEveryColumnUnderHeadingsOnEachSheet() throws IOException {
    String mass = first("tbody tr td:last-child").getText().split("\\s", 2)[0];

    List<String> sheets = browser.printed();

    assertThat(sheets.get(0)).contains("112 of 112 clusters", mass + " Msun");
    assertThat(sheets)
        .filteredOn(sheet -> sheet.contains("UBC_"))
        .hasSizeGreaterThan(1)
        .allSatisfy(sheet -> assertThat(sheet).contains("Members Age", "Mass"));
    assertThat(String.join(" ", sheets)).contains("UBC_100").doesNotContain("Previous");
    assertThat(browser.all(NAMES)).hasSize(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dark", "light"})
  void allTextHasTheContrastThatWcagAsks(String scheme) {
    browser.preferColours(scheme);
    first(NAMES).click();

    assertThat(browser.leastContrast()).isGreaterThanOrEqualTo(4.5);
  }

  /** The letters put a star at 1.5 or at 0.5 of the frame's width, halfway down. */
  @Test
  void aStarBeyondASketchIsMarkedAtItsEdge() {
    String script =
        """
        const sketch = { members: arguments[0], field: '', curve: '' };
        const canvas = diagram({ name: '', sketch }, 64, 72, false);
        return canvas.getContext('2d').getImageData(canvas.width - 4, canvas.height / 2, 1, 1).data[3] > 0;
        """;

    assertThat(browser.evaluate(script, "//gA")).isEqualTo(true);
    assertThat(browser.evaluate(script, "gAgA")).isEqualTo(false);
  }
}
