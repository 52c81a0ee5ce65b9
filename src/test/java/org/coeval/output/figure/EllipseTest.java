package org.coeval.output.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.coeval.output.draw.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipseTest {
  private static final Xy CENTRE = new Xy(10, -1);

  @ParameterizedTest
  @CsvSource({"4, 1, 0", "4, 9, 5.4", "0.25, 1e-6, -4.9e-4"})
  void everyPointLiesAtItsMahalanobisDistance(
      double varianceX, double varianceY, double covariance) {
    double determinant = varianceX * varianceY - covariance * covariance;
    for (double sigmas : List.of(1.0, 2.0)) {
      assertThat(new Ellipse(CENTRE, varianceX, varianceY, covariance).outline(sigmas))
          .allSatisfy(
              point -> {
                double x = point.x() - 10;
                double y = point.y() + 1;
                assertThat(
                        (varianceY * x * x - 2 * covariance * x * y + varianceX * y * y)
                            / determinant)
                    .isCloseTo(sigmas * sigmas, within(1e-6));
              });
    }
  }

  /** [[5, 4], [4, 5]] has eigenvalues 9 and 1, along the two diagonals. */
  @Test
  void itsAxesAndAreaAreThoseOfTheEigenvectors() {
    List<Xy> outline = new Ellipse(new Xy(0, 0), 5, 5, 4).outline(1);
    Comparator<Xy> byRadius = Comparator.comparingDouble(point -> Math.hypot(point.x(), point.y()));
    Xy furthest = Collections.max(outline, byRadius);
    Xy nearest = Collections.min(outline, byRadius);
    double area = 0;
    for (int i = 1; i < outline.size(); i++) {
      area +=
          (outline.get(i - 1).x() * outline.get(i).y()
                  - outline.get(i).x() * outline.get(i - 1).y())
              / 2;
    }

    assertThat(Math.hypot(furthest.x(), furthest.y())).isCloseTo(3, within(0.01));
    assertThat(furthest.y() / furthest.x()).isCloseTo(1, within(0.03));
    assertThat(Math.hypot(nearest.x(), nearest.y())).isCloseTo(1, within(0.01));
    assertThat(area).isCloseTo(3 * Math.PI, withinPercentage(0.2));
  }

  @Test
  void aFixedParameterFlattensItToALineOfOneSigma() {
    List<Xy> outline = new Ellipse(CENTRE, 0, 0.09, 0).outline(1);

    assertThat(outline).allMatch(point -> point.x() == 10);
    assertThat(outline.stream().mapToDouble(Xy::y).max().orElseThrow())
        .isCloseTo(-0.7, within(1e-9));
  }
}
