package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are used, and what their values mean. The expected numbers are worked by hand. */
class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # header | row | options | diagram | magnitude | colour | its error | colour's | correlation sign
          Vmag,e_Vmag,Icmag,e_Icmag | 15,.03,14,.04 | | V,V-I | 15 | 1 | .03 | .05 | 1
          B,unc_B,V,unc_V | 16,.04,15,.03 | | V,B-V | 15 | 1 | .03 | .05 | -1
          V,uncV,B_V,B_VUn | 15,.03,1,.04 | | V,B-V | 15 | 1 | .03 | .04 | 0
          V,dV,B-V,e_B-V | 15,.03,1,.04 | B,B-V | B,B-V | 16 | 1 | .05 | .04 | 1
          V,B-V,V-I | 15,.5,.75 | V,B-I | V,B-I | 15 | 1.25 | 0 | 0 | 0
          V,B-V,E_B-V,E(B-V),Ref | 15,1,.3,.3,7 | | V,B-V | 15 | 1 | 0 | 0 | 0
          g,gErr,r,rErr | 15,.03,14,.04 | | g,g-r | 15 | 1 | .03 | .05 | 1
          g,e_g,g-r,e_g-r | 15,.03,1,.04 | | g,g-r | 15 | 1 | .03 | .04 | 0
          G,e_G,BP-RP,e_BP-RP | 15,.03,1,.04 | | G,BP-RP | 15 | 1 | .03 | .04 | 0
          F606W,e_F606W,F606W-F814W,e_F606W-F814W | 15,.03,1,.04 | | F606W,F606W-F814W | 15 | 1 | .03 | .04 | 0
          m_F475W,m_F814W | 15,14 | | F475W,F475W-F814W | 15 | 1 | 0 | 0 | 0
          l,b,g,bp_rp,Sigma | 3,40,15,1,2 | | G,BP-RP | 15 | 1 | 0 | 0 | 0
          gmag,e_gmag,Gmag,e_Gmag,BP-RP | 16,.5,15,.03,1 | | G,BP-RP | 15 | 1 | .03 | 0 | 0
          MV,V,I | 4,15,14 | | V,V-I | 15 | 1 | 0 | 0 | 0
          v,v_err,i,i_err | 15,.03,14,.04 | F606W,F606W-F814W | F606W,F606W-F814W | 15 | 1 | .03 | .05 | 1
          Vvega,err,Ivega,err,Vground,Iground | 9,.03,8,.04,15,13 | | V,V-I | 15 | 2 | 0 | 0 | 0
          Vvega,err,Ivega,err,Vground,Iground | 9,.03,8,.04,15,13 | e_V=2 e_I=4 | V,V-I | 15 | 2 | .03 | .05 | 1
          V,e_V,I,e_I,V0,I0 | 9,.03,8,.04,15,13 | V=v0 I=I0 | V,V-I | 15 | 2 | 0 | 0 | 0
          V,e_V,I,e_I | 15,.03,14,.04 | e_V=none | V,V-I | 15 | 1 | 0 | 0 | 0
          V,e_V,I,e_I | 15,0,14,0 | | V,V-I | 15 | 1 | 0 | 0 | 0
          phot_g_mean_mag,phot_g_mean_flux_over_error,bp_rp | 15,100,1 | | G,BP-RP | 15 | 1 | .010857 | 0 | 0
          t.phot_g_mean_mag,t.phot_g_mean_flux,t.phot_g_mean_flux_error,bp_rp | 15,200,4,1 | | G,BP-RP | 15 | 1 | .021715 | 0 | 0
          """)
  void usualNamesAreRecognised(
      String header,
      String row,
      String options,
      String diagram,
      double magnitude,
      double colour,
      double magnitudeSigma,
      double colourSigma,
      int correlation) {
    Catalogue catalogue = read(header + "\n" + row, words(options));

    Star star = catalogue.stars().get(0);
    assertThat(catalogue.diagram()).hasToString(diagram);
    assertThat(List.of(star.magnitude(), star.colour())).containsExactly(magnitude, colour);
    assertThat(star.errors().magnitudeSigma()).isCloseTo(magnitudeSigma, within(1e-6));
    assertThat(star.errors().colourSigma()).isCloseTo(colourSigma, within(1e-6));
    assertThat((int) Math.signum(star.errors().cross())).isEqualTo(correlation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v,i,x         |              | could be band V or F606W
          g,r,bp_rp     |              | could be band g or G
          V,V,I         |              | --column V=1
          Vmag,imag,x   | V,V-I        | no column for band I
          V,I,x         | V,V-R        | such as V,V-I
          V,I,x         | V=mag        | no column 'mag'. It has V, I, x.
          V,I,x         | V=4          | from 1 to 3
          V,I,x         | V,V-I Vmag=x | Write it as V
          V,I,prob      |              | neither probabilities nor percentages
          """)
  void whatIsAmbiguousOrAbsentIsAskedFor(String header, String options, String message) {
    assertThatThrownBy(() -> read(header + "\n15,14,2", words(options)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theDefaultDiagramIsOneThatTheIsochronesHave() {
    CatalogueOptions options =
        new CatalogueOptions(
            Optional.empty(), Map.of(), List.of(), List.of(Band.B, Band.V), Catalogues.LIMITS);

    assertThat(read("B,V,I\n16,15,14".getBytes(UTF_8), options).diagram()).hasToString("V,B-V");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NaN", "INDEF", "--", "99.9", "-99.99", "100.021", "-9.999", "0", "0.000"})
  void aPlaceholderIsNoMeasurement(String cell) {
    Catalogue catalogue = read("id,V,I\n1,15,14\n2," + cell + "," + cell + "\n3,16,15\n");

    assertThat(catalogue.stars()).extracting(Star::id).containsExactly("1", "3");
    assertThat(catalogue.dropped()).isEqualTo(Map.of("missing value", 1L));
  }

  @Test
  void zeroIsAMeasurementAmongItsLike() {
    assertThat(read("V,B-V\n0.4,0.5\n0,0\n3,1\n").stars()).hasSize(3);
  }

  @Test
  void eachLossIsCountedAndEachDoubtWarnedOf() {
    Catalogue catalogue = read("id,V,e_V,I\n1,15,.1,14\n1,16,.1,15\n2,17,9.999,16\n3,>22,.1,17\n");

    assertThat(catalogue.dropped()).isEqualTo(Map.of("missing error", 1L, "not a number", 1L));
    assertThat(catalogue.warnings())
        .extracting(Warning::code)
        .containsExactly("errors-on-one-axis", "unreadable-rows", "repeated-identifiers");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5 1 0.01, 0.5 1.0 0.01",
    "50 100 1, 0.5 1.0 0.01",
    "5% 1% 2%, 0.05 0.01 0.02",
    "0.5 99.99 9.999 -1 nan, 0.5",
    "99 0, 0.99 0.0",
    "true false, 1.0 0.0"
  })
  void membershipIsAProbabilityHoweverItIsWritten(String cells, String expected) {
    String table = "V,I,Pmemb\n" + cells.replaceAll("(\\S+) ?", "15,14,$1\n");

    assertThat(read(table).stars())
        .extracting(star -> Double.toString(star.membership()))
        .containsExactly(expected.split(" "));
    assertThat(read(table).warnings()).extracting(Warning::code).containsExactly("membership-used");
    assertThat(read(table, "membership=none").stars()).allMatch(star -> star.membership() == 1);
  }

  @ParameterizedTest
  @CsvSource({
    "ruwe<1.4, 1 4",
    "RUWE >= 1.4, 2",
    "abs(ruwe)<2 and kind=single, 1",
    "kind!='single', 2",
    "4!=1.4, 1 4"
  })
  void whereKeepsTheRowsThatPass(String cut, String ids) {
    String table = "V,I,kind,ruwe\n15,14,single,1\n15,14,pair,1.4\n15,14,single,\n15,14,single,-3";

    Catalogue catalogue = read(table, "where " + cut);

    assertThat(catalogue.stars()).extracting(Star::id).containsExactly(ids.split(" "));
    assertThat(catalogue.rowsRead()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"V", "V<bright", "W<1", "V<1 || V>2"})
  void aMalformedCutIsRefused(String cut) {
    assertThatThrownBy(() -> read("V,I\n15,14", "where " + cut)).hasMessageContaining("--where");
  }

  private static String[] words(String options) {
    return Optional.ofNullable(options).stream()
        .flatMap(text -> Arrays.stream(text.split(" ")))
        .toArray(String[]::new);
  }
}
