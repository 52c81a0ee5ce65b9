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
import org.coeval.edition.first.FirstEdition;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ExtinctionLaw;
import org.coeval.photometry.ExtinctionRule;
import org.coeval.photometry.Reddening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bands and systems of each family's spellings, and the mixtures that are no grid. */
class GridBandsTest {
  @TempDir Path folder;

  private IsochroneGrid open(String... tables) throws IOException {
    for (int index = 0; index < tables.length; index++) {
      Files.writeString(folder.resolve(index + ".dat"), tables[index]);
    }
    return new GridLibrary(folder).open(folder.toString());
  }

  /** The family's toy table, with this system in its header and these names for its two bands. */
  private static String table(String family, String system, String bands) {
    String toy = ToyTables.of(family);
    return switch (family) {
      case "parsec" ->
          toy.replace("toy\n", "toy\n# Photometric system: " + system + "\n")
              .replace("Vmag Imag", bands);
      case "mist" ->
          toy.replace("1.2\n", "2.5\n# photometric system = " + system + "\n")
              .replace("Bessell_V Bessell_I", bands);
      case "basti" ->
          toy.replace("models\n", "models & transformations - " + system + "\n")
              .replace("V I\n", bands + "\n");
      default -> toy.replace("Toy", system).replace("Lo V I", "Lo " + bands);
    };
  }

