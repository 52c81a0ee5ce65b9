package org.coeval.inference.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.Clusters;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.model.term.Binaries;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  private static final int STARS = 400;

  private final Problem problem =
      Clusters.problem(Clusters.RIGID, Clusters.stars(Clusters.TYPICAL, STARS, 0, 1));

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
    assertThat(estimates.get(AGE).sigma()).isCloseTo(0.2, within(1e-9));
    assertThat(estimates.get(AGE).bias()).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void aParameterThatNeverLeavesItsBoundStillHasAnError() {
    Estimate binaries = estimates.get(Binaries.FRACTION);
    // No count of stars fixes a share to better than one of them; the bounds alone give 1 / √12.
    assertThat(binaries.sigma()).isBetween(1.0 / STARS, 1 / Math.sqrt(12));
    assertThat(binaries.above()).isEqualTo(binaries.sigma());
  }

  private static Realised realisation(double age) {
    Peak peak = new Peak(Clusters.TYPICAL.with(AGE, age), 0, 0, 1);
    return new Realised(Clusters.TYPICAL, new Solution(List.of(peak), 1, Map.of(), List.of()));
  }
}
