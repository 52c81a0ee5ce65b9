package org.coeval.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
  @ParameterizedTest
  @CsvSource({"0, -1, 1", "15, -12, 8", "16, -12, -11", "5003, -12, -9", "5003, 5, 8"})
  void theSumOfLogsHoldsWhereThePlainProductWouldLeaveADoublesRange(
      int stars, double lowestPower, double highestPower) {
    double[] densities =
        new Random(stars)
            .doubles(stars, lowestPower, highestPower)
            .map(power -> Math.pow(10, power))
            .toArray();
    assertThat(Evaluation.sumOfLogs(densities))
        .isCloseTo(Arrays.stream(densities).map(Math::log).sum(), within(1e-9));
  }

  @Test
  void aBrokenDensityIsNotHidden() {
    double[] densities = new double[40];
    Arrays.fill(densities, 0.5);
    densities[3] = 0;
    assertThat(Evaluation.sumOfLogs(densities)).isEqualTo(Double.NEGATIVE_INFINITY);
    densities[3] = Double.NaN;
    assertThat(Evaluation.sumOfLogs(densities)).isNaN();
  }
}
