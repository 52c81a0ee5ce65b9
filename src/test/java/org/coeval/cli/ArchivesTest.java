package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coeval.CsvRows;
import org.coeval.astrometry.SimulatedField;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Parallax;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** From a cluster's name to its age, against servers on loopback. */
class ArchivesTest {
  private static final String OVERFLOW = "<INFO name='QUERY_STATUS' value='OVERFLOW'/>";

  @TempDir Path home;
  private LocalArchives archives;
  private Shell shell;

  @BeforeEach
  void serve() throws IOException {
    archives = new LocalArchives();
    shell = new Shell(home, true);
  }

  @AfterEach
  void stop() {
    archives.close();
  }

  private Shell.Reply fetch(String words) {
    return shell.run("fetch " + words + " --out ~/stars.vot" + archives.fetchOptions());
  }

  private Shell.Reply download() throws IOException {
    Files.writeString(home.resolve("few.conf"), "families.parsec.metallicities = [-0.3, 0, 0.3]");
    return shell.run("isochrones download parsec --config ~/few.conf" + archives.formOptions());
  }

  /** A cluster at 1 kpc, in a field whose stars lie anywhere in the diagram. */
  private List<String> sky(int members) {
    Iterator<String> cluster =
        shell
            .ok(
                "simulate --isochrones parsec --diagram G,BP-RP --age 6 --feh 0 --offset 10"
                    + " --excess 0 --magnitudes :17 --errors 0.01 --stars 150")
            .out()
            .lines()
            .skip(1)
            .iterator();
    Random random = new Random(1);
    return new SimulatedField(1)
        .field(600).cluster("c", members, 1, 3, -6, 0).stars().stream()
            .map(
                star -> {
                  boolean member = star.id().startsWith("c");
                  String[] own = member ? cluster.next().split(",", -1) : new String[0];
                  double g = member ? Double.parseDouble(own[1]) : 11 + 6 * random.nextDouble();
                  double colour = member ? Double.parseDouble(own[3]) : 0.4 + random.nextDouble();
                  Astrometry motion = star.astrometry().orElseThrow();
                  Parallax parallax = star.parallax().orElseThrow();
                  return (member ? "1" : "2")
                      + star.id().substring(1)
                      + DoubleStream.of(
                              star.position().orElseThrow().x(),
                              star.position().orElseThrow().y(),
                              parallax.value() - 0.017,
                              parallax.sigma(),
                              motion.pmra(),
                              motion.pmraSigma(),
                              motion.pmdec(),
                              motion.pmdecSigma(),
                              g,
                              g,
                              g - colour)
                          .mapToObj(value -> "," + value)
                          .collect(Collectors.joining());
                })
            .toList();
  }

  @Test
  void theThreeCommandsFindTheClusterInItsField() throws IOException {
    assertThat(download().out()).contains("parsec", "G BP RP");
    archives.rows = sky(150);
    Shell.Reply fetched = fetch("NGC 2420");
    Shell.Reply fit =
        shell.run("fit ~/stars.vot --isochrones parsec --realisations 0 --json --out ~/run");

    // 12 pc at 2 kpc is 0.34 degrees.
    assertThat(fetched.err())
        .contains(
            "CIRCLE('ICRS',114.60200,21.57500,0.3400)",
            Files.readString(home.resolve("stars.vot.adql")).strip());
    assertThat(fetched.out()).contains("Saved 750 stars");
    assertThat(archives.asked)
        .anyMatch(
            one ->
                one.matches(
                    "(?s)POST /tap/sync FORMAT=votable&LANG=ADQL&QUERY=SELECT"
                        + " .*gaiadr3.gaia_source.*&REQUEST=doQuery"))
        .anyMatch(
            one ->
                one.matches(
                    "POST /cgi-bin/cmd .*isoc_metlow=-0.3&isoc_metupp=-0.3.*tab_mag_gaiaEDR3.*"));
    assertThat(Shell.value(fit.json(), "modulus")).isCloseTo(10, within(0.06));
    assertThat(fit.json().at("/astrometry/members").asDouble()).isCloseTo(150, within(5.0));
    assertThat(fit.warningCodes()).contains("members-found", "parallaxes-used");
    assertThat(CsvRows.of(home.resolve("run/members.csv"))).hasSize(750);
    assertThat(
            CsvRows.of(home.resolve("run/stars.csv")).stream()
                .filter(row -> Double.parseDouble(row.get("p_prior")) > 0.9))
        .hasSizeLessThan(153)
        .filteredOn(row -> row.get("id").startsWith("1"))
        .hasSizeGreaterThan(140);
    assertThat(home.resolve("run/report.html"))
        .content()
        .contains("Proper motions", "Parallaxes", "The sky");
    assertThat(shell.run("resume ~/run --json --no-report").json()).isEqualTo(fit.json());
  }

  @Test
  void aFieldWithNoClusterIsNamedAsOne() throws IOException {
    download();
    archives.rows = sky(0);
    fetch("--position 114.6,21.6 --radius 0.5");
    String fit = "fit ~/stars.vot --isochrones parsec --model rigid --realisations 0 --json";

    assertThat(shell.run(fit + " --out ~/run").warningCodes()).contains("no-clump");
    assertThat(home.resolve("run/figures/proper-motions.png")).exists();
    assertThat(shell.run(fit + " --clump 3,-6").err())
        .contains("no group of stars has that proper motion");
  }

  @Test
  void anUnknownNameAsksNoArchive() {
    Shell.Reply reply = fetch("NGC&0 <b>");

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains("knows no such name", "--position");
    assertThat(archives.asked).containsExactly("GET /sesame/-oxp/SNV NGC&0 <b>");
  }

