package org.coeval.inference.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.coeval.Clusters;
import org.coeval.inference.ErrorBars;
import org.coeval.input.Warning;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;

/** What warnings say of posteriors that are stated here, with a median apart from the peak. */
class QuotedValuesTest {
  private static final List<Star> STARS = Clusters.stars(Clusters.TYPICAL, 50, 0, 1);

  private static Estimate posterior(double peak, double median, double sigma) {
    return new Estimate(median, sigma, sigma, sigma, Optional.of(Interval.ALL), peak, 0, false);
  }

  /** The others lie in the middle of their ranges. */
  private static Estimates estimates(Problem problem, Map<Parameter, Estimate> stated) {
    Map<Parameter, Estimate> all = new HashMap<>(stated);
    problem
        .space()
        .bounds()
        .forEach(
            (parameter, range) -> {
              double middle = range.low() + range.width() / 2;
              all.putIfAbsent(parameter, posterior(middle, middle, range.width() / 100));
            });
    return new Estimates(all, MatrixUtils.createRealIdentityMatrix(4), ErrorBars.POSTERIOR);
  }

  private static List<String> edges(
      Map<Parameter, Interval> ranges, Map<Parameter, Estimate> stated) {
    Problem problem = Clusters.problem(Clusters.FLEXIBLE, STARS, new Constraints(Map.of(), ranges));
    return new EdgeChecks(problem, estimates(problem, stated))
        .all()
        .flatMap(Optional::stream)
        .map(warning -> warning.code() + ": " + warning.message())
        .toList();
  }

  @Test
  void theEdgeOfTheGridAndTheMedianAreBothInMyr() {
    double youngest = Clusters.POPULATION.isochrones().ages().low();

    assertThat(edges(Map.of(), Map.of(AGE, posterior(youngest, 0.1234, 0.02))))
        .singleElement()
        .asString()
        .containsPattern(
            "^at-grid-edge: The posterior of age peaks at the edge of the isochrone grid, [\\d.]+"
                + " Myr")
        .contains("The median that is quoted, 123 Myr, may be too high");
  }

  @Test
  void unevenDustOnItsUpperBoundIsNamedWithTheRangeToWiden() {
    assertThat(edges(Map.of(), Map.of(DifferentialReddening.SIGMA, posterior(1.5, 1.473, 0.03))))
        .singleElement()
        .asString()
        .contains(
            "at-range-edge", "1.473 mag, may be too low", "--range differential-reddening=0:1.5");
  }

  @Test
  void aBoundOnTheDistanceIsQuotedInParsecsAndNotAsAModulus() {
    assertThat(
            edges(
                Map.of(DISTANCE, new Interval(10_000, 40_000)),
                Map.of(
                    MODULUS, posterior(15, 15.02, 0.02), DISTANCE, posterior(10_000, 10_093, 90))))
        .singleElement()
        .asString()
        .contains("its range, 10000 pc", "10093 pc", "--range distance=10000:40000");
  }

  @Test
  void aPeakAtNoDustIsSetBesideTheMedian() {
    assertThat(edges(Map.of(), Map.of(EXCESS, posterior(0, 0.012, 0.01))))
        .singleElement()
        .asString()
        .contains("peaks at its limit of zero", "excess = 0.012 mag");
  }

  @Test
  void aNaturalEndOrAPosteriorFarFromItsBoundIsNoFault() {
    assertThat(
            edges(
                Map.of(DifferentialReddening.SIGMA, new Interval(0, 0.6)),
                Map.of(
                    DifferentialReddening.SIGMA, posterior(0, 0.01, 0.01),
                    Binaries.FRACTION, posterior(0, 0.02, 0.02),
                    MassFunctionSlope.SLOPE, posterior(5.9, 2.3, 0.7))))
        .isEmpty();
  }

  @Test
  void anOverruledPriorIsSetBesideThePeakAndTheMedian() {
    Problem problem =
        Clusters.problem(
            Clusters.RIGID, STARS, new Constraints(Map.of(AGE, new Prior(0.5, 0.05)), Map.of()));
    Estimates estimates = estimates(problem, Map.of(AGE, posterior(0.8, 0.78, 0.03)));

    assertThat(
            new AgreementChecks(problem, Clusters.TYPICAL.with(AGE, 0.8), estimates)
                .all(new Goodness(0, 0, 1, 1), 0)
                .flatMap(Optional::stream)
                .map(Warning::message))
        .singleElement()
        .asString()
        .contains("500 Myr +- 50 Myr, by 6.0 sigma", "peaks at 800 Myr", "quoted is 780 Myr");
  }
}
