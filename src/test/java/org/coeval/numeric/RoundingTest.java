package org.coeval.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  @ParameterizedTest
  @CsvSource({"0.83, 12.549, 12.55", "1234, 54381, 54400", "0.02, -0.0001, 0.000", "0, 1.5, 1.500"})
  void aValueEndsAtTheSecondDigitOfItsError(double sigma, double value, String shown) {
    assertThat(Rounding.to(sigma, value)).isEqualTo(shown);
  }
}
