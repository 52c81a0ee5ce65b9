package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.coeval.input.InputException;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridLibraryTest {
  private static final List<Band> V_I = List.of(Band.V, Band.I);

  @TempDir Path home;
  private GridLibrary library;
  private Path tables;

  @BeforeEach
  void makeFolders() throws IOException {
    library = new GridLibrary(home.resolve("isochrones"));
    tables = Files.createDirectory(home.resolve("tables"));
  }

  @ParameterizedTest
  @CsvSource({
    "yale-yonsei,-1,0",
    "dartmouth,-1,0",
    "padova,-0.978,0",
    "parsec,-0.888,0",
    "mist,-1,0",
    "basti,-1.012,0.4",
    "plain,-1,0"
  })
  void everyLayoutGivesBackTheIsochroneThatWasWritten(String layout, double feh, double alpha)
      throws IOException {
    IsochroneSet set = open(ToyTables.of(layout)).select(OptionalDouble.empty(), V_I);
    assertThat(set.ages()).isEqualTo(new Interval(10, 10));
    assertThat(set.alpha()).isEqualTo(alpha);
    assertThat(set.metallicities().low()).isCloseTo(feh, within(1e-3));
    assertIsToy(set.at(10, set.metallicities().low()), 10, -1);
  }

  @Test
  void aPlainTableIsReadThroughItsMapping() throws IOException {
    write(
        "t",
        "t Fe M lum T mv mi\n"
            + ToyTables.rows("10 -1 %2$.8f %3$.5f %4$.5f %5$.5f %6$.5f", 10, -1));
    Map<String, String> columns =
        Map.of(
            "logage", "t", "feh", "Fe", "mass", "M", "logl", "lum", "logteff", "T", "V", "mv", "I",
            "mi");
    IsochroneGrid grid = library.add("own", tables, new ImportOptions(columns, "*", 1 << 20));
    assertIsToy(grid.select(OptionalDouble.empty(), V_I).at(10, -1), 10, -1);
  }

  @Test
  void ageMetallicityAndAlphaAreInterpolatedBetweenUnequalNodes() throws IOException {
    for (double feh : new double[] {-2, -1.5, -0.5}) {
      write("solar" + feh, ToyTables.dartmouth(feh, 0, 6, 8, 10, 12));
      write("enhanced" + feh, ToyTables.dartmouth(feh + 0.1, 0.4, 7, 9, 11, 13));
    }
    IsochroneSet set = open().select(OptionalDouble.of(0.1), V_I);
    assertThat(set.ages()).isEqualTo(new Interval(7, 12));
    assertThat(set.metallicities()).isEqualTo(new Interval(-1.9, -0.5));
    assertIsToy(set.at(9.3, -1.2), 9.3, -1.1);
    assertThat(set.logZ(-1.2)).isCloseTo(StrictMath.log10(0.018) - 1.2 + 0.07, within(1e-5));
    assertThat(set.feh(set.logZ(-1.2))).isCloseTo(-1.2, within(1e-12));
    assertThatThrownBy(() -> set.at(12.5, -1)).hasMessageContaining("7.0 to 12.0");
    assertThatThrownBy(() -> open().select(OptionalDouble.of(0.5), V_I))
        .hasMessageContaining("0.0 to 0.4");
    assertThatThrownBy(() -> open().select(OptionalDouble.empty(), List.of(Band.G)))
        .hasMessageContaining("It has V, I");
  }

  @Test
  void massesThatRepeatStillLeaveStarsOnEverySegment() throws IOException {
    String coarse =
        "age feh mass logl logteff V I\n"
            + ToyTables.rows("10 -1 %2$.3f %3$.5f %4$.5f %5$.5f %6$.5f", 10, -1);
    double[] masses = open(coarse).select(OptionalDouble.empty(), V_I).at(10, -1).masses();
    assertThat(masses).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "tgz", "txz", "zip"})
  void anArchiveAndItsImportAreTheSameGridAsTheFolder(String kind) throws IOException {
    Map<String, String> files =
        Map.of(
            "d/b",
            ToyTables.dartmouth(-2, 0, 8, 10),
            "d/a",
            ToyTables.dartmouth(-1, 0, 8, 10),
            "README",
            "Hello");
    Path archive = Files.write(home.resolve("archive"), ToyTables.archive(kind, files));
    library.add("toy", archive, ImportOptions.DEFAULT);
    IsochroneGrid imported = library.open("toy");
    assertThat(imported.checksum()).isEqualTo(open(files.get("d/b"), files.get("d/a")).checksum());
    assertThat(imported.warnings()).singleElement().asString().contains("README");
    assertThat(imported.citations()).singleElement().asString().contains("Dotter");
    assertIsToy(imported.select(OptionalDouble.empty(), V_I).at(8, -2), 8, -2);
    assertThatThrownBy(() -> library.add("toy", archive, ImportOptions.DEFAULT))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> library.open("absent")).hasMessageContaining("builtin, toy");
  }

  @Test
  void archivesAreHeldToTheirLimits() throws IOException {
    Path escaping =
        Files.write(
            home.resolve("a"), ToyTables.archive("zip", Map.of("../x", ToyTables.of("mist"))));
    assertThatThrownBy(() -> library.add("a", escaping, ImportOptions.DEFAULT))
        .hasMessageContaining("outside");
    Path large =
        Files.write(home.resolve("b"), ToyTables.archive("tgz", Map.of("x", "\n".repeat(1 << 21))));
    for (String only : List.of("*", "none")) {
      assertThatThrownBy(() -> library.add("b", large, new ImportOptions(Map.of(), only, 1 << 20)))
          .hasMessageContaining("limits.unpacked-bytes");
    }
    assertThatThrownBy(() -> library.add("../c", large, ImportOptions.DEFAULT))
        .hasMessageContaining("cannot name");
    assertThat(library.names()).containsExactly("builtin");
  }

  @Test
  void aChangedByteInAnImportedGridIsNoticed() throws IOException {
    library.add("toy", write("t", ToyTables.of("mist")), ImportOptions.DEFAULT);
    Path file = home.resolve("isochrones/toy.grid");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> library.open("toy")).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mist|Av = 0.000|Av = 0.100|already reddened",
            "padova|Z = 0.00200|Z = 0.00000|Z = 0 has no",
        "dartmouth|8.55000|+Inf|line 7: corrupt", "dartmouth|8.55000|8.5x000|not a number",
        "dartmouth|AGES= 1|AGES= 2|cut short", "yale-yonsei|150 points|151 points|cut short",
        "parsec|# PARSEC toy|<html>|HTML page", "basti|Alpha-enhanced|Other|does not say"
      })
  void anUnfitFileIsRefusedWithItsNameAndTheReason(
      String layout, String sound, String unfit, String reason) {
    assertThatThrownBy(() -> open(ToyTables.of(layout).replace(sound, unfit)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("table0", reason);
  }

  @Test
  void otherHeliumIsLeftOutAndOtherColoursAreRefused() throws IOException {
    String standard = ToyTables.of("dartmouth");
    assertThat(open(standard, standard.replace("0.2478", "0.3300")).warnings())
        .singleElement()
        .asString()
        .contains("table1 has more helium");
    assertThatThrownBy(() -> open(standard, standard.replace("Toy", "Other")))
        .hasMessageContaining("cannot mix");
    assertThatThrownBy(() -> open(standard, standard.replace(" V I", " I V")))
        .hasMessageContaining("different isochrones");
  }

  private static void assertIsToy(Isochrone isochrone, double age, double feh) {
    double[] v = isochrone.magnitudes(0);
    assertThat(v[0]).isCloseTo(ToyTables.v(0), within(1e-4));
    assertThat(v[v.length - 1]).isCloseTo(ToyTables.v(1), within(1e-4));
    for (int point = 0; point < v.length; point++) {
      double u = (ToyTables.v(0) - v[point]) / (ToyTables.v(0) - ToyTables.v(1));
      assertThat(v[point] - isochrone.magnitudes(1)[point])
          .isCloseTo(ToyTables.colour(u, age, feh), within(1e-3));
      assertThat(isochrone.masses()[point]).isCloseTo(ToyTables.mass(u), within(5e-4));
    }
  }

  private IsochroneGrid open(String... files) throws IOException {
    for (int i = 0; i < files.length; i++) {
      write("table" + i, files[i]);
    }
    return library.open(tables.toString());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(tables.resolve(name), text);
  }
}
