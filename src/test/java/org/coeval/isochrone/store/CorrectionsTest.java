package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.MarcsCorrections;
import org.coeval.isochrone.bolometric.TabulatedSystem;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
  private static final String TABLE = "al2fe_p04/r00/GaiaDR2/GaiaG.data";
  private static final String HEADER = "al2fe_p04/r00/header.data";

  @TempDir Path home;
  private Path corrections;

  @BeforeEach
  void writeTables() throws IOException {
    corrections = ToyCorrections.write(home.resolve("corrections"));
  }

  @Test
  void correctionsAreInterpolatedInAllFourQuantitiesAndNeverExtrapolated() {
    BolometricCorrections tables = read();
    MarcsCorrections.Photometry photometry =
        tables.at(new Composition(0.1, -0.7, -2.4)).orElseThrow();
    // The Sun: 5,772 K and log g = 4.438.
    assertThat(photometry.of(1, 0, StrictMath.log10(5772)).orElseThrow()[0])
        .isCloseTo(4.75 - ToyCorrections.of(5772, 4.438, -0.7, 0.1), within(2e-4));
    assertThat(photometry.of(1, 0, 3.9)).isEmpty();
    assertThat(photometry.of(1, 3, 3.8)).as("a hot giant, in the grid's missing corner").isEmpty();
    assertThat(tables.at(new Composition(0.6, -1, -2.4))).isEmpty();
    assertThat(tables.at(new Composition(0, 0.1, -1.7))).isEmpty();
  }

  @Test
  void anImportSaysWhatLiesOutsideTheTables() throws IOException {
    Path tables = Files.createDirectory(home.resolve("tables"));
    Files.writeString(tables.resolve("a"), ToyTables.dartmouth(-2, 0, 1, 10, 12));
    Files.writeString(tables.resolve("b"), ToyTables.dartmouth(-2.5, 0, 10, 12));
    IsochroneGrid grid = add(tables, "GAIA-DR2");
    assertThat(grid.bands()).containsExactly(Band.G, Band.BP, Band.RP);
    assertThat(grid.system()).contains("gaia-dr2");
    assertThat(grid.citations()).hasSize(3);
    assertThat(grid.warnings())
        .extracting(Warning::code)
        .containsExactly(
            "isochrone-metallicity-left-out",
            "isochrone-ages-left-out",
            "isochrone-stars-left-out");
    IsochroneSet set = grid.select(OptionalDouble.empty(), List.of(Band.G));
    assertThat(set.ages().low()).isEqualTo(10);
    assertThatThrownBy(() -> add(tables.resolve("b"), "gaia-dr2"))
        .hasMessageContainingAll("no usable", "-2.50", "corrections cover");
  }

  @Test
  void missingTablesAndUnknownSystemsAreNamed() throws IOException {
    Path table = Files.writeString(home.resolve("table"), ToyTables.of("dartmouth"));
    assertThatThrownBy(() -> add(table, "hubble")).hasMessageContainingAll("hubble", "wfc3");
    assertThatThrownBy(() -> add(table, "sdss")).hasMessageContaining("p00/r00/sdss/sdss_u.data");
    Files.delete(corrections.resolve(HEADER));
    assertThatThrownBy(() -> add(table, "gaia-dr2")).hasMessageContaining("has no " + HEADER);
    corrections = home.resolve("absent");
    assertThatThrownBy(() -> add(table, "gaia-dr2")).hasMessageContaining("no folder or file");
  }

  @ParameterizedTest
  @CsvSource({
    HEADER + ",Teffs,Temps,does not count",
    HEADER + ",' 3500.','',not as long",
    HEADER + ",3500.,2500.,rising grid",
    TABLE + ",= -1.00,= -3.00,rising [Fe/H]",
    TABLE + ",'(?m)^ *-?\\d.*\\n(?= \\[)','',does not have",
    TABLE + ",\\.\\d{4},.12x4,line 2 is not a number"
  })
  void aBrokenTableIsNamedWithItsFault(String name, String sound, String broken, String fault)
      throws IOException {
    Path file = corrections.resolve(name);
    Files.writeString(file, Files.readString(file).replaceFirst(sound, broken));
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, fault);
  }

  @Test
  void aGarbledTableIsReadOrGivesAnInputError() throws IOException {
    Random random = new Random(6);
    String likely = "0123456789.-+ \n";
    for (int i = 0; i < 300; i++) {
      Path file = corrections.resolve(i % 2 == 0 ? HEADER : TABLE);
      String sound = Files.readString(file);
      StringBuilder text = new StringBuilder(sound);
      text.setCharAt(random.nextInt(text.length()), likely.charAt(random.nextInt(likely.length())));
      text.setLength(i % 5 == 0 ? random.nextInt(text.length()) : text.length());
      Files.writeString(file, text);
      try {
        read()
            .at(new Composition(0.2, -1, -2.6))
            .flatMap(stars -> stars.of(1, 0, 3.76))
            .ifPresent(sun -> assertThat(sun[0]).isFinite());
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("damaged");
      }
      Files.writeString(file, sound);
    }
  }

  private BolometricCorrections read() {
    return MarcsFiles.read(corrections, TabulatedSystem.named("gaia-dr2"), 1 << 24);
  }

  private IsochroneGrid add(Path tables, String system) {
    return new GridLibrary(home)
        .add(
            tables.getFileName().toString(),
            tables,
            new ImportOptions(
                Map.of(), "*", 1 << 24, Optional.of(system), Optional.of(corrections)));
  }
}
