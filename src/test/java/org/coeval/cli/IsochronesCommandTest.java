package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.archive.Downloads;
import org.coeval.isochrone.store.ToyCorrections;
import org.coeval.isochrone.store.ToyTables;
import org.coeval.network.Client;
import org.coeval.plan.Home;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsochronesCommandTest {
  @TempDir Path home;
  private String out = "";
  private String err = "";

  private int run(String... arguments) {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int code =
        Main.run(
            new Home(home),
            Terminal.PLAIN,
            new PrintWriter(results),
            new PrintWriter(messages),
            Stream.concat(Stream.of("isochrones"), Arrays.stream(arguments))
                .toArray(String[]::new));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  @Test
  void anImportedTableIsListedAndShown() throws IOException {
    Path table =
        Files.writeString(home.resolve("own.csv"), ToyTables.of("plain").replace("logteff", "T"));
    assertThat(run("import", table.toString(), "--name", "own", "--column", "logteff=T")).isZero();
    assertThat(run("list")).isZero();
    assertThat(out)
        .contains("builtin: built-in", "100 Myr to 20 Gyr", "own: plain table", "10 Gyr");
    assertThat(run("show", "--isochrones", "own")).isZero();
    List<String> lines = out.lines().toList();
    assertThat(lines.get(0)).isEqualTo("mass,V,I,stage");
    assertThat(lines.get(lines.size() - 1)).endsWith(",giant");
    String[] first = lines.get(1).split(",", -1);
    assertThat(Double.parseDouble(first[0])).isCloseTo(0.3, within(1e-6));
    assertThat(first[1]).isEqualTo("8.55");
    assertThat(run("show", "--isochrones", "own", "--age", "3")).isEqualTo(2);
    assertThat(err).contains("outside the grid");
  }

  /** The checksum is the one that release 1.0.0 gave this table. */
  @Test
  void editionOneRemakesTheGridThatAnOldRunNeeds() throws IOException {
    String table =
        Files.writeString(home.resolve("toy"), ToyTables.withHeliumBurning(true)).toString();

    assertThat(run("import", table, "--name", "old", "--edition", "1")).isZero();
    assertThat(new Home(home).grids().open("old").checksum())
        .isEqualTo("4cc6fb2a0f794579d601be47e8a269f0f0891b9bf207e14ed4bcf0353390a6d0");
    assertThat(run("show", "--isochrones", table, "--edition", "1")).isZero();
    assertThat(out.lines()).hasSize(1 + 261);
  }

  @Test
  void theListSaysWhatEachFormatHolds() {
    for (int format = 1; format <= 2; format++) {
      String file = format == 1 ? "tabulated.grid" : "whole.grid";
      String path = "src/test/resources/format-" + format + "/isochrones/" + file;
      assertThat(run("import", path, "--name", "format" + format)).isZero();
    }
    assertThat(run("list")).isZero();
    assertThat(out).containsOnlyOnce("system      Toy VI").containsOnlyOnce("core helium burning");
    assertThat(err).containsOnlyOnce("isochrone-format-old").contains("format1: ", "again");
    assertThat(run("show", "--isochrones", "format2")).isZero();
    assertThat(
            out.lines().skip(1).map(line -> line.substring(line.lastIndexOf(',') + 1)).distinct())
        .containsExactly("lower-sequence", "main-sequence", "subgiant", "giant", "helium-burning");
  }

  @Test
  void correctionsGiveBandsToATableThatHasNone() throws IOException {
    String text = ToyTables.of("plain").replaceAll("(?m)(,[^,\\n]*){2}$", "");
    String table = Files.writeString(home.resolve("own.csv"), text).toString();
    String corrections = ToyCorrections.write(home.resolve("corrections")).toString();
    assertThat(run("import", table, "--name", "own", "--corrections", corrections)).isEqualTo(2);
    assertThat(err).contains("needs a --system", "gaia-dr2");
    assertThat(
            run(
                "import",
                table,
                "--name",
                "own",
                "--corrections",
                corrections,
                "--system",
                "gaia-dr2"))
        .isZero();
    assertThat(out).contains("G BP RP", "system      gaia-dr2", "Casagrande");
  }

  @Test
  void aSystemAloneNamesTheTablesOwnBands() throws IOException {
    String table = Files.writeString(home.resolve("own.csv"), ToyTables.of("plain")).toString();
    assertThat(run("import", table, "--name", "own", "--system", "acs")).isEqualTo(2);
    assertThat(err).contains("no band of the system acs", "--corrections");
    assertThat(run("import", table, "--name", "own", "--system", "Bessell")).isZero();
    assertThat(out).contains("system      Bessell");
  }

  @Test
  void aDownloadTakesItsAddressFromTheSettings() throws Exception {
    byte[] archive =
        ToyTables.archive(
            "tgz", Map.of("yy00g.toy", ToyTables.of("yale-yonsei"), "other", ToyTables.of("mist")));
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    server.start();
    try {
      String setting = "families.yale-yonsei.addresses";
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/toy";
      // Checked first, so that a fault in the settings cannot send this test to the real server.
      Settings settings = Settings.defaults("isochrones-download").with(Map.of(setting, address));
      assertThat(settings.block("families.yale-yonsei").get("addresses").text()).isEqualTo(address);
      List<Long> progress = new ArrayList<>();
      Downloads.install(
          new Home(home).grids(),
          settings,
          "yale-yonsei",
          Optional.empty(),
          new Client.Progress() {
            @Override
            public void received(long bytes, long total) {
              progress.add(bytes);
            }

            @Override
            public void failed(URI tried, String cause) {
              throw new AssertionError(cause);
            }
          });
      assertThat(progress).endsWith((long) archive.length);
    } finally {
      server.stop(0);
    }
    assertThat(new Home(home).grids().open("yale-yonsei").family()).isEqualTo("Yale-Yonsei");
  }

  @Test
  void aFamilyWithoutAnArchiveSaysWhereToGetIt() {
    assertThat(run("download", "basti")).isEqualTo(2);
    assertThat(err).contains("no single archive", "isochrones import PATH --name basti");
  }
}
