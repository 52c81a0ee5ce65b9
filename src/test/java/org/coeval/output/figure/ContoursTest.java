package org.coeval.output.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContoursTest {
  private static final Interval RANGE = new Interval(-5, 5);

  /** A standard normal's circle of radius r holds 1 - exp(-r²/2). */
  @ParameterizedTest
  @CsvSource({"0.68, 1.51", "0.95, 2.448"})
  void aNormalDistributionsContoursAreItsCircles(double fraction, double radius) {
    Random random = new Random(1);
    List<List<Xy>> curves =
        new Contours(
                Stream.generate(() -> new Xy(random.nextGaussian(), random.nextGaussian()))
                    .limit(4000)
                    .toList(),
                RANGE,
                RANGE)
            .enclosing(fraction);
    List<Xy> longest = curves.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
    assertThat(longest.get(0)).isEqualTo(longest.get(longest.size() - 1));
    assertThat(
            longest.stream()
                .mapToDouble(point -> Math.hypot(point.x(), point.y()))
                .average()
                .orElseThrow())
        .isCloseTo(radius, withinPercentage(5));
  }

  @Test
  void twoPeaksGetACurveEach() {
    Random random = new Random(1);
    List<Xy> points =
        Stream.generate(
                () ->
                    new Xy(
                        (random.nextBoolean() ? 3 : -3) + 0.3 * random.nextGaussian(),
                        random.nextGaussian()))
            .limit(2000)
            .toList();
    assertThat(new Contours(points, RANGE, RANGE).enclosing(0.68)).hasSize(2);
  }
}
