package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.TabulatedSystem;
import org.coeval.isochrone.format.IsochroneTables;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Casagrande and VandenBerg's own tables. */
@ReadsPublishedData
class PublishedCorrectionsTest {
  private static final long LIMIT = ImportOptions.DEFAULT.maxUnpackedBytes();

  private static Path data(String name) {
    return ReferenceData.path("isochrones/" + name);
  }

  private static BolometricCorrections corrections(String system) {
    return MarcsFiles.read(data("bolometric"), TabulatedSystem.named(system), LIMIT);
  }

  private static IsochroneGrid corrected(String tables, String only, String system) {
    return GridImporter.read(
        data(tables),
        new ImportOptions(
            Map.of(), only, LIMIT, Optional.of(system), Optional.of(data("bolometric"))),
        ImportRules.WHOLE);
  }

  @Test
  void victoriaReginasSunHasTheSunsMagnitudeAndColour() throws IOException {
    String text;
    try (InputStream bytes =
        new GZIPInputStream(
            Files.newInputStream(data("victoria-regina/2014-sample/a0zz_p0y25p00.iso.gz")))) {
      text = new String(bytes.readAllBytes(), StandardCharsets.US_ASCII);
    }
    // The first isochrone, of 5 Gyr, starts on line 19. Its columns are cut by position.
    List<double[]> stars =
        text.lines()
            .skip(18)
            .takeWhile(line -> !line.isBlank())
            .map(
                line ->
                    new double[] {
                      Double.parseDouble(line.substring(23, 36)),
                      Double.parseDouble(line.substring(5, 14)),
                      Double.parseDouble(line.substring(14, 23))
                    })
            .toList();
    double[] sun =
        stars.stream().min(Comparator.comparingDouble(star -> Math.abs(star[0] - 1))).orElseThrow();
    double[] ubvri =
        corrections("ubvri")
            .at(new Composition(0, 0, -1.9))
            .orElseThrow()
            .of(sun[0], sun[1], sun[2])
            .orElseThrow();
    assertThat(ubvri[2]).isCloseTo(4.83, within(0.01));
    assertThat(ubvri[2] - ubvri[4]).isCloseTo(0.70, within(0.01));
  }

  @Test
  void dartmouthsStarsComeOutJustFainterThanInItsOwnAcsTables() {
    List<PublishedIsochrone> samples = new ArrayList<>();
    IsochroneTables tables = new IsochroneTables(Map.of(), true, ImportRules.WHOLE.reading());
    new TableFiles(ImportOptions.DEFAULT, (name, bytes) -> tables.read(name, bytes, samples::add))
        .walk(data("dartmouth/acs-samples"));
    PublishedIsochrone own =
        samples.stream().filter(one -> one.composition().feh() == -2).findFirst().orElseThrow();
    BolometricCorrections.Photometry photometry =
        corrections("acs").at(own.composition()).orElseThrow();
    List<Row> rows = own.rows().stream().filter(row -> row.mass() > 0.5).toList();
    Map.of("F606W", 0.015, "F814W", 0.020)
        .forEach(
            (name, expected) -> {
              int ours = TabulatedSystem.named("acs").bands().indexOf(new Band(name));
              int theirs = own.bands().indexOf(new Band(name));
              double offset =
                  rows.stream()
                      .mapToDouble(
                          row ->
                              photometry.of(row.mass(), row.logL(), row.logTeff())
                                      .orElseThrow()[ours]
                                  - row.magnitudes()[theirs])
                      .average()
                      .orElseThrow();
              assertThat(offset).as(name).isCloseTo(expected, within(0.003));
            });
  }

  /** The Sun's absolute magnitude is between 3.2 (infrared) and 6.5 (SDSS u) in every band. */
  @Test
  void everySystemIsRead() {
    for (TabulatedSystem system : TabulatedSystem.ALL) {
      double[] sun =
          corrections(system.name())
              .at(new Composition(0, 0, -1.9))
              .orElseThrow()
              .of(1, 0, 3.7613)
              .orElseThrow();
      assertThat(Arrays.stream(sun).boxed()).as(system.name()).allMatch(m -> m > 3.2 && m < 6.5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"acs", "sdss", "gaia-dr2"})
  void dartmouthCoversTheGlobularClusters(String system) {
    IsochroneGrid grid = corrected("dartmouth/ubvri", "*afep4*", system);
    IsochroneSet set = grid.select(OptionalDouble.of(0.4), grid.bands());
    assertThat(set.ages().low()).isLessThanOrEqualTo(8);
    assertThat(set.ages().high()).isEqualTo(15);
    assertThat(set.metallicities().low()).isLessThan(-2.4);
    assertThat(set.metallicities().high()).isGreaterThan(-0.4);
    assertThat(grid.system()).contains(system);
    assertThat(grid.citations()).anyMatch(paper -> paper.contains("Casagrande"));
  }

  /** The two sets of atmospheres differ by some hundredths of a magnitude. */
  @Test
  void padovasClumpIsWhereItsOwnCorrectionsPutIt() {
    String tables = "padova/girardi2002-ubvri";
    IsochroneGrid own =
        GridImporter.read(
            data(tables), new ImportOptions(Map.of(), "*z008*", LIMIT), ImportRules.WHOLE);
    List<double[]> clumps = new ArrayList<>();
    for (IsochroneGrid grid : List.of(own, corrected(tables, "*z008*", "ubvri"))) {
      IsochroneSet set = grid.select(OptionalDouble.empty(), List.of(Band.V));
      Isochrone isochrone = set.at(4.2, set.metallicities().low());
      int first = set.landmarks().tip() + 1;
      clumps.add(
          IntStream.range(first, first + 40)
              .mapToDouble(i -> isochrone.magnitudes(0)[i])
              .toArray());
    }
    assertThat(clumps.get(1)).containsExactly(clumps.get(0), within(0.08));
  }
}
