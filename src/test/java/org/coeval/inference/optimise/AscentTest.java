package org.coeval.inference.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.density.LogDensity;
import org.coeval.density.NormalSample;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a normal sample of mean 3 and standard deviation 2, for which every answer is known. */
class AscentTest {
  private static final int SIZE = 2500;
  private static final Interval MEANS = new Interval(-20, 20);
  private static final Interval SIGMAS = new Interval(0.1, 50);

  /** Of the mean: 2 / √2500. */
  private static final double STANDARD_ERROR = 0.04;

  private static Peak climb(LogDensity density, double mean, double sigma) {
    return Ascent.climb(density, any -> true, NormalSample.at(mean, sigma), 0.002);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "12, 30", "-8, 4", "3.5, 1"})
  void itReachesTheSamplesMeanAndStandardDeviationFromAfar(double mean, double sigma) {
    Peak peak = climb(new NormalSample(SIZE, MEANS, SIGMAS), mean, sigma);
    assertThat(peak.parameters().get(NormalSample.MEAN))
        .isCloseTo(3, within(0.15 * STANDARD_ERROR));
    assertThat(peak.parameters().get(NormalSample.SIGMA))
        .isCloseTo(2, within(0.15 * STANDARD_ERROR));
    assertThat(peak.logLikelihood())
        .isCloseTo(-SIZE * Math.log(2 * Math.sqrt(2 * Math.PI * Math.E)), within(0.02));
  }

  @Test
  void itStopsOnABoundAndFitsTheRestThere() {
    Parameters peak =
        climb(new NormalSample(SIZE, new Interval(-20, 1.5), SIGMAS), 0, 5).parameters();
    assertThat(peak.get(NormalSample.MEAN)).isEqualTo(1.5);
    assertThat(peak.get(NormalSample.SIGMA)).isCloseTo(Math.hypot(2, 1.5), within(0.005));
  }

  @Test
  void aPriorAsSharpAsTheDataDrawsThePeakHalfway() {
    NormalSample sample =
        new NormalSample(SIZE, MEANS, new Interval(2, 2), new Prior(3.4, STANDARD_ERROR));
    Parameters peak = climb(sample, 0, 2).parameters();
    assertThat(peak.get(NormalSample.MEAN)).isCloseTo(3.2, within(0.15 * STANDARD_ERROR));
    assertThat(Curvature.covariance(sample, peak, List.of(NormalSample.MEAN)).getEntry(0, 0))
        .isCloseTo(STANDARD_ERROR * STANDARD_ERROR / 2, withinPercentage(2));
  }

  @Test
  void aParameterThatIsNotToMoveStays() {
    Peak peak =
        Ascent.climb(
            new NormalSample(SIZE, MEANS, SIGMAS),
            NormalSample.MEAN::equals,
            NormalSample.at(0, 3),
            0.002);
    assertThat(peak.parameters().get(NormalSample.SIGMA)).isEqualTo(3);
    assertThat(peak.parameters().get(NormalSample.MEAN)).isCloseTo(3, within(0.01));
  }

  @Test
  void theCurvatureGivesTheTextbookErrors() {
    RealMatrix covariance =
        Curvature.covariance(
            new NormalSample(SIZE, MEANS, SIGMAS),
            NormalSample.at(3, 2),
            List.of(NormalSample.MEAN, NormalSample.SIGMA));
    assertThat(Math.sqrt(covariance.getEntry(0, 0))).isCloseTo(STANDARD_ERROR, withinPercentage(2));
    assertThat(Math.sqrt(covariance.getEntry(1, 1)))
        .isCloseTo(STANDARD_ERROR / Math.sqrt(2), withinPercentage(8));
  }
}
