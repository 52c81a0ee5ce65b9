package org.coeval.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultWindowTest {
  @ParameterizedTest
  @CsvSource({"12, -1.5, 0", "10, -0.5, 3000", "6, -1, 1500"})
  void anOldClustersWindowEndsAboutTwoAndAHalfMagnitudesBelowItsTurnOff(
      double age, double feh, int field) {
    Parameters truth = Clusters.POPULATION.plain(age, feh, 17, 0.1);
    Sequence sequence = Clusters.sequence(Clusters.POPULATION, truth);
    double turnOff =
        IntStream.range(0, sequence.size())
            .mapToObj(sequence::single)
            .min(Comparator.comparingDouble(Point::colour))
            .orElseThrow()
            .magnitude();
    Interval window = DefaultWindow.magnitudes(Clusters.stars(truth, 8000, field, 5));
    assertThat(window.high()).isCloseTo(turnOff + 2.5, within(0.5));
    assertThat(window.low()).isLessThan(turnOff - 4);
  }

  /**
   * 400 stars lie evenly from magnitude 10 to 20. Their errors pass 0.025 at 15, and 0.1 at 18,
   * which four fifths of them are above.
   */
  @ParameterizedTest
  @CsvSource({"0.02, 15.1, 0.15", "0.1, 15.1, 0.15", "0.4, 18, 0.05"})
  void onlyAWideSequenceIsFollowedIntoLargerErrors(double width, double faint, double slack) {
    Random random = new Random(1);
    List<Star> stars = new ArrayList<>();
    for (int star = 0; star < 400; star++) {
      double magnitude = 10 + star / 40.0;
      double error = 0.025 * Math.pow(2, (magnitude - 15) / 1.5);
      stars.add(
          new Star(
              "",
              magnitude,
              0.3 * magnitude + width * random.nextGaussian(),
              Covariance.independent(0.01, error),
              1));
    }
    assertThat(DefaultWindow.belowStragglers(stars).high()).isCloseTo(faint, within(slack));
    assertThat(DefaultWindow.magnitudes(stars).high()).isCloseTo(15.1, within(0.15));
  }

  @Test
  void aCatalogueCutAtTheBrightEndKeepsItsCut() {
    List<Star> cut =
        Clusters.stars(Clusters.TYPICAL, 9000, 0, 2).stream()
            .filter(star -> star.magnitude() > 21.5)
            .toList();
    assertThat(DefaultWindow.magnitudes(cut).low()).isCloseTo(21.5, within(0.03));
  }

  /** The sequence is bluest at magnitude 21. The stragglers go on up and to the blue from there. */
  @Test
  void blueStragglersDoNotLiftARichClustersWindow() {
    Random random = new Random(1);
    List<Star> stars = new ArrayList<>();
    for (int star = 0; star < 4000; star++) {
      double magnitude =
          20.3 + 5 * Math.sqrt(0.05 + 0.95 * random.nextDouble()) - 5 * Math.sqrt(0.05);
      stars.add(
          new Star(
              "",
              magnitude,
              0.4 + 0.12 * Math.abs(magnitude - 21) + 0.015 * random.nextGaussian(),
              Covariance.independent(0.01, 0.01),
              1));
    }
    for (int star = 0; star < 25; star++) {
      double magnitude = 19 + 1.3 * random.nextDouble();
      stars.add(
          new Star(
              "", magnitude, 0.2 + 0.17 * (magnitude - 19), Covariance.independent(0.01, 0.01), 1));
    }

    assertThat(DefaultWindow.magnitudes(stars).high()).as("edition 2").isLessThan(22.5);
    assertThat(Clusters.EDITION.window().magnitudes(stars).high()).isCloseTo(23.5, within(0.2));
  }
}
