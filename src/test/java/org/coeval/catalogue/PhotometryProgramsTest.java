package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.input.InputException;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of DAOPHOT, DOLPHOT and GaiaXPy. Each opens with a star of 20.5 +- 0.03, and 19.5. */
class PhotometryProgramsTest {
  private static final String DAOPHOT =
      """
       NL    NX    NY  LOWBAD HIGHBAD  THRESH     AP1  PH/ADU  RNOISE    FRAD
        1  1024  1024    80.0 40000.0   15.00    2.50    1.80    6.00    2.50

      """;
  private static final String TWO_FRAMES =
      DAOPHOT
          + """
                7  310.500   42.250  20.5000   0.0300  19.5000   0.0400   1.1000   0.0200
                812345.000-1042.250  21.0000   0.0500  20.2000   0.0600   0.9000-110.0200
                9  100.000  100.000  99.9999   9.9999  20.2000   0.0600   1.0000*********
          """;
  private static final String SIX_FRAMES =
      DAOPHOT
          + """
                7  310.500   42.250  99.9999   9.9999  20.5000   0.0300  20.4000   0.0100  20.3000   0.0100  20.2000   0.0100  19.5000   0.0400
                                      1.1000   0.0200
                8  100.000  100.000  99.9999   9.9999  21.5000   0.0300  21.4000   0.0100  21.3000   0.0100  21.2000   0.0100  20.7000   0.0400
                                      5.1000   0.0200
                9  100.000  100.000  99.9999   9.9999  21.5000   0.0300  21.4000   0.0100  21.3000   0.0100  21.2000   0.0100  20.7000   0.0400
                                      0.9000   0.0200
          """;

  @TempDir Path folder;

  private static void assertOpensWithTheStar(Catalogue catalogue) {
    Star star = catalogue.stars().get(0);
    assertThat(
            new double[] {
              star.magnitude(),
              star.colour(),
              star.errors().magnitudeSigma(),
              star.errors().colourSigma()
            })
        .containsExactly(new double[] {20.5, 1, 0.03, 0.05}, within(1e-5));
  }

  private static List<Double> place(Star star) {
    Position position = star.position().orElseThrow();
    return List.of(position.x(), position.y());
  }

  @Test
  void daomasterNeedsOnlyToBeToldWhichBandIsWhich() {
    assertThatThrownBy(() -> read(TWO_FRAMES))
        .hasMessageContaining("--column V=mag1 --column I=mag2")
        .hasMessageNotContaining("LOWBAD");

    Catalogue catalogue = read(TWO_FRAMES, "V=mag1", "I=mag2", "where chi<2");

    assertOpensWithTheStar(catalogue);
    assertThat(catalogue.stars()).extracting(Star::id).containsExactly("7", "8");
    assertThat(place(catalogue.stars().get(1))).containsExactly(12345.0, -1042.25);
    assertThat(catalogue.dropped()).isEqualTo(Map.of("missing value", 1L));
    assertThat(catalogue.warnings()).isEmpty();
  }

  @Test
  void aRowOfDaomasterRunsOnOverLinesAndFilesMayBeJoined() {
    Catalogue catalogue = read(SIX_FRAMES + SIX_FRAMES, "B=mag2", "I=14", "where chi<2");

    assertOpensWithTheStar(catalogue);
    assertThat(catalogue.stars()).extracting(Star::id).containsExactly("7", "9", "7", "9");
  }

