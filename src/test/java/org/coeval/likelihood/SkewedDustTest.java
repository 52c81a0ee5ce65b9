package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.term.DifferentialReddening.SIGMA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.edition.Editions;
import org.coeval.inference.Climber;
import org.coeval.model.Assumptions;
import org.coeval.model.DustLayer;
import org.coeval.model.Model;
import org.coeval.model.term.SkewedDust;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkewedDustTest {
  private static final Model MODEL = Clusters.FLEXIBLE.replacing(new SkewedDust());
  private static final Covariance ERRORS = Covariance.independent(0.02, 0.02);
  private static final Window EVERYTHING = new Window(new Interval(0, 40), Interval.ALL);

  private static Parameters dusty(double excess, double sigma) {
    return Clusters.POPULATION.plain(0.2, 0, 13, excess).with(SIGMA, sigma);
  }

  private static List<DustLayer> layers(double excess, double sigma) {
    return MODEL.cluster(Clusters.POPULATION, EVERYTHING, dusty(excess, sigma)).dust();
  }

  /** The gamma law of this mode and standard deviation. */
  private static GammaDistribution law(double mode, double sigma) {
    double scale = (Math.hypot(mode, 2 * sigma) - mode) / 2;
    return new GammaDistribution(1 + mode / scale, scale);
  }

  private static List<Star> stars(Parameters truth, Window window, int count) {
    return new Recipe(
            MODEL,
            Clusters.POPULATION,
            truth,
            window,
            any -> ERRORS,
            count,
            0,
            Field::flat,
            false,
            0,
            Optional.empty())
        .draw(1)
        .stars();
  }

  private static Problem problem(List<Star> stars, Window window, Constraints known) {
    return Problem.of(
        new Assumptions(Clusters.POPULATION, MODEL, window, known, List.of(), true), stars);
  }

  private static double shareBelow(double value, double excess, double sigma) {
    return layers(excess, sigma).stream()
        .mapToDouble(
            layer ->
                layer.share()
                    * new NormalDistribution(excess + layer.shift(), Math.sqrt(layer.variance()))
                        .cumulativeProbability(value))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.05", "1, 0.3", "0.4, 0.2", "2, 1"})
  void theLayersFollowAGammaLawWhoseModeIsTheExcess(double excess, double sigma) {
    for (double share : new double[] {0.02, 0.16, 0.5, 0.84, 0.98}) {
      assertThat(shareBelow(law(excess, sigma).inverseCumulativeProbability(share), excess, sigma))
          .isCloseTo(share, within(0.03));
    }
  }

  /** A Gaussian would give a sixth to nearly half of them negative dust. */
  @ParameterizedTest
  @CsvSource({"0.3, 0.3, 0.01", "0.1, 0.2, 0.03", "0.05, 1, 0.05"})
  void onlyTheEdgesOfLayersHaveNegativeDust(double excess, double sigma, double most) {
    assertThat(shareBelow(0, excess, sigma)).isLessThan(most);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 0.01", "0.2, 0.04", "1, 0.1"})
  void aLittleUnevenDustIsOneGaussian(double excess, double sigma) {
    assertThat(layers(excess, sigma))
        .extracting(DustLayer::variance)
        .containsExactly(sigma * sigma);
  }

  @Test
  void theLikelihoodDoesNotJumpWhereLayersAppear() {
    double one = 0;
    double several = 0.3;
    while (several - one > 1e-9) {
      double middle = (one + several) / 2;
      if (layers(0.4, middle).size() == 1) {
        one = middle;
      } else {
        several = middle;
      }
    }
    Window window = new Window(new Interval(10, 17), Interval.ALL);
    Posterior posterior =
        Posterior.of(problem(stars(dusty(0.4, 0.1), window, 300), window, Constraints.none()));

    assertThat(layers(0.4, several)).hasSizeGreaterThan(1);
    assertThat(posterior.evaluate(dusty(0.4, several)).logLikelihood())
        .isCloseTo(posterior.evaluate(dusty(0.4, one)).logLikelihood(), within(0.001));
  }

  /** Dust carries stars in through the bright edge, and out through the faint one. */
  @Test
  void theDensityIntegratesToOneAndIsThatOfTheSimulator() {
    Window window = new Window(new Interval(14, 17), new Interval(0, 5));
    Parameters truth = dusty(0.8, 0.5);
    List<Star> lattice =
        IntStream.range(0, 100 * 200)
            .mapToObj(
                index ->
                    new Star(
                        "",
                        window.magnitudes().at((index % 100 + 0.5) / 100),
                        window.colours().at((index / 100 + 0.5) / 200),
                        ERRORS,
                        1))
            .toList();
    double[] density =
        Posterior.of(problem(lattice, window, Constraints.none())).evaluate(truth).densities();
    List<Star> drawn = stars(truth, window, 10_000);

    assertThat(StatUtils.mean(density) * 15).isCloseTo(1, within(0.004));
    for (int tenth = 1; tenth < 10; tenth++) {
      double colour = window.colours().at(tenth / 10.0);
      assertThat(drawn.stream().filter(star -> star.colour() < colour).count() / 1e4)
          .isCloseTo(StatUtils.sum(density, 0, 2000 * tenth) * 15 / 2e4, within(0.015));
    }
  }

  /** The test reddens each star itself, by the continuous law. */
  @Test
  void severalMagnitudesOfUnevenDustAreRecovered() {
    Window window = new Window(new Interval(8, 16.5), Interval.ALL);
    GammaDistribution law = law(1.2, 0.5);
    Random random = new Random(1);
    List<Star> reddened = new ArrayList<>();
    for (Star star : stars(dusty(1.2, 0), new Window(new Interval(5, 19), Interval.ALL), 2000)) {
      double more = law.inverseCumulativeProbability(random.nextDouble()) - 1.2;
      reddened.add(
          new Star(
              "",
              star.magnitude() + more * Clusters.POPULATION.reddening().slope(),
              star.colour() + more,
              ERRORS,
              1));
    }
    Constraints known = Constraints.none();
    known.ranges().put(AGE, new Interval(0.2, 0.2));
    known.ranges().put(FEH, new Interval(0, 0));
    Problem problem = problem(reddened.stream().filter(window::contains).toList(), window, known);

    Parameters fit =
        new Climber(new Posteriors(problem))
            .climb(problem.space().settle(dusty(1.05, 0.25)))
            .parameters();

    assertThat(fit.get(EXCESS)).isCloseTo(1.2, within(0.08));
    assertThat(fit.get(SIGMA)).isCloseTo(0.5, within(0.1));
  }

  @Test
  void theSecondEditionKeepsItsNarrowRange() {
    List<Star> stars = Clusters.stars(Clusters.TYPICAL, 30, 0, 1);

    assertThat(
            Clusters.problem(Editions.ALL.named("2").model("flexible"), stars)
                .space()
                .bounds(SIGMA))
        .isEqualTo(new Interval(0, 0.3));
  }
}
