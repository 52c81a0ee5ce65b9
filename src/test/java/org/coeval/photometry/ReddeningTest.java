package org.coeval.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.OptionalDouble;
import org.coeval.Clusters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReddeningTest {
  private static Reddening reddening(String diagram, ExtinctionLaw law) {
    return new Reddening(Diagram.parse(diagram), law);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"V,V-I | 1.25", "V,B-V | 1.01", "F606W,F606W-F814W | 0.95"})
  void colourExcessesAreThePublishedMultiplesOfEbv(String diagram, double multiple) {
    assertThat(reddening(diagram, Clusters.DUST).excess(1)).isCloseTo(multiple, within(0.005));
  }

  @Test
  void gaiaCoefficientsAreThoseOfTheEdr3LawAndFallForRedStars() {
    Reddening gaia = reddening("G,BP-RP", Clusters.DUST);
    assertThat(gaia.ofSun(Diagram.VERTICAL, 1)).isCloseTo(0.8460, within(1e-4));
    assertThat(gaia.ofSun(Diagram.BLUE, 1)).isCloseTo(1.0564, within(1e-4));
    assertThat(gaia.ofSun(Diagram.RED, 1)).isCloseTo(0.6410, within(1e-4));
    double[] red = {0};
    gaia.dim(Diagram.VERTICAL, red, new double[][] {{2}, {0}}, 1, 0);
    assertThat(red[0]).isBetween(0.6, 0.75);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.02, 0, 0.03, 1, 6})
  void gaiaExcessConvertsBackToEbv(double ebv) {
    Reddening gaia = reddening("G,BP-RP", Clusters.DUST);
    assertThat(gaia.ebv(gaia.excess(ebv))).isCloseTo(ebv, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 3.1, 5})
  void rvIsTheRatioOfVisualExtinctionToTheBvExcess(double rv) {
    Reddening reddening =
        reddening("V,B-V", new ExtinctionLaw(rv, Map.of(), OptionalDouble.empty()));
    assertThat(reddening.dimming(1)).isCloseTo(rv, withinPercentage(1.5));
  }

  @Test
  void theUsersRatioAndCoefficientsWin() {
    assertThat(
            reddening("V,V-I", new ExtinctionLaw(3.1, Map.of(), OptionalDouble.of(1.92)))
                .dimming(0.5))
        .isEqualTo(0.96);
    ExtinctionLaw own =
        new ExtinctionLaw(3.1, Map.of(Band.V, 1.0, Band.I, 0.5), OptionalDouble.empty());
    assertThat(reddening("V,V-I", own).dimming(0.3)).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void anUnknownBandAndABackwardColourAreRefused() {
    assertThatThrownBy(() -> reddening("V,V-Kp", Clusters.DUST))
        .hasMessageContaining("--extinction Kp=");
    assertThatThrownBy(() -> reddening("V,I-V", Clusters.DUST))
        .hasMessageContaining("bluer band first");
  }
}
