package org.coeval.astrometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;
import org.junit.jupiter.api.Test;

class GaiaZeroPointTest {
  /** Read from tables 9 and 10 of Lindegren et al. 2021, at magnitudes where they have a row. */
  @Test
  void itIsThePublishedSumOfTerms() {
    assertThat(GaiaZeroPoint.FIVE_PARAMETERS.at(15.9, 1.48, Double.NaN))
        .isCloseTo(-0.03833, within(1e-9));
    assertThat(GaiaZeroPoint.FIVE_PARAMETERS.at(13.1, 1.14, 1))
        .isCloseTo(
            (-37.99
                    + 2.63
                    + 16.14 * 2 / 3
                    - 0.24 * (-5.7 + 14.0)
                    - 1257 * 0.24 * 0.24 * 0.24
                    - 0.1 * 107.9)
                / 1000,
            within(1e-9));
    assertThat(GaiaZeroPoint.SIX_PARAMETERS.at(19, 1.58, 0))
        .isCloseTo((-15.32 + 6.03 / 3 + 0.1 * (29.2 - 0.4 / 3)) / 1000, within(1e-9));
    assertThat(GaiaZeroPoint.FIVE_PARAMETERS.at(3, 1.48, Double.NaN))
        .isCloseTo(-0.02698, within(1e-9));
  }

  /** The table's authors corrected the stars of five parameters with Lindegren's own program. */
  @Test
  @ReadsPublishedData
  void itGivesBackTheCorrectionsOfAPublishedTable() {
    Path table = ReferenceData.path("clusters/multiband/NGC_2547_crossmatch_allcolumns.fits.gz");
    Function<String, List<Star>> stars =
        parallax ->
            CatalogueReader.read(
                    table,
                    CatalogueSettings.read(
                        Settings.defaults("fit")
                            .with(
                                Map.of(
                                    "diagram",
                                    "G,BP-RP",
                                    "where",
                                    "GAIAEDR3_ASTROMETRIC_PARAMS_SOLVED=31",
                                    "members",
                                    "none",
                                    "column",
                                    Map.of(
                                        "G",
                                        "GAIAEDR3_G",
                                        "BP",
                                        "GAIAEDR3_BP",
                                        "RP",
                                        "GAIAEDR3_RP",
                                        "membership",
                                        "none",
                                        "parallax",
                                        parallax,
                                        "e_parallax",
                                        "GAIAEDR3_PARALLAX_ERROR",
                                        "ra",
                                        "GAIAEDR3_RA",
                                        "dec",
                                        "GAIAEDR3_DEC"))),
                        List.of()))
                .stars();
    List<Star> raw = stars.apply("GAIAEDR3_PARALLAX");
    List<Star> corrected = stars.apply("GAIAEDR3_PARALLAX_CORRECTED");

    assertThat(raw).hasSizeGreaterThan(350).hasSameSizeAs(corrected);
    for (int star = 0; star < raw.size(); star++) {
      Parallax own = raw.get(star).parallax().orElseThrow();
      assertThat(own.value() - own.zeroPoint())
          .isCloseTo(corrected.get(star).parallax().orElseThrow().value(), within(2e-5));
    }
  }
}
