package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.isochrone.store.ToyTables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grids and catalogues of known and of different systems, through the commands. */
class PassbandsTest {
  @TempDir Path home;

  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(home);
  }

  /** One isochrone, of 10 Gyr and [Fe/H] = -0.8876, and stars on it. */
  private void prepare(String system, String bands, String diagram) throws IOException {
    Files.writeString(
        home.resolve("toy.dat"),
        ToyTables.of("parsec")
            .replace("toy\n", "toy\n# Photometric system: " + system + "\n")
            .replace("Vmag Imag", bands));
    shell.ok("isochrones import ~/toy.dat --name toy");
    shell.ok(
        "simulate --isochrones toy --age 10 --feh -0.888 --excess 0 --stars 80 --errors 0.02 --out"
            + " ~/stars.csv --diagram "
            + diagram);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Gaia EDR3                  | G_BPmag G_RPmag   | BP,BP-RP          | ''                | Gaia DR3           | false
          Gaia's DR2                 | G_BPmag G_RPmag   | BP,BP-RP          | ''                | Gaia DR2           | true
          Gaia's DR2                 | G_BPmag G_RPmag   | BP,BP-RP          | --system gaia-dr2 | Gaia DR2           | false
          Gaia's G, G_BP and G_RP    | G_BPmag G_RPmag   | BP,BP-RP          | ''                | Gaia before launch | true
          SDSS                       | gmag rmag         | g,g-r             | --system ps1      | SDSS               | true
          ACS WFC (Vegamags)         | F606Wmag F814Wmag | F606W,F606W-F814W | --system acs:ab   | HST ACS/WFC (Vega) | true
          """)
  void theResultNamesTheGridsSystemAndWarnsOfAnother(
      String system, String bands, String diagram, String option, String title, boolean differ)
      throws IOException {
    prepare(system, bands, diagram);

    Shell.Reply reply =
        shell.run(
            "fit ~/stars.csv --isochrones toy --model paper --agents 8 --realisations 0 --fix"
                + " feh=-0.888 --json --diagram "
                + diagram
                + " "
                + option);

    assertThat(reply.json().get("passbands").asText()).isEqualTo(title);
    assertThat(reply.warningCodes().contains("passbands-differ")).isEqualTo(differ);
  }

  @Test
  void theFirstEditionKeepsItsExtinctionAndSaysWhereThatIsWrong() throws IOException {
    prepare("JWST NIRCam", "F356Wmag F444Wmag", "F356W,F356W-F444W");

    assertThat(
            shell
                .run(
                    "fit ~/stars.csv --isochrones toy --model paper --agents 8 --realisations 0"
                        + " --edition 1")
                .err())
        .contains("extinction-outdated", "F444W as 1.31, and it is 0.04");
  }

  @Test
  void theValueThatAGridPrintsCanBeGiven() throws IOException {
    prepare("UBVRI", "Vmag Imag", "V,V-I");

    assertThat(shell.ok("isochrones list").out()).contains("-0.888\n");
    assertThat(shell.ok("isochrones show --isochrones toy --feh -0.888").out())
        .startsWith("mass,V,I");
    assertThat(shell.run("isochrones show --isochrones toy --feh -0.891").code()).isEqualTo(2);
  }

  @Test
  @ReadsPublishedData
  void aClusterSimulatedOnVictoriaReginaIsRecoveredOnIt() throws IOException {
    shell.ok(
        "isochrones import "
            + ReferenceData.path("isochrones/victoria-regina/2014-sample")
            + " --name vr --system ubvri --corrections "
            + ReferenceData.path("isochrones/bolometric/casagrande-vandenberg"));

    JsonNode result =
        shell
            .run(
                "demo --isochrones vr --set simulate.feh=0 --set simulate.age=9 --realisations 0"
                    + " --json")
            .json();

    assertThat(Shell.value(result, "age")).isCloseTo(9, within(0.3));
    assertThat(Shell.value(result, "offset")).isCloseTo(18.8, within(0.03));
    assertThat(shell.ok("isochrones list").out())
        .contains("VandenBerg et al. 2014", "Casagrande & VandenBerg 2014");
  }
}
