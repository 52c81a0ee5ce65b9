package org.coeval.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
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

  @Test
  void aCatalogueCutAtTheBrightEndKeepsItsCut() {
    List<Star> cut =
        Clusters.stars(Clusters.TYPICAL, 9000, 0, 2).stream()
            .filter(star -> star.magnitude() > 21.5)
            .toList();
    assertThat(DefaultWindow.magnitudes(cut).low()).isCloseTo(21.5, within(0.03));
  }
}
