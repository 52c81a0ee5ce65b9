package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.read;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaiaColumnsTest {
  private static final String STAR = "Gmag,BPmag,RPmag,";

  /** One star of G = 15.9 and BP-RP = 1, with these further columns. */
  private static Catalogue one(String names, String cells, String... options) {
    return read(STAR + names + "\n15.9,16.3,15.3," + cells + "\n", options);
  }

  /** With a row for each number from 1 to 300. */
  private static Catalogue many(String names, IntFunction<String> cells, String... options) {
    return read(
        STAR
            + names
            + IntStream.rangeClosed(1, 300)
                .mapToObj(row -> "\n" + (12 + row / 100.0) + ",16.3,15.3," + cells.apply(row))
                .collect(Collectors.joining()),
        options);
  }

  private static Parallax parallax(Catalogue catalogue) {
    return catalogue.stars().get(0).parallax().orElseThrow();
  }

  private static List<String> codes(Catalogue catalogue) {
    return catalogue.warnings().stream().map(Warning::code).toList();
  }

  /**
   * At G = 15.9, ν = 1.48 and the ecliptic's pole, Lindegren's tables give -22.44 and -22.12 µas.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nu_eff_used_in_astrometry,pseudocolour,astrometric_params_solved,ecl_lat | 1.48,,31,90 | -0.02244
          nu_eff_used_in_astrometry,pseudocolour,astrometric_params_solved,ecl_lat | ,1.48,95,90 | -0.02212
          nueff,pscol,Solved,RA_ICRS,DE_ICRS | 1.48,,31,270,66.5607 | -0.02244
          nueff,l,b | 1.48,96.384,29.811 | -0.02244
          """)
  void theZeroPointFollowsFromGaiasOwnColumns(String names, String cells, double expected) {
    Catalogue catalogue = one("parallax,parallax_error," + names, "2.5,0.05," + cells);

    assertThat(parallax(catalogue).zeroPoint()).isCloseTo(expected, within(1e-5));
    assertThat(catalogue.parallaxOrigin().basis()).isEqualTo(ParallaxOrigin.Basis.SOLUTION);
  }

  @Test
  void gaiasPhotometryGivesTheZeroPointWhateverTheDiagram() {
    Catalogue catalogue = one("V,I,plx,e_plx", "16,15,2.5,0.05");

    assertThat(catalogue.diagram()).hasToString("V,V-I");
    assertThat(parallax(catalogue).zeroPoint()).isCloseTo(-0.03833, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"parallax_corrected", "corrected_parallax", "Plx_cor", "plx_zpcorr", "PlxC"})
  void aCorrectedColumnIsTakenAsItStands(String name) {
    Parallax beside = parallax(one("parallax,parallax_error," + name, "0.2,0.05,0.245"));
    Parallax alone = parallax(one("parallax_error," + name, "0.05,0.245"));

    assertThat(List.of(beside, alone))
        .allSatisfy(
            own -> assertThat(own.value() - own.zeroPoint()).isCloseTo(0.245, within(1e-12)));
  }

  @Test
  void aColumnThatHoldsTheCorrectionIsNotTakenForTheCorrectedParallax() {
    Catalogue catalogue =
        many("parallax,parallax_error,parallax_corr", row -> (row % 20) / 100.0 + ",0.05,-0.03");

    assertThat(catalogue.parallaxOrigin().correctedColumn()).isEmpty();
    assertThat(codes(catalogue)).containsExactly("ambiguous-parallaxes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parallax,parallax_error,ruwe | 1 | UNSTATED | Gaia DR3
          parallax,parallax_error,ref_epoch | 2016.0 | DR3 | Gaia DR3
          parallax,parallax_error,ref_epoch | 2015.5 | DR2 | Gaia DR2
          parallax,parallax_error,teff_val | 5000 | DR2 | Gaia DR2
          parallax,parallax_error,designation | b'Gaia DR2 17' | DR2 | Gaia DR2
          plx_dr2,e_plx_dr2,DR3Name | Gaia DR3 17 | DR2 | Gaia DR3
          parallax,parallax_error,ref_epoch,pseudocolour | 2017.5,1.5 | OTHER | Gaia DR4
          parallax,parallax_error,designation,ipd_frac_multi_peak | Gaia DR4 17,0 | OTHER | Gaia DR4
          parallax,parallax_error,dr4_source_id,dr3_source_id | 17,17 | OTHER | Gaia DR4
          """)
  void theReleaseIsTold(
      String names, String cells, ParallaxOrigin.Release release, String passbands) {
    Catalogue catalogue = one(names, "2.5,0.05," + cells);

    assertThat(catalogue.parallaxOrigin().release()).isEqualTo(release);
    assertThat(catalogue.passbands().title(catalogue.diagram())).isEqualTo(passbands);
    assertThat(codes(catalogue).contains("unknown-release")).isEqualTo(passbands.endsWith("4"));
    assertThat(Double.isNaN(parallax(catalogue).zeroPoint()))
        .isEqualTo(release.name().matches("DR2|OTHER"));
  }

  /**
   * Sgr A* drifts at (-6.411, -0.219) in l and b, and (-3.156, -5.585) in RA and Dec (Reid and
   * Brunthaler 2020).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l,b,pm_l_cosb,pm_b | 359.9443,-0.0462
          GLON,GLAT,pmGLON,pmGLAT | 359.9443,-0.0462
          ra,dec,mu_l,mu_b | 266.4168,-29.0078
          """)
  void galacticMotionsAndPositionsBecomeEquatorial(String names, String position) {
    Star star = one(names, position + ",-6.411,-0.219").stars().get(0);

    assertThat(star.position().orElseThrow().x()).isCloseTo(266.4168, within(3e-4));
    assertThat(star.position().orElseThrow().y()).isCloseTo(-29.0078, within(3e-4));
    assertThat(star.astrometry().orElseThrow().pmra()).isCloseTo(-3.156, within(0.01));
    assertThat(star.astrometry().orElseThrow().pmdec()).isCloseTo(-5.585, within(0.01));
  }

  @Test
  void motionsAlongOtherAxesAreNamed() {
    assertThat(one("pm_phi1_cosphi2,pm_phi2", "1,2").warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("--column pmra=4 --column pmdec=5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pmra_pmdec_corr,parallax_pmra_corr,parallax_pmdec_corr",
        "pmRApmDEcor,PlxpmRAcor,PlxpmDEcor"
      })
  void correlationsAreReadUnlessNoErrorsCouldHaveThem(String names) {
    assertThat(
            Stream.of("0.1,-0.2,0.3", "0.9,0.9,-0.9")
                .map(
                    cells ->
                        one("pmra,pmdec," + names, "1,2," + cells)
                            .stars()
                            .get(0)
                            .astrometry()
                            .orElseThrow()
                            .correlations()))
        .containsExactly(new Astrometry.Correlations(0.1, -0.2, 0.3), Astrometry.Correlations.NONE);
  }

  @ParameterizedTest
  @CsvSource({"_x, _y", "_1, _2", ".x, .y", "_left, _right", "' X', ' Y'"})
  void twinsThatAgreeAreTaken(String left, String right) {
    Catalogue catalogue =
        read(
            "Gmag<,Gmag>,BP-RP,parallax<,parallax>,parallax_error,pmra<,pmdec<,pmra>,pmdec>\n15,15.0,1,2.50,2.503,0.05,1,2,1,2\n"
                .replace("<", left)
                .replace(">", right));

    assertThat(parallax(catalogue).value()).isEqualTo(2.5);
    assertThat(catalogue.stars().get(0).astrometry().orElseThrow().pmdec()).isEqualTo(2);
    assertThat(catalogue.warnings())
        .singleElement()
        .matches(Warning::isNote)
        .extracting(Warning::message)
        .asString()
        .contains("parallax" + left);
  }

  @Test
  void twinsThatDifferAreAskedAboutAndOneAnswerServesForAll() {
    String names =
        "parallax_x,parallax_error_x,pmra_x,pmdec_x,parallax_y,parallax_error_y,pmra_y,pmdec_y";
    String cells = "2.4,0.09,1,2,2.5,0.05,3,4";
    Catalogue chosen = one(names, cells, "parallax=parallax_y");

    assertThat(one(names, cells).warnings())
        .extracting(Warning::message)
        .anyMatch(message -> message.contains("parallax_x (column 4) or parallax_y (column 8)"));
    assertThat(parallax(chosen).sigma()).isEqualTo(0.05);
    assertThat(chosen.stars().get(0).astrometry().orElseThrow().pmra()).isEqualTo(3);
    assertThatThrownBy(() -> read("Gmag_1,Gmag_2,BP-RP\n15,16,1\n"))
        .hasMessageContaining("Gmag_1 (column 1) or Gmag_2 (column 2)");
  }

  @Test
  void twinsThatPartOnlyFarDownTheTableAreStillCaught() {
    assertThat(
            many("plx_x,plx_y,e_plx", row -> "2.5," + (row > 280 ? 3 : 2.5) + ",0.05").warnings())
        .filteredOn(warning -> !warning.isNote())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("20 of the rows");
  }

  @Test
  void base9sPriorIsAMembership() {
    assertThat(one("CMprior,useDBI", "0.25,1").stars().get(0).membership()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource({
    "P, true",
    "weight, true",
    "upmask, true",
    "is_member, true",
    "classprob_dsc_combmod_star, false",
    "ra_dec_corr, false",
    "F275W_QFIT, false",
    "mass, false"
  })
  void anUnusedColumnThatMayBeAMembershipIsNamed(String name, boolean named) {
    IntFunction<String> cells = row -> Double.toString(row % 10 / 10.0);

    assertThat(codes(many(name, cells)).contains("membership-unused")).isEqualTo(named);
    assertThat(codes(many(name, cells, "membership=none"))).isEmpty();
  }
}
