package org.coeval.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MassFunctionTest {
  @ParameterizedTest
  @CsvSource({
    "salpeter, 0.3, 3, 2.35",
    "kroupa-1993, 0.1, 0.4, 1.3",
    "kroupa-1993, 0.6, 0.9, 2.2",
    "kroupa-1993, 2, 5, 2.7",
    "kroupa-2001, 0.02, 0.07, 0.3",
    "kroupa-2001, 0.1, 0.4, 1.3",
    "kroupa-2001, 0.6, 9, 2.3",
    "chabrier, 2, 5, 2.3",
    "chabrier-system, 2, 5, 2.3"
  })
  void powerLawsHaveTheirPublishedSlopes(String name, double light, double heavy, double slope) {
    MassFunction function = MassFunction.named(name);
    double ratio =
        function.density(light, function.slope()) / function.density(heavy, function.slope());
    assertThat(Math.log(ratio) / Math.log(heavy / light)).isCloseTo(slope, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"chabrier, 0.079, 0.27909", "chabrier-system, 0.22, 0.51404"})
  void chabrierFallsFromItsPeakToOneSolarMassByThePublishedFactor(
      String name, double peak, double factor) {
    MassFunction function = MassFunction.named(name);
    assertThat(
            function.density(1, function.slope())
                / (peak * function.density(peak, function.slope())))
        .isCloseTo(factor, within(1e-5));
  }

  @Test
  void theTopHeavyFunctionTriplesTheMeanMass() {
    assertThat(meanMass(MassFunction.named("top-heavy")) / meanMass(MassFunction.KROUPA_1993))
        .isCloseTo(3, within(0.01));
  }

  @Test
  void companionsFromSalpetersFunctionFollowItsIntegral() {
    MassFunction salpeter = MassFunction.named("salpeter");
    double expected =
        (Math.pow(0.08, -1.35) - Math.pow(0.4, -1.35))
            / (Math.pow(0.08, -1.35) - Math.pow(0.8, -1.35));
    assertThat(Companions.MASS_FUNCTION.shareBelow(0.5, 0.8, salpeter))
        .isCloseTo(expected, within(1e-4));
    assertThat(Companions.MASS_FUNCTION.ratioAt(expected, 0.8, salpeter))
        .isCloseTo(0.5, within(1e-3));
  }

  private static double meanMass(MassFunction function) {
    double count = 0;
    double mass = 0;
    for (double m = 0.0805; m < 100; m += 0.001) {
      count += function.density(m, function.slope());
      mass += m * function.density(m, function.slope());
    }
    return mass / count;
  }
}
