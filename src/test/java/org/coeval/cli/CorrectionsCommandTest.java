package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coeval.files.Sha256;
import org.coeval.isochrone.store.ToyMist;
import org.coeval.isochrone.store.ToyTables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MIST's corrections from a server on loopback to a fit, and what a fit says of its grid . */
class CorrectionsCommandTest {
  @TempDir Path home;

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private Shell shell;
  private HttpServer server;
  private byte[] archive;

  @BeforeEach
  void serve() throws IOException {
    shell = new Shell(home);
    archive =
        ToyTables.archive("txz", ToyMist.files("UBVRIplus", "Bessell_V", "Bessell_I", "2MASS_Ks"));
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          byte[] body =
              exchange.getRequestURI().getPath().equals("/family")
                  ? Files.readAllBytes(home.resolve("tables/one"))
                  : archive;
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    Files.createDirectories(home.resolve("tables"));
    Files.writeString(home.resolve("tables/one"), ToyTables.dartmouth(-1, 0, 8, 12));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Shell.Reply download(String options) {
    return shell.run(
        "isochrones download mist-corrections --set tries=1 --set"
            + " mist-corrections.addresses=http://127.0.0.1:"
            + server.getAddress().getPort()
            + "/v1/ "
            + options);
  }

  @Test
  void downloadedCorrectionsAreImportedByNameAndGiveTheDustThatWasSimulated() throws IOException {
    Shell.Reply reply =
        download(
            "--system ubvri,2mass --set mist-corrections.sha256.UBVRIplus=" + Sha256.of(archive));
    assertThat(reply.out()).as(reply.err()).contains("V I", "Ks");
    assertThat(asked).containsExactly("/v1/UBVRIplus.txz");

    assertThat(
            shell
                .ok(
                    "isochrones import ~/tables --name both --corrections mist-corrections --system"
                        + " ubvri,2mass")
                .out())
        .contains("bands       V I Ks\n");
    assertThat(shell.ok("isochrones import ~/tables --name toy --corrections ubvri").out())
        .contains("bands       V I\n");
    shell.ok(
        "simulate --isochrones toy --age 10 --feh -1 --excess 1.2 --stars 400 --out ~/stars.csv");
    JsonNode result =
        shell
            .run(
                "fit ~/stars.csv --isochrones toy --model paper --fix age=10 --realisations 0"
                    + " --agents 8 --json")
            .json();

    // The toy's V and I differ by 0.401 A_V for the Sun.
    assertThat(Shell.value(result, "av")).isCloseTo(1.2 / 0.4008, within(0.02));
  }

  @Test
  void aFamilyIsCorrectedAsItIsDownloaded() {
    String family =
        "isochrones download yale-yonsei --corrections mist-corrections --system 2mass --set"
            + " families.yale-yonsei.only=* --set families.yale-yonsei.addresses=http://127.0.0.1:"
            + server.getAddress().getPort()
            + "/family";

    assertThat(shell.run(family).err()).contains("have not been downloaded");
    assertThat(asked).isEmpty();
    download("--system 2mass --set mist-corrections.sha256.UBVRIplus=" + Sha256.of(archive));
    assertThat(shell.ok(family).out()).contains("yale-yonsei-corrected", "bands       Ks\n");
  }

  @Test
  void anArchiveWithAnotherHashIsNotKept() {
    Shell.Reply reply = download("--system ubvri");

    assertThat(reply.code()).isNotZero();
    assertThat(reply.err()).contains("SHA-256", "import --corrections");
    assertThat(
            shell
                .run(
                    "isochrones import ~/tables --name toy --corrections mist-corrections --system"
                        + " ubvri")
                .err())
        .contains("download mist-corrections --system ubvri");
  }

  @Test
  void theDownloadNeedsASystem() {
    assertThat(download("").err()).contains("give --system", "2mass");
    assertThat(asked).isEmpty();
  }

  @Test
  void onlyAFitInADoubtfulBandIsWarnedOfIt() throws IOException {
    String rows = ToyTables.rows("10 -1 0.002 %2$.8f %3$.5f %4$.5f %5$.5f %6$.5f BLUE", 10, -1);
    StringBuilder table = new StringBuilder("age feh z mass logl logteff V I B\n");
    int number = 0;
    for (String row : rows.lines().toList()) {
      String[] cells = row.split(" ");
      double blue =
          2 * Double.parseDouble(cells[6])
              - Double.parseDouble(cells[7])
              + (++number == 20 ? 1 : 0);
      table.append(row.replace("BLUE", Double.toString(blue))).append('\n');
    }
    Files.writeString(home.resolve("spiked.txt"), table);
    shell.ok("isochrones import ~/spiked.txt --name spiked --column V=V --column I=I --column B=B");

    for (String colour : List.of("B-V", "V-I")) {
      shell.ok(
          "simulate --isochrones spiked --age 10 --feh -1 --stars 60 --diagram V,"
              + colour
              + " --out ~/"
              + colour);
      Shell.Reply fit =
          shell.run(
              "fit ~/"
                  + colour
                  + " --isochrones spiked --model paper --realisations 0 --agents 4 --json");
      assertThat(fit.warningCodes().contains("isochrone-band-doubtful"))
          .as(colour)
          .isEqualTo(colour.equals("B-V"));
    }
  }
}
