package org.coeval.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.Loopback;
import org.coeval.archive.LocalGaia.Limit;
import org.coeval.archive.LocalGaia.Star;
import org.coeval.input.InputException;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A cone is saved whole or not at all, whatever the archive's limits. */
class ConeDownloadTest {
  /** More digits than a double holds. */
  private static final long FIRST_ID = 5_853_498_713_190_525_697L;

  @TempDir Path folder;
  private final List<LocalGaia> archives = new ArrayList<>();
  private final Loopback.Notes notes = new Loopback.Notes();
  private final Map<String, Object> options = new HashMap<>();

  @AfterEach
  void stop() {
    archives.forEach(LocalGaia::close);
  }

  /** Many lie exactly where the cone is halved, and many share a magnitude. */
  private static List<Star> sky(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Star(
                    FIRST_ID + i,
                    -30.5 + random.nextInt(17) / 16.0,
                    18.875f
                        - Math.min(100, (int) (-12 * StrictMath.log(random.nextDouble()))) / 8f))
        .toList();
  }

  private LocalGaia serve(List<Star> stars, Limit limit, int most) throws IOException {
    LocalGaia archive = new LocalGaia(stars);
    archive.limit = limit;
    archive.most = most;
    archives.add(archive);
    return archive;
  }

  private Fetch.Saved fetch() throws IOException, InterruptedException {
    options.putAll(
        Map.of(
            "position",
            "270,-30",
            "radius",
            0.5,
            "out",
            folder.resolve("stars.vot").toString(),
            "tries",
            2,
            "pause-seconds",
            0,
            "sesame",
            List.of(),
            "archive",
            archives.stream().map(LocalGaia::address).toList()));
    return Fetch.stars(Settings.defaults("fetch").with(options), Optional.empty(), notes);
  }

  private void assertArrivesWhole(List<Star> stars) throws IOException, InterruptedException {
    Fetch.Saved saved = fetch();
    List<String> rows =
        Pattern.compile("<TR><TD>(.*?)</TD></TR>")
            .matcher(Files.readString(saved.file()))
            .results()
            .map(row -> row.group(1).replace("</TD><TD>", ","))
            .sorted()
            .toList();
    assertThat(saved.rows()).isEqualTo(stars.size());
    assertThat(rows).isEqualTo(stars.stream().map(Star::row).toList());
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(this::fetch)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aConeOf120000StarsBehindASilentCapOf50000ArrivesWhole() throws Exception {
    List<Star> stars = sky(120_000);
    LocalGaia archive = serve(stars, Limit.SILENT_CAP, 50_000);

    assertArrivesWhole(stars);
    assertThat(archive.jobs).isEmpty();
    assertThat(notes.lines).contains("The cone holds 120,000 stars, which will come in parts.");
    assertThat(folder.resolve("stars.vot.adql"))
        .content()
        .contains("nu_eff_used_in_astrometry, pseudocolour, ecl_lat, astrometric_params_solved")
        .doesNotContain("AND dec");
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void aConeArrivesWholePastAnyLimitOfRowsOrTime(Limit limit) throws Exception {
    List<Star> stars = sky(150);
    LocalGaia archive = serve(stars, limit, 67);

    assertArrivesWhole(stars);
    assertThat(archive.jobs).doesNotHaveDuplicates();
    assertThat(folder.resolve("stars.vot"))
        .content()
        .contains("<FIELD name=\"dec\" datatype=\"double\" unit=\"deg\" ucd=\"pos.eq.dec\"/>");
  }

  @ParameterizedTest
  @CsvSource({"404", "200"})
  void aRoundCapIsMetOnlyOnceEvenWhereTheArchiveTakesNoJobs(int status) throws Exception {
    List<Star> stars = sky(250);
    serve(stars, Limit.SILENT_CAP, 100).statusOfANewJob = status;

    assertArrivesWhole(stars);
    assertThat(notes.lines)
        .filteredOn(line -> line.contains("halved"))
        .containsExactly("The query is halved, because the archive sent 100 of 250 stars.");
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "0.01, 0"})
  void starsThatTieInOneColumnArePartedByTheOther(double decStep, float gStep) throws Exception {
    List<Star> stars =
        IntStream.range(0, 30)
            .mapToObj(i -> new Star(FIRST_ID + i, -30 + i * decStep, 18.5f - i * gStep))
            .toList();
    serve(stars, Limit.SILENT_CAP, 20);
    options.put("part-rows", 20);

    assertArrivesWhole(stars);
  }

  @Test
  void starsThatCannotBePartedAreRefused() throws IOException {
    serve(IntStream.range(0, 3).mapToObj(i -> new Star(i, -30, 15)).toList(), Limit.SILENT_CAP, 2);
    options.put("part-rows", 2);

    assertRefused("one declination and magnitude", "--radius");
  }

  @Test
  void theMirrorGoesOnWhereTheArchiveStops() throws Exception {
    List<Star> stars = sky(200);
    LocalGaia first = serve(stars, Limit.SILENT_CAP, 80);
    first.lifetime = 5;
    serve(stars, Limit.SILENT_CAP, 80).columns = "SOURCE_ID,DEC,PHOT_G_MEAN_MAG,PARALLAX";
    options.put("part-rows", 80);

    assertArrivesWhole(stars);
    assertThat(first.queries).hasSize(6).anyMatch(query -> query.contains("source_id"));
  }

  @Test
  void aMirrorWithOtherColumnsIsNotJoined() throws IOException {
    serve(sky(200), Limit.SILENT_CAP, 80).lifetime = 5;
    serve(sky(200), Limit.SILENT_CAP, 80).columns = "source_id,phot_g_mean_mag,dec,parallax";
    options.put("part-rows", 80);

    assertRefused("Nothing was saved");
    assertThat(notes.lines).anyMatch(line -> line.contains("not those of the parts before it"));
  }

  @Test
  void anArchiveThatAlwaysRunsOutOfTimeLeadsToAdviceAndNoJobIsTriedTwice() throws IOException {
    LocalGaia archive = serve(sky(100), Limit.JOB_FAILS, -1);

    assertRefused("statement timeout", "smaller --radius");
    assertThat(archive.jobs).hasSize(7).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"EXECUTING, smaller --radius", "ERROR, Unknown table", "HELD, 'HELD'"})
  void aJobThatFailsOrNeverEndsIsNotBegunAgain(String phase, String words) throws IOException {
    LocalGaia archive = serve(sky(100), Limit.SILENT_CAP, 10);
    archive.phase = phase;
    options.put("job-seconds", 1);

    assertRefused(words);
    assertThat(archive.jobs).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "525698<, 525697<, 200, sent the star 5853498713190525697 twice",
    "525698<, 525697<, 30, sent the star 5853498713190525697 twice",
    "<TD>100<, <TD>99<, 200, counted 99 stars",
    "<TD>100<, <TD>101<, 60, counted 101 stars",
    "<TD>100<, <TD><, 200, not the number of stars",
    "source_id, name, 200, no column source_id"
  })
  void anArchiveThatContradictsItselfIsRefused(String right, String wrong, int rows, String words)
      throws IOException {
    serve(sky(100), Limit.SILENT_CAP, 100).spoil = reply -> reply.replace(right, wrong);
    options.put("part-rows", rows);

    assertRefused(words);
  }

  @Test
  void tooManyStarsAreRefusedBeforeAnyIsAskedFor() throws IOException {
    LocalGaia archive = serve(sky(100), Limit.SILENT_CAP, 100);
    options.put("limits.rows", 99);

    assertRefused("at least 100 stars", "limits.rows", "--faintest");
    assertThat(archive.queries).hasSize(1);
  }

  @Test
  void anEmptyConeIsNamedAsOne() throws IOException {
    serve(List.of(), Limit.SILENT_CAP, 100);

    assertRefused("no star in that cone");
  }
}
