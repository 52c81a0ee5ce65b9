package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as releases wrote them. Every later version must open them, so never write a fixture anew.
 * Each lone run is a fit of stars simulated at 10.9 Gyr, stopped after two of its five fits.
 */
class StoredRunTest {
  private static final Path FIXTURES = Path.of("src/test/resources/format-1");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, home.resolve(FIXTURES.relativize(file)));
      }
    }
    shell = new Shell(home);
  }

  @ParameterizedTest
  @CsvSource({"run, 60", "run-on-grid, 80"})
  void aStoppedRunIsDrawnAndResumesAndKeepsWhatItHad(String name, int stars) throws IOException {
    Path journal = home.resolve(name).resolve("journal.jsonl");
    List<String> before = Files.readAllLines(journal);
    double journalledAge = JSON.readTree(before.get(0)).at("/peaks/0/parameters/age").asDouble();

    assertThat(shell.ok("status ~/" + name).out()).contains("stopped", "2 of 5");
    shell.ok("report ~/" + name);
    JsonNode result = shell.run("resume ~/" + name + " --json").json();

    assertThat(home.resolve(name).resolve("report.html"))
        .content()
        .contains(stars + " stars", "2 of 5");
    assertThat(Files.readAllLines(journal)).hasSize(5).startsWith(before.get(0), before.get(1));
    assertThat(result.at("/stars/used").asInt()).isEqualTo(stars);
    assertThat(Shell.value(result, "age"))
        .isCloseTo(journalledAge, within(1e-7))
        .isCloseTo(10.9, within(2.0));
  }

  /** Beside it is the result that 1.0.0 gave when it was not stopped. Its window is the default. */
  @Test
  void aFlexibleRunEndsUnderTheModelThatItBeganWith() throws IOException {
    for (String time : List.of("first", "second")) {
      JsonNode result = shell.run("resume ~/run-flexible --json").json();
      assertThat(inFirstFormat(result)).as("the %s time", time).isEqualTo(released("run-flexible"));
    }
  }

  /** One of its four fits is done. Beside it is what 1.0.0 gave for them all. */
  @Test
  void aCampaignEndsAsItWouldHave() throws IOException {
    JsonNode result = shell.run("resume ~/campaign --json --no-report").json();

    assertThat(inFirstFormat(result)).isEqualTo(released("campaign"));
  }

  /** The grid was imported from a table of the built-in model's stars. */
  @Test
  void anImportedGridHasItsRangesAndTheTurnOffOfTheModelThatItCameFrom() {
    Function<String, Double> bluestColour =
        grid ->
            shell
                .ok("isochrones show --age 11 --logz -3 --isochrones " + grid)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .mapToDouble(cells -> Double.parseDouble(cells[2]) - Double.parseDouble(cells[3]))
                .min()
                .orElseThrow();

    assertThat(shell.ok("isochrones list").out())
        .contains("tabulated: plain table", "B V I\n", "8 to 14 Gyr");
    assertThat(bluestColour.apply("tabulated"))
        .isCloseTo(bluestColour.apply("builtin"), within(0.003));
  }

  private static String released(String name) throws IOException {
    return withoutWording(JSON.readTree(FIXTURES.resolve(name + ".json").toFile()));
  }

  /** Without the keys that were added after 1.0.0. */
  private static String inFirstFormat(JsonNode result) {
    ObjectNode copy = result.deepCopy();
    copy.remove("edition");
    for (String added : List.of("errorBars", "severity")) {
      copy.findParents(added).forEach(parent -> ((ObjectNode) parent).remove(added));
    }
    return withoutWording(copy);
  }

  /** A warning's advice may be reworded; its code may not change. */
  private static String withoutWording(JsonNode result) {
    for (JsonNode warnings : result.findValues("warnings")) {
      warnings.forEach(warning -> ((ObjectNode) warning).put("message", ""));
    }
    return result.toPrettyString();
  }
}
