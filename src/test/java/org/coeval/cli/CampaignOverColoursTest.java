package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coeval.CsvRows;
import org.coeval.ResultSchema;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case has the same distance and dust, so any spread would come from mixing quantities. */
class CampaignOverColoursTest {
  private static final String KNOWN =
      "model = paper, agents = 8, fix { feh = -1.35, ebv = 0.2, modulus = 18 }\n";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void simulate() throws IOException {
    shell = new Shell(home);
    shell.ok("simulate --stars 60 --offset 18.62 --excess 0.27 --out ~/two.csv");
    List<String> lines = new ArrayList<>(List.of("V,e_V,I,e_I,B,e_B"));
    for (Map<String, String> star : CsvRows.of(home.resolve("two.csv"))) {
      double visual = Double.parseDouble(star.get("V"));
      double colour = Double.parseDouble(star.get("V-I"));
      lines.add(
          visual + ",0.02," + (visual - colour) + ",0.02," + (visual + 0.8 * colour) + ",0.02");
    }
    Files.write(home.resolve("stars.csv"), lines);
  }

  private String sweep(String diagrams) throws IOException {
    Files.writeString(
        home.resolve("c.conf"),
        KNOWN
            + "cases = [ { name = real, catalogue = stars.csv, realisations = 0, sweep.diagram = ["
            + diagrams
            + "] } ]");
    return shell.ok("campaign ~/c.conf --out ~/run").out();
  }

  private JsonNode systematic() throws IOException {
    JsonNode result = Json.read(home.resolve("run/result.json"));
    assertThat(ResultSchema.faults(result)).isEmpty();
    return result.at("/systematics/0");
  }

  @Test
  void excessesInTwoColoursAreComparedAsEbvEverywhere() throws IOException {
    String summary = sweep("\"V,V-I\", \"V,B-V\"");
    shell.ok("report ~/run");

    JsonNode spread = systematic();
    assertThat(Json.compact(spread.at("/parameters/excess")))
        .isEqualTo("{\"value\":null,\"sigma\":null,\"unit\":\"mag\",\"range\":[null,null]}");
    assertThat(Shell.value(spread, "ebv")).isCloseTo(0.2, within(1e-6));
    assertThat(Shell.value(spread, "offset")).isCloseTo(18 + 3.1 * 0.2, within(0.02));
    assertThat(summary).containsPattern("offset +ebv\n").doesNotContain("excess");
    assertThat(summary.lines().filter(line -> line.contains(" 0.200"))).hasSize(3);
    assertThat(home.resolve("run/table.tex"))
        .content()
        .contains("$D$", "$E(B-V)$")
        .doesNotContain("$R$");
    for (String file : List.of("report.html", "figures/clusters.svg")) {
      assertThat(home.resolve("run").resolve(file)).content().contains(">E(B−V) (mag)<");
    }
    for (String file : List.of("cases.csv", "realisations.csv")) {
      assertThat(
              CsvRows.of(home.resolve("run").resolve(file)).stream()
                  .map(row -> row.get("diagram"))
                  .distinct())
          .containsExactly("V,V-I", "V,B-V");
    }
  }

  @Test
  void simulatedCasesInTwoColoursAreListedByEbv() throws IOException {
    Files.writeString(
        home.resolve("c.conf"),
        "model = paper, agents = 8, realisations = 1, simulate.stars = 60\n"
            + "cases = [ { sweep.diagram = [\"V,V-I\", \"V,B-V\"] } ]");

    assertThat(shell.ok("campaign ~/c.conf").out()).containsPattern("offset +ebv\n");
  }

  @Test
  void offsetsInTwoBandsAreComparedAsTheModulus() throws IOException {
    String summary = sweep("\"V,V-I\", \"I,V-I\"");

    JsonNode spread = systematic();
    assertThat(spread.at("/parameters/offset/value").isNull()).isTrue();
    assertThat(Shell.value(spread, "modulus")).isCloseTo(18, within(1e-6));
    assertThat(Shell.sigma(spread, "excess")).isCloseTo(0, within(1e-6));
    assertThat(summary).containsPattern("modulus +excess\n");
  }
}
