package org.coeval.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.coeval.Loopback;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.ToyTables;
import org.coeval.plan.Home;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PARSEC's form on loopback, as it is and as it may become. */
class ParsecFormTest {
  private static final String END = "#isochrone terminated";

  @TempDir Path home;
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private final List<Map<String, String>> posted = new CopyOnWriteArrayList<>();
  private final Loopback.Notes notes = new Loopback.Notes();
  private final Map<String, Object> options = new HashMap<>(Map.of("system", "ubvri"));
  private Loopback server;
  private volatile String form = ParsecPages.FORM;
  private volatile String result = ParsecPages.RESULT;
  private volatile String header =
      "# PARSEC toy\n# Zini MH logAge Mini logL logTe label mbolmag Vmag Imag\n";
  private volatile String row = "%2$.8f %3$.5f %4$.5f 1 1.0 %5$.5f %6$.5f";
  private volatile List<Double> logAges = List.of(9.8, 10.0);

  @BeforeEach
  void serve() throws IOException {
    server = new Loopback(this::answer);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    asked.add(exchange.getRequestMethod() + " " + path);
    if (exchange.getRequestMethod().equals("POST")) {
      posted.add(Loopback.form(exchange));
      Loopback.send(exchange, 200, result);
    } else if (path.equals("/cgi-bin/cmd")) {
      Loopback.send(exchange, form.isEmpty() ? 405 : 200, form);
    } else {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = path.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
        out.write(table().getBytes(UTF_8));
      }
      Loopback.send(exchange, 200, bytes.toByteArray());
    }
  }

  private String table() {
    double metals = Double.parseDouble(posted.get(posted.size() - 1).get("isoc_metlow"));
    StringBuilder text = new StringBuilder(header);
    for (double logAge : logAges) {
      double z = 0.0152 * Math.pow(10, metals);
      text.append(
          ToyTables.rows(
              String.format(Locale.ROOT, "%.6f %s %s ", z, metals, logAge) + row,
              Math.pow(10, logAge - 9),
              metals));
    }
    return text + END + "\n";
  }

  private IsochroneGrid download() throws IOException, InterruptedException {
    options.putAll(
        Map.of(
            "families.parsec.form-addresses", server.address("/cgi-bin/cmd"),
            "families.parsec.metallicities", List.of(-0.3, 0),
            "pause-seconds", 0));
    Settings settings = Settings.defaults("isochrones-download").with(options);
    return Downloads.install(new Home(home).grids(), settings, "parsec", Optional.empty(), notes)
        .grid();
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(this::download)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void theFormsOwnPageGivesItsVersionAddressAndDefaults() throws Exception {
    assertThat(download().family()).contains("PARSEC");

    assertThat(asked)
        .containsExactly(
            "GET /cgi-bin/cmd",
            "POST /cgi-bin/cmd_4.2",
            "GET /results/output77.dat.gz",
            "POST /cgi-bin/cmd_4.2",
            "GET /results/output77.dat.gz");
    assertThat(posted.get(0))
        .containsAllEntriesOf(
            Map.of(
                "cmd_version", "4.2",
                "kind_LPV", "5",
                "atmospheres", "first & best",
                "rotating", "on",
                "go", "Submit",
                ".cgifields", "output_gzip,rotating",
                "track_parsec", "parsec_CAF09_v1.2S",
                "extinction_av", "0.0",
                "isoc_metlow", "-0.3"))
        .doesNotContainKeys("reset_form", "output_gzip", "words", "scripted");
    assertThat(notes.lines).allMatch(line -> line.startsWith("[M/H]"));
  }

  @Test
  void aSettingOutranksThePageAndASystemIsFoundInAnotherFolder() throws Exception {
    options.putAll(Map.of("families.parsec.form.cmd_version", "3.8", "system", "jwst"));
    download();

    assertThat(posted.get(0))
        .containsEntry("cmd_version", "3.8")
        .containsEntry("photsys_file", "new/tab_mag_jwst_nircam_widemedium.dat");
  }

  @ParameterizedTest
  @CsvSource({"''", "<h1>A page with no form</h1>"})
  void withoutThePageTheFieldsOfVersion39AreSent(String page) throws Exception {
    form = page;
    download();

    assertThat(asked).contains("POST /cgi-bin/cmd");
    assertThat(posted.get(0)).containsEntry("cmd_version", "3.9").containsKey("submit_form");
    assertThat(notes.lines).anyMatch(line -> line.contains("page cannot be read"));
  }

  @Test
  void tracksOrBandsThatTheFormDoesNotOfferAreRefusedBeforeAnythingIsPosted() {
    options.put("system", "sdss");
    assertRefused("does not offer", "tab_mag_sloan.dat", "tab_mag_ubvrijhk.dat");
    options.put("system", "ubvri");
    form = form.replace("v1.2S", "v2");
    assertRefused("parsec_CAF09_v1.2S", "parsec_v3, parsec_CAF09_v2", "form.track_parsec");

    assertThat(posted).isEmpty();
  }

  @Test
  void aFieldThatHasGoneAndAWarningBesideATableAreTold() throws Exception {
    form = form.replace("isoc_dlage", "age_step");
    result = result.replace("></p>", ">Ages were rounded</p>");
    download();

    assertThat(String.join("\n", notes.lines))
        .contains("no field isoc_dlage", "'Ages were rounded'");
  }

  @ParameterizedTest
  @CsvSource({
    "<p class=\"warning\"><b>Age</b> &lt; 6 or &gt; 11</p><p>Help",
    "<p class=warning></p><P CLASS='big warning'>Age < 6 or > 11<form>Help",
    "<p class=errorwarning>Age &lt; 6 or &gt; 11"
  })
  void aRefusalIsQuotedAndNotAskedAgain(String page) {
    result = page;

    assertRefused("the form says 'Age < 6 or > 11'");
    assertThat(posted).hasSize(1);
  }

  @Test
  @ReadsPublishedData
  void theRecordedRepliesOfVersion39AreFollowed() throws Exception {
    result = Files.readString(ReferenceData.path("replies/cmd39-result_page.html"));
    String empty = Files.readString(ReferenceData.path("replies/cmd39-output_empty.dat"));
    header = empty.substring(0, empty.indexOf(END));
    logAges = List.of();
    assertRefused("the table has no rows", "families.parsec.form");
    assertThat(asked).endsWith("GET /tmp/output680835736989.dat").hasSize(3);

    // The recording has no rows, so these are the toy's, under its 36 columns.
    row =
        "%2$.8f 1 %2$.8f %3$.5f %4$.5f 4 1"
            + " 0".repeat(17)
            + " 1"
            + " %5$.5f".repeat(4)
            + " %6$.5f".repeat(4);
    logAges = List.of(9.8, 10.0);
    assertThat(download().bands())
        .map(Object::toString)
        .containsExactly("U", "B", "V", "R", "I", "J", "H", "K");
    assertThat(notes.lines).noneMatch(line -> line.contains("The form says"));
  }
}
