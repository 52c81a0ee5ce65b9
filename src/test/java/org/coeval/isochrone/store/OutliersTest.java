package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.edition.Editions;
import org.coeval.input.Warning;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutliersTest {
  private static final double[] AGES = {8, 10, 12, 14};

  @TempDir Path home;

  /**
   * I is moved by {@code shift} in some rows of the main sequence, in the chosen blocks of a file.
   */
  private static String spoilt(String table, double shift, IntPredicate blocks) {
    StringBuilder text = new StringBuilder();
    int block = -1;
    for (String line : table.lines().toList()) {
      block += line.startsWith("#AGE") ? 1 : 0;
      String[] cells = line.split(" ");
      if (cells[0].matches("[34]\\d") && blocks.test(block)) {
        cells[6] = Double.toString(Double.parseDouble(cells[6]) + shift);
      }
      text.append(String.join(" ", cells)).append('\n');
    }
    return text.toString();
  }

  private IsochroneGrid grid(double alphaSpoilt, double shift, IntPredicate ages)
      throws IOException {
    for (double alpha : new double[] {0, 0.2, 0.4}) {
      for (double feh : new double[] {-1.5, -1, -0.5}) {
        String table = ToyTables.dartmouth(feh, alpha, AGES);
        Files.writeString(
            home.resolve(feh + "_" + alpha),
            feh == -1 && alpha == alphaSpoilt ? spoilt(table, shift, ages) : table);
      }
    }
    return new GridLibrary(home).open(home.toString());
  }

  /**
   * How far the grid's V−I lies from the closed form's, at worst, on the main sequence of 10 Gyr.
   */
  private static double error(IsochroneGrid grid, double alpha) {
    IsochroneSet set = grid.select(OptionalDouble.of(alpha), List.of(Band.V, Band.I));
    Isochrone isochrone = set.at(10, -1);
    return IntStream.range(0, set.landmarks().turnOff())
        .mapToDouble(
            point -> {
              double v = isochrone.magnitudes(0)[point];
              double u = (ToyTables.v(0) - v) / (ToyTables.v(0) - ToyTables.v(1));
              return Math.abs(
                  v - isochrone.magnitudes(1)[point] - ToyTables.colour(u, 10, alpha - 1));
            })
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.15, -1, '[alpha/Fe] = 0.2: its V-I'",
    "0, -0.15, -1, '[alpha/Fe] = 0.0: its V-I'",
    "0.4, 0.4, 1, '[alpha/Fe] = 0.4 at 10.0 Gyr'"
  })
  void aDamagedTableIsLeftOutAndInterpolatedAcross(
      double alpha, double shift, int only, String words) throws IOException {
    IsochroneGrid whole = grid(alpha, shift, age -> only < 0 || age == only);

    IsochroneGrid checked = Editions.ALL.named("3").checked(whole);

    assertThat(error(Editions.ALL.named("2").checked(whole), alpha)).isGreaterThan(0.14);
    assertThat(error(checked, alpha)).isLessThan(0.01);
    assertThat(checked.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("[Fe/H] = -1.00", words);
    assertThat(checked.checksum()).isEqualTo(whole.checksum());
  }

  @Test
  void aSoundGridLosesNothing() throws IOException {
    assertThat(grid(0, 0, age -> false).withoutOutliers().warnings()).isEmpty();
  }

  @Test
  void filesOfYoungAndOldAgesMakeOneGridThoughTheyDifferWhereTheyMeet() throws IOException {
    Files.writeString(home.resolve("table"), ToyTables.dartmouth(-1, 0, 10, 12));
    Files.writeString(
        home.resolve("table_2"), spoilt(ToyTables.dartmouth(-1, 0, 8, 10), 0.45, age -> age == 1));

    IsochroneGrid grid = new GridLibrary(home).open(home.toString());

    assertThat(grid.select(OptionalDouble.empty(), List.of()).ages())
        .isEqualTo(new Interval(8, 12));
    assertThat(error(grid, 0)).isLessThan(0.01);
  }

  @Test
  void filesThatDifferOverARangeOfAgesAreStillRefused() throws IOException {
    Files.writeString(home.resolve("table"), ToyTables.dartmouth(-1, 0, 10, 12));
    Files.writeString(
        home.resolve("table_2"),
        spoilt(ToyTables.dartmouth(-1, 0, 8, 10, 12), 0.45, age -> age == 1));

    assertThatThrownBy(() -> new GridLibrary(home).open(home.toString()))
        .hasMessageContaining("different isochrones");
  }

  @Test
  @ReadsPublishedData
  void dartmouthsGaiaFolderIsOneGrid() {
    IsochroneGrid grid =
        new GridLibrary(home)
            .open(ReferenceData.path("isochrones/dartmouth/gaia-dr2").toString())
            .withoutOutliers();

    assertThat(grid.select(OptionalDouble.empty(), List.of()).ages())
        .isEqualTo(new Interval(0.25, 15));
    assertThat(grid.warnings())
        .extracting(Warning::code)
        .doesNotContain("isochrone-outlier-left-out");
  }

  @ParameterizedTest
  @ReadsPublishedData
  @CsvSource({
    "dartmouth/ubvri, 1",
    "yale-yonsei/lejeune, 0",
    "padova/marigo2008-ubvri, 0",
    "parsec/cmd36-gaia-edr3, 0"
  })
  void ofThePublishedTablesOnlyTheDamagedOneIsLeftOut(String name, int damaged) {
    IsochroneGrid grid =
        new GridLibrary(home)
            .open(ReferenceData.path("isochrones/" + name).toString())
            .withoutOutliers();

    assertThat(grid.warnings())
        .filteredOn(warning -> warning.code().equals("isochrone-outlier-left-out"))
        .hasSize(damaged)
        .allMatch(warning -> warning.message().contains("[Fe/H] = -1.49, [alpha/Fe] = 0.2:"));
  }
}
