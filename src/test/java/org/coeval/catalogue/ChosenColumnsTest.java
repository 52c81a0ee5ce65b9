package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that the user or Coeval has chosen is read, or else it is named. */
class ChosenColumnsTest {
  private static Catalogue forty(String names, String cells, String options) {
    StringBuilder table = new StringBuilder("V,I," + names + "\n");
    for (int row = 10; row < 50; row++) {
      table.append("15." + row + ",14." + row + "," + cells + "\n");
    }
    return read(table.toString(), options == null ? new String[0] : options.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pmRA,pmra_error,pmDE,pmdec_error | 3,0.1,-4,0.2
          pmra,e_pmRAcosDE,pmdec,e_pmDE | 3,0.1,-4,0.2
          mu_alpha,pmra_err,mu_delta,sigma_pm_dec | 3,0.1,-4,0.2
          pmRA,err,pmDE,err | 3,0.1,-4,0.2
          pmra,pmra_error,pmdec,pmdec_error | 3 mas/yr,0.1 mas / yr,-4e-3 arcsec/yr,200uas/yr
          """)
  void aMotionAndItsErrorAreReadHoweverEachIsSpelt(String names, String cells) {
    Catalogue catalogue = forty(names, cells, null);

    Astrometry own = catalogue.stars().get(0).astrometry().orElseThrow();
    assertThat(new double[] {own.pmra(), own.pmraSigma(), own.pmdec(), own.pmdecSigma()})
        .containsExactly(new double[] {3, 0.1, -4, 0.2}, within(1e-9));
    assertThat(catalogue.warnings()).isEmpty();
  }

  @Test
  void theErrorOfAnotherColumnIsNotBorrowed() {
    Catalogue catalogue =
        forty("a,b,pmra,pmra_error,pmdec,pmdec_error", "3,-4,1,0.1,1,0.2", "pmra=a; pmdec=b");

    assertThat(catalogue.stars().get(0).astrometry().orElseThrow().pmraSigma()).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pmra,pmdec | 3+-0.1,-4 | | pmra (column 3) cannot be read in 40 of 40 rows, where it has the like of '3+-0.1'
          pmra,pmdec | 3,4 km/s | | pmdec (column 4) cannot be read
          pmra,pmdec | 3,45000 | | pmdec (column 4) cannot be read
          pmra,pmdec | nan mas/yr,4 | | pmra (column 3) has no value
          pmra,e_pmra,pmdec,e_pmdec | 3,<0.1,4,0.1 | | e_pmra (column 4) cannot be read
          pmra,e_pmra,pmdec,spread | 3,0.1,4,0.1 | | --column e_pmdec=NAME
          a,b | 06:30:00,12 | ra=a; dec=b | a (column 3) cannot be read
          a[h:m:s],b | 6.5,12 | ra=3; dec=b | a[h:m:s] (column 3) is not used
          Plx,e_Plx | two,0.1 | | Plx (column 3) cannot be read
          Plx,e_Plx | 2, | | e_Plx (column 4) has no value
          Plx,e_Plx | , | | Plx (column 3) has no value
          """)
  void anUnreadableColumnIsNamedAndCostsNoStar(
      String names, String cells, String options, String message) {
    Catalogue catalogue = forty(names, cells, options);

    assertThat(catalogue.stars()).hasSize(40);
    assertThat(catalogue.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"e_V, V-I=none", "Pmemb, V-I=none", "ruwe, where ruwe<1.4"})
  void textThatCostsAStarIsNamed(String name, String option) {
    assertThat(read("V,I," + name + "\n15,14,0.1\n16,15,high\n", option).warnings())
        .filteredOn(warning -> warning.code().equals("unreadable-rows"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains(name + " (column 3)", "1 of 2 rows", "'high'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          av=RUWE | names av, which is no key
          e_av=RUWE | names av, which is no key
          membrship=none | names membrship, which is no key
          B-av=RUWE | names av, which is no key
          x=pixel | names x, which is no key
          [Fe/H]=RUWE | there is no such key
          y=pixel | its values are not magnitudes
          I=2; Ic=RUWE | also names I
          e_I=RUWE | --column e_V=NAME
          e_pmra=RUWE | no proper motion is recognised
          ra=RUWE | Name both
          """)
  void aKeyThatCanBeOfNoUseIsRefused(String options, String message) {
    assertThatThrownBy(() -> forty("RUWE,pixel", "1.1,850", options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          V,V-I; y=a | names y, which the diagram V,V-I does not need
          V,V-I; B=a; e_B=b | names B, e_B, which
          membership=b; pmra=a | --members astrometry
          """)
  void aKeyThatAnotherCaseCouldUseGetsANote(String options, String message) {
    assertThat(forty("a,b", "15.5,0.1", options).warnings())
        .singleElement()
        .matches(Warning::isNote)
        .extracting(Warning::message)
        .asString()
        .contains(message);
  }

  @Test
  void aBandThatOnlyTheGridOrTheDiagramHasIsABand() {
    CatalogueOptions withGrid =
        new CatalogueOptions(
            Optional.empty(),
            Map.of("W1", "a"),
            List.of(),
            List.of(Band.V, Band.I, new Band("W1")),
            Catalogues.LIMITS);

    assertThat(read("V,I,a\n15,14,12".getBytes(UTF_8), withGrid).stars()).hasSize(1);
    assertThat(read("V,I,a\n15,14,12", "V,V-W1", "W1=a").stars().get(0).colour()).isEqualTo(3);
  }
}
