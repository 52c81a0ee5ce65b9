package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.edition.Editions;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.WideErrors;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacingTest {
  private static final Parameters TRUTH =
      Clusters.TYPICAL.with(Binaries.FRACTION, 0.3).with(WideErrors.FRACTION, 0.05);

  /**
   * Edition 1's rigid model is the same one, drawn in full. The bound is that of docs/method.md.
   */
  @ParameterizedTest
  @CsvSource({"0.003, CLOSE", "0.019, CLOSE", "0.021, OPEN", "0.05, OPEN"})
  void aStarLosesLittleLikelihoodWhateverItsErrors(double error, Spacing expected) {
    List<List<Star>> clusters =
        IntStream.rangeClosed(1, 10).mapToObj(seed -> stars(2000, error, seed)).toList();

    assertThat(clusters)
        .allMatch(stars -> Spacing.of(Clusters.problem(Clusters.RIGID, stars)) == expected);
    assertThat(
            clusters.stream()
                .mapToDouble(stars -> loss(stars) / stars.size())
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.002));
  }

  /** The same loss for each star would be many standard deviations in all. */
  @Test
  void aRichClusterIsDrawnInFullEvenWithLargeErrors() {
    assertThat(loss(stars(20_000, 0.021, 1))).isCloseTo(0, within(2.0));
  }

  private static List<Star> stars(int count, double error, int seed) {
    return new Recipe(
            Clusters.RIGID,
            Clusters.POPULATION,
            TRUTH,
            Clusters.WINDOW,
            any -> Covariance.independent(0.7 * error, error),
            count,
            0,
            Field::flat,
            false,
            0,
            Optional.empty())
        .draw(seed)
        .stars();
  }

  private static double loss(List<Star> stars) {
    return logLikelihood(Clusters.problem(Editions.ALL.oldest().models().get(1), stars))
        - logLikelihood(Clusters.problem(Clusters.RIGID, stars));
  }

  private static double logLikelihood(Problem problem) {
    return Posterior.of(problem).evaluate(problem.space().settle(TRUTH)).logLikelihood();
  }
}
