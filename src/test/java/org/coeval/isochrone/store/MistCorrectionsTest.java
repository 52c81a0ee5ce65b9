package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.coeval.Clusters;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.input.InputException;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.align.Branches;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.bolometric.MistTable;
import org.coeval.isochrone.format.IsochroneTables;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.Point;
import org.coeval.settings.PopulationSettings;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistCorrectionsTest {
  private static final String[] BANDS = {"Bessell_V", "Bessell_I", "Kepler_Kp", "2MASS_Ks"};

  private static final String PUBLISHED = "isochrones/bolometric/mist-v1";

  @TempDir Path home;

  private Path write(String folder, Map<String, String> files) throws IOException {
    Path path = Files.createDirectories(home.resolve(folder));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(path.resolve(file.getKey()), file.getValue());
    }
    return path;
  }

  private BolometricCorrections corrections(String systems) throws IOException {
    write("mist", ToyMist.files("UBVRIplus", BANDS));
    return CorrectionFiles.read(
        write("mist", ToyMist.files("SDSSugriz", "SDSS_g", "SDSS_r")), systems, 1 << 24);
  }

  private IsochroneGrid grid() throws IOException {
    Path tables =
        write(
            "tables",
            Map.of(
                "poor",
                ToyTables.dartmouth(-1.5, 0, 9, 11),
                "rich",
                ToyTables.dartmouth(-0.5, 0, 9, 11)));
    ImportOptions options =
        new ImportOptions(
            Map.of(),
            "*",
            1 << 24,
            Optional.of("ubvri"),
            Optional.of(write("mist", ToyMist.files("UBVRIplus", BANDS))));
    GridLibrary library = new GridLibrary(home);
    library.add("toy", tables, options);
    return library.open("toy");
  }

  /** [α/Fe] = 0.4 adds 0.293 dex of metals (Salaris, Chieffi and Straniero 1993). */
  @ParameterizedTest
  @CsvSource({"0, -0.7", "0.4, -0.407"})
  void severalSystemsGiveTheMagnitudesOfTheClosedForm(double alpha, double metals)
      throws IOException {
    BolometricCorrections corrections = corrections("sdss, ubvri,2mass");

    double[] star =
        corrections
            .at(new Composition(alpha, -0.7, -2.5))
            .orElseThrow()
            .of(1, 2, 3.7)
            .orElseThrow();

    double logG = 4.438 - 2 + 4 * (3.7 - Math.log10(5772));
    assertThat(corrections.bands())
        .extracting(Band::name)
        .containsExactly("g", "r", "V", "I", "Ks");
    assertThat(Arrays.copyOf(star, 5))
        .containsExactly(
            IntStream.of(0, 1, 0, 1, 3)
                .mapToDouble(band -> 4.74 - 5 - ToyMist.correction(band, 3.7, logG, metals))
                .toArray(),
            within(2e-4));
  }

  @Test
  void nothingIsExtrapolated() throws IOException {
    BolometricCorrections corrections = corrections("ubvri");
    BolometricCorrections.Photometry solar =
        corrections.at(new Composition(0, 0, -1.8)).orElseThrow();

    assertThat(corrections.at(new Composition(0, -2.5, -4.3))).isEmpty();
    assertThat(solar.of(20, 5, 4.6)).isEmpty();
    assertThat(solar.of(0.1, 6, 3.5)).isEmpty();
  }

  /**
   * The star's temperature is read back from its colour without dust, which the closed form gives.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 4, 12})
  void eachStarGetsTheExtinctionOfItsTemperatureUnderEditionThree(double av) throws IOException {
    Population population = population(grid(), 3, Map.of());
    double sun = Math.log10(5772);
    double excess = ToyMist.extinction(0, sun, av) - ToyMist.extinction(1, sun, av);
    Sequence clear = Clusters.sequence(population, population.plain(10, -1, 0, 0));
    Sequence dusty =
        Clusters.sequence(
            population, population.plain(10, -1, ToyMist.extinction(0, sun, av), excess));

    assertThat(population.reddening().av(excess)).isCloseTo(av, within(1e-3));
    for (int point = 0; point < clear.size(); point++) {
      double logTeff = 3.76 + (0.7 - clear.at(point).colour()) / 4;
      Point shift = dusty.at(point).minus(clear.at(point));
      assertThat(shift.magnitude()).isCloseTo(ToyMist.extinction(0, logTeff, av), within(0.002));
      assertThat(shift.colour())
          .isCloseTo(
              ToyMist.extinction(0, logTeff, av) - ToyMist.extinction(1, logTeff, av),
              within(0.002));
    }
  }

  @Test
  void editionTwoAndTheUsersOwnCoefficientsGiveEveryStarTheSame() throws IOException {
    IsochroneGrid grid = grid();

    for (Population population :
        List.of(
            population(grid, 2, Map.of()),
            population(grid, 3, Map.of("extinction.V", 1.001, "extinction.I", 0.599)))) {
      Sequence clear = Clusters.sequence(population, population.plain(10, -1, 0, 0));
      Sequence dusty = Clusters.sequence(population, population.plain(10, -1, 2.002, 0.804));
      assertThat(
              IntStream.range(0, clear.size())
                  .mapToObj(point -> dusty.at(point).minus(clear.at(point))))
          .allSatisfy(
              shift ->
                  assertThat(new double[] {shift.magnitude(), shift.colour()})
                      .containsExactly(new double[] {2.002, 0.804}, within(1e-6)));
    }
  }

  @Test
  void theGridShowsOnlyItsBandsAndReachesAWorkerWhole() throws IOException {
    IsochroneGrid grid = grid();

    IsochroneGrid sent = GridContent.read(GridContent.of(grid).orElseThrow());

    assertThat(grid.bands()).containsExactly(Band.V, Band.I);
    assertThat(grid.citations()).contains("Choi et al. 2016, ApJ 823, 102");
    assertThat(sent.checksum()).isEqualTo(grid.checksum());
    assertThat(sent.extinction().sun())
        .containsOnlyKeys(Band.V, Band.I)
        .isEqualTo(grid.extinction().sun());
  }

  private static Population population(IsochroneGrid grid, int edition, Map<String, ?> settings) {
    return PopulationSettings.read(
        Settings.defaults("fit").with(Map.of("edition", edition)).with(settings),
        grid,
        grid::select,
        Clusters.V_VI,
        Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sdss,ps1  | both have a band g
          acs       | download mist-corrections --system acs
          gaia-edr3 | no band of the system gaia-edr3
          ubvir     | ubvri
          """)
  void aSystemThatCannotBeHadIsRefused(String systems, String words) {
    assertThatThrownBy(() -> corrections(systems))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aTableThatLacksARowIsRefused() {
    String whole = ToyMist.table(0, BANDS);
    String cut = whole.substring(0, whole.stripTrailing().lastIndexOf('\n') + 1);

    assertThatThrownBy(() -> read(cut.getBytes(StandardCharsets.US_ASCII)))
        .hasMessageContaining("fehp000.UBVRIplus")
        .hasMessageContaining("cut short");
  }

  @Test
  void aGarbledTableIsReadOrRefused() throws IOException {
    byte[] whole = ToyMist.table(0, BANDS).getBytes(StandardCharsets.US_ASCII);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 5 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int change = random.nextInt(4); change > 0 && bytes.length > 0; change--) {
        bytes[random.nextInt(random.nextBoolean() ? bytes.length : Math.min(80, bytes.length))] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt(256)
                    : "0123456789 .-E#\n".charAt(random.nextInt(16)));
      }
      try {
        assertThat(read(bytes).values())
            .doesNotContain(Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }

  private static MistTable read(byte[] bytes) throws IOException {
    return MistTable.read(
        "fehp000.UBVRIplus", new ByteArrayInputStream(bytes), MistSystem.named("ubvri"));
  }

  /**
   * Its own tables come from other atmospheres, which are redder for K dwarfs. It prints the
   * figures that docs/isochrones.md quotes.
   */
  @Test
  @ReadsPublishedData
  void parsecKeepsItsYoungAgesAndItsWarmDwarfsKeepTheirColours() {
    Path tables = ReferenceData.path("isochrones/parsec/cmd27-ubvri");
    ImportOptions options =
        new ImportOptions(
            Map.of(),
            "*",
            1L << 32,
            Optional.of("ubvri"),
            Optional.of(ReferenceData.path(PUBLISHED)));

    assertThat(
            GridImporter.read(tables, options, ImportRules.WHOLE)
                .select(OptionalDouble.empty(), List.of())
                .ages()
                .low())
        .isCloseTo(0.001, within(1e-5));
    assertThat(largestChangeOfDwarfs(tables, new Interval(5500, 60_000))).isLessThan(0.03);
    assertThat(largestChangeOfDwarfs(tables, new Interval(4500, 5500))).isLessThan(0.05);
  }

  /** Another program made that grid's magnitudes from the same tables. */
  @Test
  @ReadsPublishedData
  void aGridThatWasMadeWithThemIsGivenBackItsColours() {
    assertThat(
            largestChangeOfDwarfs(
                ReferenceData.path("isochrones/parsec/dense-multiband"),
                new Interval(4500, 60_000)))
        .isLessThan(0.01);
  }

  /** In V−I, at these temperatures in K. */
  private static double largestChangeOfDwarfs(Path tables, Interval temperatures) {
    BolometricCorrections corrections =
        CorrectionFiles.read(ReferenceData.path(PUBLISHED), "ubvri", 1L << 32);
    DescriptiveStatistics changes = new DescriptiveStatistics();
    Consumer<PublishedIsochrone> compare =
        isochrone -> {
          BolometricCorrections.Photometry photometry =
              corrections.at(isochrone.composition()).orElseThrow();
          for (Row row : Branches.of(isochrone.rows()).toTip()) {
            if (temperatures.contains(Math.pow(10, row.logTeff()))
                && BolometricCorrections.logG(row.mass(), row.logL(), row.logTeff()) > 4) {
              double own = vMinusI(row.magnitudes(), isochrone.bands());
              photometry
                  .of(row.mass(), row.logL(), row.logTeff())
                  .ifPresent(
                      values ->
                          changes.addValue(Math.abs(vMinusI(values, corrections.bands()) - own)));
            }
          }
        };
    IsochroneTables reader = new IsochroneTables(Map.of(), true, ImportRules.WHOLE.reading());
    new TableFiles(ImportOptions.DEFAULT, (name, bytes) -> reader.read(name, bytes, compare))
        .walk(tables);
    System.out.printf(
        "%s, %s K: V-I of %d dwarfs changes by %.4f at the median, and %.4f at most%n",
        tables.getFileName(),
        temperatures,
        changes.getN(),
        changes.getPercentile(50),
        changes.getMax());
    assertThat(changes.getN()).isGreaterThan(1000);
    return changes.getMax();
  }

  private static double vMinusI(double[] magnitudes, List<Band> bands) {
    return magnitudes[bands.indexOf(Band.V)] - magnitudes[bands.indexOf(Band.I)];
  }
}
