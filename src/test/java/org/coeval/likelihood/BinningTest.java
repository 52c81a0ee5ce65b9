package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.inference.Climber;
import org.coeval.inference.Solution;
import org.coeval.inference.sample.Draw;
import org.coeval.model.Model;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinningTest {
  private static final Parameters TRUTH =
      Clusters.TYPICAL
          .with(Binaries.FRACTION, 0.2)
          .with(FieldStars.FRACTION, 0.05)
          .with(ErrorFloor.SIGMA, 0.015);

  private static Problem problem(Model model, int stars, long seed) {
    return Clusters.problem(model, Clusters.stars(TRUTH, stars, stars / 20, seed));
  }

  /**
   * The bound that docs/method.md states. To first order a mean moves by its covariance with the
   * error of the log-posterior, which is at most its own sigma times that error's standard
   * deviation.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void binsMoveNoMeanByATenthOfASigma(long seed) {
    Problem problem = problem(Clusters.FLEXIBLE, 6000, seed);
    Posteriors posteriors = new Posteriors(problem);
    Solution peak =
        Solution.of(posteriors, List.of(new Climber(posteriors).climb(TRUTH)), List.of());
    List<Draw> draws =
        peak.sampled(posteriors, 200, seed)
            .samples()
            .orElseThrow()
            .draws()
            .unpacked(problem.space(), peak.best().parameters());

    double[] errors =
        draws.stream()
            .map(Draw::parameters)
            .mapToDouble(
                draw ->
                    posteriors.binned().evaluate(draw).logPosterior()
                        - posteriors.whole().evaluate(draw).logPosterior())
            .toArray();

    assertThat(posteriors.binned().evaluate(TRUTH).densities().length)
        .isLessThan(problem.stars().size() / 2);
    assertThat(Math.sqrt(StatUtils.variance(errors))).isLessThan(0.1);
  }

  @Test
  void everyStarIsCountedOnceAndEveryGiantIsItself() {
    Problem problem = problem(Clusters.FLEXIBLE, 6000, 3);
    double giants = problem.assumptions().sequence(TRUTH).turnOff().magnitude() - 1.5;

    StarArrays bins = Binning.of(problem).orElseThrow();

    assertThat(Arrays.stream(bins.counts).sum()).isEqualTo(problem.stars().size());
    assertThat(bins.stars.stream().map(Star::magnitude).filter(magnitude -> magnitude < giants))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            problem.stars().stream()
                .map(Star::magnitude)
                .filter(magnitude -> magnitude < giants)
                .toList());
  }

  @Test
  void starsThatCountInFullAreNotBinned() {
    assertThat(new Posteriors(problem(Clusters.RIGID, 6000, 1)).isBinned()).isFalse();
    assertThat(new Posteriors(problem(Clusters.FLEXIBLE, 300, 1)).isBinned()).isFalse();
  }
}
