package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.coeval.likelihood.kernel.TestSegments;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowShareTest {
  private static final Window WINDOW = new Window(new Interval(10, 20), new Interval(0, 1));
  private static final Covariance ERRORS = Covariance.independent(0.1, 0.02);

  private static double share(Point from, Point to) {
    return WindowShare.of(TestSegments.between(from, to, 1, Covariance.ZERO), ERRORS, WINDOW);
  }

  /** Φ(0) = 0.5, Φ(1) = 0.841345 and Φ(-2) = 0.022750, from tables. */
  @ParameterizedTest
  @CsvSource({
    "15, 0.5, 1",
    "25, 0.5, 0",
    "20, 0.5, 0.5",
    "19.9, 0.5, 0.841345",
    "9.8, 0.5, 0.022750",
    "15, 0.98, 0.841345",
    "20, 0, 0.25"
  })
  void aPointKeepsTheNormalProbabilityOfLandingInside(
      double magnitude, double colour, double expected) {
    Point place = new Point(magnitude, colour);
    assertThat(share(place, place)).isCloseTo(expected, within(1e-5));
  }

  @Test
  void aLongSegmentKeepsThePartOfItsLengthThatIsInside() {
    assertThat(share(new Point(23, 0.5), new Point(19, 0.5))).isCloseTo(0.25, within(1e-6));
  }

  @Property(tries = 200, seed = "1795")
  void aSegmentAcrossOneEdgeMatchesQuadrature(@ForAll long seed) {
    Random random = new Random(seed);
    double from = 20 + 0.3 * random.nextGaussian();
    double to = from - random.nextDouble();
    NormalDistribution normal = new NormalDistribution();
    double expected =
        IntStream.range(0, 2000)
            .mapToDouble(
                step ->
                    normal.cumulativeProbability(
                        (20 - from - (to - from) * (step + 0.5) / 2000) / 0.1))
            .average()
            .orElseThrow();
    assertThat(share(new Point(from, 0.5), new Point(to, 0.4))).isCloseTo(expected, within(1e-5));
  }
}