  @ParameterizedTest
  @EnumSource(LocalArchives.Fault.class)
  void aFaultThatPassesIsOvercome(LocalArchives.Fault fault) throws IOException {
    List.of("/sesame/-oxp/SNV", "/tap/table", "/tmp/output42.dat")
        .forEach(path -> archives.fail(path, fault));

    assertThat(fetch("NGC 2420").out()).contains("Saved 1 stars");
    assertThat(download().code()).isZero();
    assertThat(archives.faults.values()).allMatch(Queue::isEmpty);
  }

  @ParameterizedTest
  @CsvSource({"PAGE, web page", "CUT, ''", "CUT_UNMEASURED, refused", "REFUSED, Down for repairs"})
  void aFaultThatLastsSavesNothing(LocalArchives.Fault fault, String cause) {
    archives.fail("/tap/table", fault, fault);

    Shell.Reply reply = fetch("NGC 2420");

    assertThat(reply.code()).isEqualTo(2);
    assertThat(reply.err()).contains(cause, "SELECT", "by hand");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void anOverflowIsAskedAgainAsAJobAndIsNeverSaved() {
    archives.afterSync = OVERFLOW;
    archives.afterJob = OVERFLOW;
    assertThat(fetch("NGC 2420").err()).contains("stopped at its limit", "--radius");
    archives.afterJob = "<INFO name='QUERY_STATUS' value='ERROR'>Disk full</INFO>";
    assertThat(fetch("NGC 2420").err()).contains("Disk full");
    assertThat(home).isEmptyDirectory();

    archives.afterJob = "";
    assertThat(fetch("NGC 2420").code()).isZero();
    assertThat(fetch("NGC 2420").err()).contains("is there already");
  }

  @Test
  void aServersTimeOutLeadsToOneJobWhichOutlastsFailedPolls() {
    archives.fail("/tap/table", LocalArchives.Fault.TIMED_OUT);
    archives.fail("/tap/async/7/phase", LocalArchives.Fault.REFUSED);
    archives.fail("/tap/async/7/results/result", LocalArchives.Fault.CUT);

    assertThat(fetch("NGC 2420").out()).contains("Saved 1 stars");
    assertThat(archives.asked)
        .filteredOn(one -> one.startsWith("POST") && !one.contains("COUNT(*)"))
        .hasSize(2);
  }

  @Test
  void aRadiusThatRestsOnNoParallaxIsCalledAGuess() {
    String guess = "the radius of 0.5 degrees is a guess";
    Map<String, String> notes = new HashMap<>();
    for (String words : List.of("M 45", "M 45 --radius 5", "NGC 2420", "--position 56.6,24.1")) {
      notes.put(
          words,
          shell.ok("fetch " + words + " --out ~/" + notes.size() + archives.fetchOptions()).err());
    }

    // 12 pc is 0.5 degrees at 1,375 pc, and one degree at 688.
    assertThat(notes.get("M 45")).contains("Sesame gives no parallax", guess, "1,400 pc", "690");
    assertThat(notes.get("--position 56.6,24.1")).contains(guess).doesNotContain("Sesame");
    assertThat(notes.get("M 45 --radius 5") + notes.get("NGC 2420")).doesNotContain("guess");
  }

  @Test
  void aResolversFailureIsQuoted() {
    assertThat(fetch("M 0").err()).contains("Simbad is down").doesNotContain("no such name");
  }

  @Test
  void aFileThatCannotBeWrittenIsRefusedBeforeAnyServerIsAsked() throws IOException {
    Files.createFile(home.resolve("file"));

    assertThat(shell.run("fetch NGC 2420 --out ~/file/stars.vot" + archives.fetchOptions()).err())
        .contains("is not a folder");
    assertThat(archives.asked).isEmpty();
  }

  @Test
  void aTableWithNoRowsOrOfAnotherMetallicityIsNotKept() throws IOException {
    archives.spoilIsochrones = text -> text.replaceAll("(?m)^[^#].*\\n", "");
    assertThat(download().err()).contains("the table has no rows");
    archives.spoilIsochrones = text -> text.replace(" -0.3 ", " 0.0 ");
    assertThat(download().err()).contains("gave [M/H] = 0.0 for -0.3");

    assertThat(home.resolve("isochrones")).doesNotExist();
  }

  @Test
  void theFormsRefusalIsQuotedAndTheDownloadGoesOnFromWhatHasCome() throws IOException {
    archives.failingMetallicity = "0.3";
    assertThat(download().err()).contains("'Too many isochrones'", "isochrones import");
    assertThat(shell.ok("isochrones list").out()).doesNotContain("parsec");

    archives.failingMetallicity = "";
    archives.asked.clear();
    assertThat(download().code()).isZero();
    assertThat(archives.asked)
        .filteredOn(one -> one.startsWith("POST"))
        .singleElement()
        .asString()
        .contains("isoc_metlow=0.3");
    assertThat(home.resolve("isochrones").toFile().list()).containsExactly("parsec.grid");
  }

  @Test
  void aGridThatDoesNotSuitTheStarsComesWithTheCommandForOneThatDoes() throws IOException {
    shell.ok("simulate --diagram G,BP-RP --stars 60 --out ~/gaia.csv");
    Files.writeString(home.resolve("sloan.csv"), "gmag,rmag\n15,14.5\n16,15.4\n");

    assertThat(
            shell.ok("fit ~/gaia.csv --model paper --agents 8 --realisations 0 --no-report").err())
        .contains("coeval isochrones download parsec. ");
    assertThat(shell.run("fit ~/sloan.csv").err())
        .contains("coeval isochrones download parsec --system sdss", "--isochrones parsec-sdss");
  }
}
