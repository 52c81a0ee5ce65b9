package org.coeval.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Randomness;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;

class ClusterParallaxTest {
  private final Random random = new Random(1);

  /** Quoted errors of 0.02 to 0.1 mas, which are too small by 1.3, and a depth in mas. */
  private List<Star> stars(int count, double mean, double depth) {
    List<Star> stars = new ArrayList<>();
    while (stars.size() < count) {
      double sigma = 0.02 + 0.08 * random.nextDouble();
      double own = mean + depth * random.nextGaussian();
      // Every star is equally luminous, so its magnitude shows its true distance.
      stars.add(
          star(
              10 - 5 * Math.log10(Math.abs(own / mean)),
              own + 1.3 * sigma * random.nextGaussian(),
              sigma));
    }
    return stars;
  }

  private static Star star(double magnitude, double parallax, double sigma) {
    return new Star(
        "s",
        magnitude,
        1,
        Covariance.independent(0.003, 0.005),
        1,
        Optional.of(new Parallax(parallax, sigma)));
  }

  @Test
  void foregroundStarsDoNotPullTheMean() {
    List<Star> stars = stars(450, 0.8, 0);
    IntStream.range(0, 50).forEach(i -> stars.add(star(12, 1.5 + 2 * random.nextDouble(), 0.02)));
    ClusterParallax parallax = of(stars);
    assertThat(parallax.mean()).isCloseTo(0.8, within(0.008));
    assertThat(parallax.outliers()).isCloseTo(0.1, within(0.03));
    assertThat(parallax.isCoherent()).isTrue();
  }

  @Test
  void noNumberOfStarsBeatsTheCorrelatedFloor() {
    assertThat(of(stars(20_000, 0.5, 0)).sigma()).isBetween(0.010, 0.0105);
  }

  @Test
  void aFarClustersNegativeMeanBoundsItsDistanceFromBelowAlone() {
    ClusterParallax parallax = of(stars(300, -0.012, 0));
    assertThat(parallax.distances(2).low()).isBetween(30_000.0, 50_000.0);
    assertThat(parallax.distances(2).high()).isInfinite();
    assertThat(parallax.pull(5000)).isGreaterThan(10);
    assertThat(parallax.pull(1e7) - parallax.pull(1e6)).isCloseTo(0, within(0.1));
  }

  /** The Hyades: 21 mas, and 8% deep, which is 0.17 mag. */
  @Test
  void aNearClustersStarsAreMovedToOneDistanceAndBack() {
    List<Star> stars = stars(500, 21, 1.68);
    ClusterParallax parallax = of(stars);
    assertThat(parallax.depth()).isCloseTo(0.174, within(0.02));
    double[] moved =
        stars.stream().map(parallax::atMeanDistance).mapToDouble(Star::magnitude).toArray();
    assertThat(Math.sqrt(StatUtils.variance(moved))).isLessThan(0.02);
    assertThat(parallax.asObserved(parallax.atMeanDistance(stars.get(0))).magnitude())
        .isCloseTo(stars.get(0).magnitude(), within(1e-12));
  }

  @Test
  void aFieldHasNoParallaxOfItsOwn() {
    List<Star> field =
        IntStream.range(0, 500)
            .mapToObj(i -> star(15, 0.6 * Math.exp(0.7 * random.nextGaussian()), 0.05))
            .toList();
    assertThat(of(field).isCoherent()).isFalse();
  }

  @Test
  void realisationsScatterAboutTheTrueParallaxByTheQuotedError() {
    ClusterParallax parallax = of(stars(30, 0.8, 0));
    double[] means =
        LongStream.range(0, 400)
            .mapToDouble(seed -> parallax.redrawn(1000, Randomness.stream(seed)).mean())
            .toArray();
    assertThat(StatUtils.mean(means)).isCloseTo(1, within(0.003));
    assertThat(Math.sqrt(StatUtils.variance(means)))
        .isCloseTo(parallax.sigma(), withinPercentage(12));
  }

  private static ClusterParallax of(List<Star> stars) {
    return ClusterParallax.of(stars, new ClusterParallax.Allowance(ClusterParallax.FLOOR, true))
        .orElseThrow();
  }
}
