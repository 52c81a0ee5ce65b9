package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.coeval.edition.first.FirstEdition;
import org.coeval.files.Sha256;
import org.coeval.input.Warning;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored grids were written by the release that brought each format. Never remake them. */
class GridFormatsTest {
  private static final String FIRST = "src/test/resources/format-1/isochrones/tabulated.grid";

  /** An import of {@link ToyTables#withHeliumBurning}. */
  private static final String SECOND = "src/test/resources/format-2/isochrones/whole.grid";

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    FIRST + ",1,b4a61232810e57d402e75a82dc6ab5a4a7c0dc33b5d5ed6a7c183a6456073f8f",
    SECOND + ",2,94c124de6961e8eb487a53fd814fcc2b206d3abd9485ec1fc67c6f28b755fba3"
  })
  void aStoredGridKeepsItsBytesAndReachesAWorkerUnchanged(String file, int format, String checksum)
      throws IOException {
    IsochroneGrid grid = new GridLibrary(home).add("copy", Path.of(file), ImportOptions.DEFAULT);
    assertThat(home.resolve("copy.grid")).hasSameBinaryContentAs(Path.of(file));
    byte[] content = GridContent.of(grid).orElseThrow();
    IsochroneGrid sent = GridContent.read(content);
    assertThat(List.of(grid.checksum(), Sha256.of(content))).containsOnly(checksum);
    assertThat(List.of(grid.format(), sent.format())).containsOnly(format);
    assertThat(sent.system()).isEqualTo(grid.system());
    assertThat(set(sent).landmarks()).isEqualTo(set(grid).landmarks());
  }

  @Test
  void theFirstFormatEndsAtTheTipAndSaysToImportAgain() {
    IsochroneGrid grid = new GridLibrary(home).open(FIRST);
    IsochroneSet set = set(grid);
    assertThat(set.landmarks()).isEqualTo(new Landmarks(0, 104, 176, 260, 260));
    Isochrone isochrone = set.at(10, set.metallicities().low());
    assertThat(isochrone.masses()).hasSize(set.landmarks().tip() + 1);
    assertThat(grid.system()).isEmpty();
    assertThat(grid.warnings()).extracting(Warning::code).containsExactly("isochrone-format-old");
  }

  /** The checksum is the one that release 1.0.0 gave this table. */
  @Test
  void tablesCanStillBeReadInTheFirstFormat() throws IOException {
    GridLibrary library = new GridLibrary(home);
    String table = table(true);
    assertThat(library.open(table, FirstEdition.GRIDS).checksum())
        .isEqualTo("4cc6fb2a0f794579d601be47e8a269f0f0891b9bf207e14ed4bcf0353390a6d0");
    assertThat(library.open(SECOND, FirstEdition.GRIDS).format()).isEqualTo(2);
  }

  @Test
  void theSecondFormatHoldsTheWholeIsochroneAndItsSystem() {
    IsochroneGrid grid = new GridLibrary(home).open(SECOND);
    assertThat(grid.system()).contains("Toy VI");
    assertThat(grid.warnings()).isEmpty();
    assertIsWholeToy(set(grid));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void heliumBurningIsFoundByLabelsOrByShape(boolean labels) throws IOException {
    assertIsWholeToy(set(new GridLibrary(home).open(table(labels))));
  }

  @Test
  void aBandAnswersToItsOldNameOnlyInItsOwnSystem() throws IOException {
    IsochroneGrid grid = toyIn("Pan-STARRS1", "gP1mag iP1mag");
    IsochroneGrid sloan = toyIn("SDSS ugriz", "gmag imag");
    IsochroneGrid euclid = toyIn("Euclid", "Jmag Hmag");
    List<Band> old = List.of(new Band("gP1"), new Band("iP1"));

    assertThat(grid.bands()).extracting(Band::name).containsExactly("g", "i");
    assertIsWholeToy(grid.select(OptionalDouble.empty(), old));
    assertThatThrownBy(() -> sloan.select(OptionalDouble.empty(), old))
        .hasMessageContaining("no band gP1");
    assertThatThrownBy(() -> euclid.select(OptionalDouble.empty(), List.of(new Band("J"))))
        .hasMessageContaining("no band J. It has JE, HE");
  }

  private IsochroneGrid toyIn(String system, String columns) throws IOException {
    String text =
        ToyTables.withHeliumBurning(true).replace("Toy VI", system).replace("Vmag Imag", columns);
    return new GridLibrary(home).open(Files.writeString(home.resolve(system), text).toString());
  }

  private String table(boolean labels) throws IOException {
    return Files.writeString(home.resolve("toy"), ToyTables.withHeliumBurning(labels)).toString();
  }

  private static IsochroneSet set(IsochroneGrid grid) {
    return grid.select(OptionalDouble.empty(), List.of(Band.V, Band.I));
  }

  private static void assertIsWholeToy(IsochroneSet set) {
    Landmarks marks = set.landmarks();
    int tip = marks.tip();
    assertThat(
            List.of(
                marks.mainSequence(),
                marks.turnOff(),
                marks.giantBase(),
                tip,
                marks.last() - tip - 1))
        .allMatch(point -> point > 0 && point % 4 == 0);
    Isochrone isochrone = set.at(10, set.metallicities().low());
    double[] masses = isochrone.masses();
    double[] v = isochrone.magnitudes(0);

    assertThat(v[tip]).isCloseTo(ToyTables.v(1), within(1e-4));
    assertThat(masses[tip + 1]).isEqualTo(masses[tip]);
    assertThat(masses[marks.last()] - masses[tip]).isCloseTo(0.004, within(1e-5));
    for (int point = tip + 1; point <= marks.last(); point++) {
      double w = (masses[point] - masses[tip]) / 0.004;
      assertThat(v[point]).isCloseTo(4.8 - 2.5 * ToyTables.heliumLogL(w), within(1e-3));
      assertThat(v[point] - isochrone.magnitudes(1)[point])
          .isCloseTo(16 - 4 * ToyTables.heliumLogTeff(w), within(1e-3));
    }
  }
}
