package org.coeval.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NormalTest {
  @Test
  void theQuickDistributionIsTheLibrarysToAPartInAMillionOfItsTail() {
    NormalDistribution library = new NormalDistribution();
    for (double x = -7.5; x <= 0; x += 0.0137) {
      double tail = library.cumulativeProbability(x);
      assertThat(Normal.quickBelow(x)).isCloseTo(tail, within(1e-6 * tail));
      assertThat(Normal.quickBelow(-x)).isCloseTo(1 - tail, within(1e-9));
    }
  }
}