  @Test
  void namesAddedBelowDaophotsHeaderAreUsed() {
    assertOpensWithTheStar(
        read(DAOPHOT + "id x y V eV I eI chi sharp\n7 310 42 20.5 0.03 19.5 0.04 1.1 0.02\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "      7  310.500   42.250   20.500   0.0300   18.500       4.    1.100    0.020\n",
        "      7  310.500   42.250   20.500\n       118.500  5.10  0.10   0.030\n"
      })
  void oneFrameOfDaophotHasNoColour(String rows) {
    assertThatThrownBy(() -> read(DAOPHOT + rows))
        .hasMessageContainingAll("one frame", "DAOMASTER");
  }

  /** Each source is a filter or an image, with its magnitude and error. */
  private Path dolphot(String unit, String... sources) throws IOException {
    List<String> names =
        new ArrayList<>(
            List.of(
                "Extension (zero for base image)",
                "Object X position on reference image (or first image, if no reference)",
                "Object Y position on reference image (or first image, if no reference)",
                "Object type (1=bright star, 2=faint)"));
    StringBuilder row = new StringBuilder("0 310.50 42.25 1");
    for (String source : sources) {
      String[] parts = source.split(": ", -1);
      String[] numbers = parts[1].split(" ", -1);
      for (String quantity :
          List.of(
              "Normalized count rate uncertainty",
              "Instrumental " + unit + " magnitude",
              "Transformed UBVRI magnitude",
              "Magnitude uncertainty")) {
        names.add(quantity + ", " + parts[0]);
      }
      row.append(" 1.2e-11 " + numbers[0] + " 20.111 " + numbers[1]);
    }
    Files.writeString(
        folder.resolve("field.columns"),
        IntStream.range(0, names.size())
            .mapToObj(i -> (i + 1) + ". " + names.get(i) + "\n")
            .collect(Collectors.joining()));
    return Files.write(folder.resolve("field.gz"), SavedForms.gzip((row + "\n").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VEGAMAG | ACS_F555W: 20.5 .03; ACS_F814W: 19.5 .04; a_flc.chip1 (ACS_F555W, 40.0 sec): 21 .2 | F555W,F555W-F814W | HST ACS/WFC (Vega)
          ABMAG | NIRCAM_F150W: 19.5 .04; b (NIRCAM_F150W, 9.0 sec): 19 .1; c (NIRCAM_F090W, 9.0 sec): 20.5 .03 | F090W,F090W-F150W | JWST NIRCam (AB)
          VEGAMAG | ACS_F606W: 20.5 .03; WFC3_F814W: 18 .2; ACS_F814W: 19.5 .04 | F606W,F606W-F814W | HST ACS/WFC (Vega)
          """)
  void dolphotsBandsErrorsAndPositionsComeFromTheFileBesideIt(
      String unit, String sources, String diagram, String system) throws IOException {
    Catalogue catalogue =
        CatalogueReader.read(dolphot(unit, sources.split("; ")), options("where type<=2"));

    assertOpensWithTheStar(catalogue);
    assertThat(catalogue.diagram()).hasToString(diagram);
    assertThat(catalogue.passbands().title(catalogue.diagram())).isEqualTo(system);
    assertThat(place(catalogue.stars().get(0))).containsExactly(310.5, 42.25);
  }

  @Test
  void namesForAnotherNumberOfColumnsAreRefusedAndATablesOwnComeFirst() throws IOException {
    Path table = dolphot("VEGAMAG", "ACS_F555W: 20.5 .03", "ACS_F814W: 19.5 .04");

    Files.writeString(table, "20.5 .03 19.5 .04\n");
    assertThatThrownBy(() -> CatalogueReader.read(table, options()))
        .hasMessageContaining("4 columns, but field.columns describes 12");
    Files.writeString(table, "V eV I eI\n20.5 .03 19.5 .04\n");
    assertOpensWithTheStar(CatalogueReader.read(table, options()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"20.45", "99.999"})
  void aTransformedMagnitudeIsNoError(String standard) {
    assertOpensWithTheStar(
        read(
            "F555W_VEGA,F555W_STD,F555W_ERR,F814W_VEGA,F814W_STD,F814W_ERR\n20.5,%s,.03,19.5,%s,.04"
                .replace("%s", standard)));
  }

  @Test
  void aStandardDeviationIsAnError() {
    assertOpensWithTheStar(read("V,V_std,I,I_std\n20.5,.03,19.5,.04"));
  }

  @Test
  @ReadsPublishedData
  void aPublishedTableOfDolphotNeedsNoOption() {
    Inspection read =
        CatalogueReader.inspect(
            ReferenceData.path("clusters/magellanic/9891_NGC1644_F555W-F814W_gst.fits.gz"),
            options());

    assertThat(read.columns())
        .containsEntry("F555W", "F555W_VEGA (column 7)")
        .containsEntry("e_F555W", "F555W_ERR (column 9)");
  }

  /** A flux of 108.5736 with an error of 3 is 0.03 mag. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JkcStd_#_V           | JkcStd_#_I           | V,V-I             | Johnson-Cousins
          Jkc_#_V              | Jkc_#_I              | V,V-I             | Johnson-Cousins
          v_jkc_#              | i_jkc_#              | V,V-I             | Johnson-Cousins
          SdssStd_#_g          | SdssStd_#_r          | g,g-r             | SDSS
          Panstarrs1Std_#_gp   | Panstarrs1Std_#_rp   | g,g-r             | Pan-STARRS
          Decam_#_g            | Decam_#_i            | g,g-i             | DECam
          HstAcswfc_#_f606w    | HstAcswfc_#_f814w    | F606W,F606W-F814W | HST ACS/WFC
          HstWfc3uvis_#_f555w  | HstWfc3uvis_#_f814w  | F555W,F555W-F814W | HST WFC3
          HstWfpc2_#_f555w     | HstWfpc2_#_f814w     | F555W,F555W-F814W | HST WFPC2
          HstHugsStd_#_f606w   | HstHugsStd_#_f814w   | F606W,F606W-F814W | ''
          JwstNircam_#_F070W   | JwstNircam_#_F090W   | F070W,F070W-F090W | JWST NIRCam
          GaiaDr3Vega_#_G      | GaiaDr3Vega_#_RP     | G,G-RP            | Gaia DR3
          GaiaDr3Ab_#_G        | GaiaDr3Ab_#_RP       | G,G-RP            | Gaia DR3 (AB)
          """)
  void syntheticPhotometryHasItsSystemAndErrorsFromItsFluxes(
      String blue, String red, String diagram, String system) {
    String pair = blue + "," + red + ",";
    Catalogue catalogue =
        read(
            pair.replace("#", "mag")
                + pair.replace("#", "flux")
                + pair.replace("#", "flux_error")
                + "source_id\n20.5,19.5,108.5736e-18,108.5736e-17,3e-18,4e-17,1");

    assertOpensWithTheStar(catalogue);
    assertThat(catalogue.diagram()).hasToString(diagram);
    assertThat(catalogue.passbands().title(catalogue.diagram())).isEqualTo(system);
  }

  @ParameterizedTest
  @ValueSource(strings = {"V,eV,I,eI", "Gmag,e_Gmag,RPmag,e_RPmag"})
  void measuredBandsComeBeforeSyntheticOnes(String names) {
    assertOpensWithTheStar(read("JkcStd_mag_V,JkcStd_mag_I," + names + "\n9,7,20.5,.03,19.5,.04"));
  }

  @Test
  void aGarbledTableOrListOfColumnsGivesStarsOrAnInputError() throws IOException {
    Path table = dolphot("VEGAMAG", "ACS_F555W: 20.5 .03", "a (ACS_F814W, 1 sec): 19.5 .04");
    byte[] columns = Files.readAllBytes(folder.resolve("field.columns"));
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      try {
        Catalogue catalogue;
        if (trial % 3 == 0) {
          Files.write(folder.resolve("field.columns"), Garbled.of(columns, random));
          catalogue = CatalogueReader.read(table, options());
        } else {
          byte[] sound = (trial % 3 == 1 ? TWO_FRAMES : SIX_FRAMES).getBytes(UTF_8);
          catalogue = read(Garbled.of(sound, random), options("V=6", "I=4"));
        }
        assertThat(catalogue.stars()).isNotEmpty();
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(20, 140);
  }
}
