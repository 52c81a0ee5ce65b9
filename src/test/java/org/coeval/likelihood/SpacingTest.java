package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coeval.Clusters;
import org.coeval.model.Field;
import org.coeval.model.Model;
import org.coeval.model.Problem;
import org.coeval.model.Recipe;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.WideErrors;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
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
    List<Star> stars =
        new Recipe(
                Model.RIGID,
                Clusters.POPULATION,
                TRUTH,
                Clusters.WINDOW,
                any -> Covariance.independent(0.7 * error, error),
                20_000,
                0,
                Field::flat,
                false,
                0,
                0)
            .draw(1)
            .stars();
    Problem problem = Clusters.problem(Model.RIGID, stars);

    double loss =
        logLikelihood(Clusters.problem(Model.FIRST_EDITION.get(1), stars)) - logLikelihood(problem);

    assertThat(Spacing.of(problem)).isEqualTo(expected);
    assertThat(loss / stars.size()).isCloseTo(0, within(0.002));
  }

  private static double logLikelihood(Problem problem) {
    return Posterior.of(problem).evaluate(problem.space().settle(TRUTH)).logLikelihood();
  }
}
