package org.coeval.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.Clusters;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Model;
import org.coeval.model.term.AgeScale;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;

class PosteriorSamplerTest {
  private static final List<Star> STARS = Clusters.stars(Clusters.TYPICAL, 80, 0, 1);

  private static SampledPosterior samples(Problem problem) {
    Posteriors posteriors = new Posteriors(problem);
    return Solution.of(
            posteriors, List.of(new Climber(posteriors).climb(Clusters.TYPICAL)), List.of())
        .sampled(posteriors, 100, 1)
        .samples()
        .orElseThrow();
  }

  @Test
  void aSparseClustersPosteriorIsThatOfAPlainMarkovChain() {
    Problem problem = Clusters.problem(Clusters.PAPER, STARS);
    SampledPosterior samples = samples(problem);
    List<Parameters> chain =
        new Metropolis(Posterior.of(problem), Clusters.TYPICAL, 1).walk(20_000);
    for (Parameter parameter : ClusterParameters.MAIN) {
      Marginal slow =
          Marginal.of(chain.stream().mapToDouble(draw -> draw.get(parameter)).toArray());
      Marginal fast = samples.marginals().get(parameter);
      assertThat(new double[] {fast.central().low(), fast.median(), fast.central().high()})
          .as("%s", parameter)
          .containsExactly(
              new double[] {slow.central().low(), slow.median(), slow.central().high()},
              within(slow.sigma() / 4));
    }
  }

  /**
   * With all else known the stars fix the isochrone's age, and the scale's 4.5% is what is left.
   */
  @Test
  void theAgeScaleWidensTheAgeByItsPriorAndAPriorOnTheAgeNarrowsIt() {
    Model model = Clusters.PAPER.with(new AgeScale());
    Constraints known = Constraints.none();
    Stream.of(FEH, OFFSET, EXCESS)
        .forEach(
            p ->
                known
                    .ranges()
                    .put(p, new Interval(Clusters.TYPICAL.get(p), Clusters.TYPICAL.get(p))));
    List<Star> stars = Clusters.stars(Clusters.TYPICAL, 1000, 0, 1);
    assertThat(samples(Clusters.problem(model, stars, known)).marginals().get(AGE).sigma())
        .isCloseTo(0.49, withinPercentage(6));

    known.priors().put(AGE, new Prior(10.9, 0.49));
    assertThat(samples(Clusters.problem(model, stars, known)).marginals().get(AGE).sigma())
        .isCloseTo(0.49 / Math.sqrt(2), withinPercentage(8));
  }

  @Test
  void moreDrawsAreAlsoMoreEffectiveOnes() {
    Posteriors posteriors =
        new Posteriors(
            Clusters.problem(Clusters.PAPER, Clusters.stars(Clusters.TYPICAL, 200, 0, 1)));
    Solution peak =
        Solution.of(
            posteriors, List.of(new Climber(posteriors).climb(Clusters.TYPICAL)), List.of());

    assertThat(peak.sampled(posteriors, 5000, 1).samples().orElseThrow().health().effective())
        .isGreaterThanOrEqualTo(1500);
    assertThat(peak.sampled(posteriors, 1000, 1).samples().orElseThrow().health().effective())
        .isBetween(300.0, 1000.0);
  }
}
