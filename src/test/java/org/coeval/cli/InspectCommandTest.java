package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code coeval inspect}, as a user runs it. */
class InspectCommandTest {
  @TempDir Path home;

  @Test
  void showsTheColumnsTheLossesAndTheValues() throws IOException {
    Files.writeString(home.resolve("t.csv"), "Vmag,Icmag,ruwe\n15.5,14.25,1\n16,,1\n17,16,2\n");
    Shell shell = new Shell(home);

    JsonNode report = shell.ok("inspect ~/t.csv --where ruwe<1.4 --json").json();

    assertThat(report.get("stars"))
        .hasToString(
            "{\"read\":3,\"used\":1,\"dropped\":{\"cut by --where\":1,\"missing value\":1}}");
    assertThat(report.at("/firstStars/0/colour").asDouble()).isEqualTo(1.25);
    assertThat(shell.ok("inspect ~/t.csv").out())
        .contains("comma-separated", "Icmag (column 2)", "first at line 3", "15.5000");
  }

  @Test
  void showsTheParallaxColumnsAndHowManyStarsHaveOne() throws IOException {
    Files.writeString(home.resolve("t.csv"), "V,I,Plx,e_Plx\n15,14,1.25,0.05\n16,15,,\n");
    Shell shell = new Shell(home);

    JsonNode report = shell.ok("inspect ~/t.csv --json").json();

    assertThat(report.get("starsWithParallax").asInt()).isEqualTo(1);
    assertThat(report.at("/firstStars/0/parallaxError").asDouble()).isEqualTo(0.05);
    assertThat(shell.ok("inspect ~/t.csv").out())
        .contains("Plx (column 3)", "e_Plx (column 4)", "1.2500  0.0500")
        .containsPattern("with a parallax +1\n");
  }

  @Test
  void aControlFieldNeedsNoneOfTheParallaxColumnsThatAreNamed() throws IOException {
    Shell shell = new Shell(home);
    shell.ok("simulate --stars 50 --out ~/field.csv");
    Files.writeString(
        home.resolve("t.csv"),
        Files.readString(home.resolve("field.csv"))
            .replaceAll("(?m)^(?=\\d)", "0.2,0.1,")
            .replaceFirst("(?m)^(?=id)", "pi,spread,"));

    Shell.Reply reply =
        shell.ok(
            "fit ~/t.csv --field-catalogue ~/field.csv --column parallax=pi --column"
                + " e_parallax=spread --model rigid --agents 8 --realisations 0 --no-report"
                + " --json");

    assertThat(reply.json().at("/stars/read").asInt()).isEqualTo(50);
  }

  @Test
  void onlyWarnsOfTheAmbiguityThatStopsAFit() throws IOException {
    Files.writeString(home.resolve("t.csv"), "v,i\n15,14\n");
    Shell shell = new Shell(home);

    assertThat(shell.ok("inspect ~/t.csv --json").warningCodes())
        .containsExactly("ambiguous-bands");
    assertThat(shell.run("fit ~/t.csv").err()).contains("could be band V or F606W");
  }

  @Test
  void aSimulatedCatalogueReadsBackWithNoOptions() throws IOException {
    Shell shell = new Shell(home);
    shell.ok("simulate --age 10 --feh -1 --stars 50 --out ~/s.csv");

    JsonNode report = shell.ok("inspect ~/s.csv --json").json();

    assertThat(report.at("/stars/used").asInt()).isEqualTo(50);
    assertThat(report.get("warnings")).isEmpty();
  }

  @Test
  void aMissingFileIsTheUsersMistake() {
    Shell.Reply reply = new Shell(home).run("inspect ~/absent.csv");

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains("absent.csv: there is no such file");
  }
}
