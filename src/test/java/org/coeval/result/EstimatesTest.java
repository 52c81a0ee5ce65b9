package org.coeval.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.Clusters;
import org.coeval.likelihood.Model;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.search.Peak;
import org.coeval.search.Solution;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  private static final int STARS = 400;

  private final Problem problem =
      Clusters.problem(Model.RIGID, Clusters.stars(Clusters.TYPICAL, STARS, 0, 1));

  /**
   * Three realisations that differ in age alone, so each has no binaries, as the truth has none.
   */
  private final Estimates estimates =
      Estimates.of(
          problem,
          Clusters.TYPICAL,
          Stream.of(10.8, 11.0, 11.2).map(EstimatesTest::realisation).toList());

  @Test
  void sigmaAndBiasAreTheRealisationsScatterAndMeanError() {
    assertThat(estimates.get(Parameter.AGE).sigma()).isCloseTo(0.2, within(1e-9));
    assertThat(estimates.get(Parameter.AGE).bias()).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void aParameterThatNeverLeavesItsBoundStillHasAnError() {
    Estimate binaries = estimates.get(Parameter.BINARIES);
    // No count of stars fixes a share to better than one of them; the bounds alone give 1 / √12.
    assertThat(binaries.sigma()).isBetween(1.0 / STARS, 1 / Math.sqrt(12));
    assertThat(binaries.halfWidth()).isEqualTo(binaries.sigma());
  }

  private static Outcome.Finished realisation(double age) {
    Peak peak = new Peak(Clusters.TYPICAL.with(Parameter.AGE, age), 0, 0, 1);
    return new Outcome.Finished(
        new Key(0, 0, 1),
        Optional.of(Clusters.TYPICAL),
        new Solution(List.of(peak), 1, Parameters.ZERO, List.of()));
  }
}
