package org.coeval.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentialsTest {
  @Test
  void theQuickOnesAgreeWithJavasOwnToThirteenDigits() {
    new Random(1)
        .doubles(20_000, -40, 40)
        .forEach(
            x -> {
              assertThat(Exponentials.QUICK.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(2e-14));
              assertThat(Exponentials.QUICK.log(StrictMath.exp(x))).isCloseTo(x, within(2e-14));
            });
    assertThat(Exponentials.QUICK.exp(-800)).isZero();
    assertThat(Exponentials.QUICK.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
