package org.coeval.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Randomness;
import org.junit.jupiter.api.Test;

class PriorTest {
  /** With three degrees of freedom the density is proportional to (1 + z²/3)⁻². */
  @Test
  void aWeakPriorsPullGivesStudentsDensity() {
    double pull = Prior.weak(1, 2).pull(-5);
    assertThat(pull).isNegative();
    assertThat(Math.exp(-pull * pull / 2)).isCloseTo(1.0 / 16, within(1e-12));
  }

  /** From tables, 5% lie beyond 3.182. */
  @Test
  void aWeakPriorsDrawsHaveStudentsTails() {
    UniformRandomProvider random = Randomness.stream(1);
    assertThat(
            DoubleStream.generate(() -> Prior.weak(0, 1).draw(random))
                .limit(20_000)
                .filter(x -> Math.abs(x) > 3.182)
                .count())
        .isCloseTo(1000, within(100L));
  }
}