  /**
   * A/A_V is by Cardelli et al. 1989, to two digits, or by the Gaia law; 0 where it must be asked
   * for.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parsec    | JWST NIRCam       | F277Wmag F444Wmag           | F277W F444W   | JWST NIRCam | 0.04
          parsec    | JWST NIRCam       | F090Wmag F410Mmag           | F090W F410M   | JWST NIRCam | 0.04
          parsec    | WFC3 LP           | F275Wmag F350LPmag          | F275W F350LP  | HST WFC3    | 0.94
          parsec    | Gaia EDR3         | G_BP_fSBmag G_RP_fSBmag     | BP RP         | Gaia DR3    | 0.64
          parsec    | Gaia's DR2 G      | G_BPmag G_RPmag             | BP RP         | Gaia DR2    | 0.64
          parsec    | Pan-STARRS1       | gP1mag yP1mag               | g y           | Pan-STARRS  | 0.43
          parsec    | Euclid (ABmags)   | VISmag Jmag                 | VIS JE        | Euclid      | 0.24
          parsec    | DECAM (ABmags)    | DES-gmag DES-rmag           | g r           | DECam       | 0.84
          parsec    | Made up           | F333Wmag F999Wmag           | F333W F999W   | ''          | 0
          mist      | JWST NIRCAM (AB)  | NIRCAM_F090W NIRCAM_F150W   | F090W F150W   | JWST NIRCam (AB) | 0.21
          mist      | LSST              | LSST_g LSST_r               | g r           | Rubin       | 0.87
          mist      | Roman             | R062 H158                   | F062 F158     | Roman WFI   | 0.19
          dartmouth | Gaia (Vega)       | Gaia_BP Gaia_RP             | BP RP         | ''          | 0.64
          dartmouth | ACS               | F814WF850LP                 | F814W F850LP  | HST ACS/WFC | 0.48
          basti     | 2MASS             | Mj Mk                       | J Ks          | 2MASS       | 0.12
          basti     | SkyMapper         | Mv Mg                       | v g           | SkyMapper   | 1.10
          basti     | Walraven          | Mv Mw                       | Mv Mw         | ''          | 0
          """)
  void eachSpellingGivesItsBandItsSystemAndItsExtinction(
      String family, String system, String columns, String bands, String title, double redder)
      throws IOException {
    IsochroneGrid grid = open(table(family, system, columns));
    Diagram diagram =
        new Diagram(grid.bands().get(0), new Colour(grid.bands().get(0), grid.bands().get(1)));
    ExtinctionLaw law =
        new ExtinctionLaw(
            3.1, Map.of(), OptionalDouble.empty(), grid.passbands(), ExtinctionRule.BY_PASSBAND);

    assertThat(grid.bands()).extracting(Band::name).containsExactly(bands.split(" "));
    assertThat(grid.passbands().title(diagram)).isEqualTo(title);
    if (redder == 0) {
      assertThatThrownBy(() -> new Reddening(diagram, law)).hasMessageContaining("--extinction");
    } else {
      assertThat(new Reddening(diagram, law).ofSun(Diagram.RED, 1))
          .isCloseTo(redder, within(0.012));
    }
  }

  @Test
  void tablesThatARunOfTheFirstReleaseReadKeepTheirSpellings() throws IOException {
    open(table("dartmouth", "Gaia", "Gaia_BP Gaia_RP"));

    assertThat(new GridLibrary(folder).open(folder.toString(), FirstEdition.GRIDS).bands())
        .extracting(Band::name)
        .containsExactly("Gaia_BP", "Gaia_RP");
  }

  @Test
  void rotatingParsecKeepsOnlyItsMeanMagnitudesAndCitesItsOwnPaper() throws IOException {
    IsochroneGrid grid =
        open(
            table("parsec", "Gaia EDR3", "G_fSBmag G_i45")
                .replace("PARSEC toy", "PARSEC release v2.0"));

    assertThat(grid.bands()).containsExactly(Band.G);
    assertThat(grid.citations()).anyMatch(paper -> paper.startsWith("Nguyen et al. 2022"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parsec              | PARSEC toy  | PARSEC omega_i=0.00 | PARSEC omega_i=0.90 | omega_i = 0.9
          parsec              | PARSEC toy  | PARSEC release v1.1 | PARSEC release v1.2S | v1.2S
          basti               | Y = 0.25    | Y = 0.25            | Y = 0.32            | helium raised by 0.075
          basti               | d models    | d transformations - ACS | d transformations - WFC3 | WFC3
          victoria-regina-cmd | 2.500000D   | 2.500000D           | 2.900000D           | Y near 0.29
          """)
  void aMixtureIsRefusedWithTheDifferenceNamed(
      String family, String text, String one, String other, String difference) {
    String toy = ToyTables.of(family);

    assertThatThrownBy(() -> open(toy.replace(text, one), toy.replace(text, other)))
        .hasMessageContainingAll("cannot mix", difference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mist                | Av = 0.000           | Av, Rv =  1.000 3.100 | already reddened
          victoria-regina-cmd | = 0.000 is           | = 0.120 is            | already reddened
          parsec              | #isochrone terminated | ''                   | cut short
          victoria-regina     | ISOCHRONES         1 | ISOCHRONES         1  | Give --corrections
          """)
  void aReddenedOrUnfinishedTableIsLeftOut(
      String family, String text, String changed, String cause) {
    String table =
        ToyTables.of(family)
            .replace("PARSEC toy", "PARSEC, generated by CMD 3.8")
            .replace(text, changed);

    assertThatThrownBy(() -> open(table)).hasMessageContaining(cause);
  }

  @Test
  void victoriaReginasCorrectionsBecomeMagnitudes() throws IOException {
    IsochroneSet set =
        open(ToyTables.of("victoria-regina-cmd"))
            .select(OptionalDouble.empty(), List.of(Band.V, Band.I));
    Isochrone isochrone = set.at(10, -1);

    assertThat(isochrone.magnitudes(0)[0]).isCloseTo(ToyTables.v(0), within(1e-3));
    assertThat(isochrone.magnitudes(1)[0])
        .isCloseTo(ToyTables.v(0) - ToyTables.colour(0, 10, -1), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"a*, true", "sub/a*, true", "sub\\a*, true", "other/a*, false", "ub/a*, false"})
  void aPatternMayNameFoldersWithEitherSeparator(String pattern, boolean admitted) {
    ImportOptions options = new ImportOptions(Map.of(), pattern, 1);

    assertThat(List.of("top/sub/a.dat", "top\\sub\\a.dat"))
        .allMatch(path -> options.admits(path) == admitted);
  }
}
