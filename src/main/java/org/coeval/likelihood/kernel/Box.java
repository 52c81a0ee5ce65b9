package org.coeval.likelihood.kernel;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.coeval.photometry.Star;

/**
 * The part of the diagram that some stars or segments span. It is kept as a centre and half sizes,
 * in mag, which makes the gap between two boxes one subtraction.
 *
 * @param down the largest variance in magnitude of what it holds, times the squared {@link
 *     Kernel#REACH}
 * @param across the same in colour
 */
record Box(
    float magnitude, float halfHeight, float colour, float halfWidth, float down, float across) {

  static Box around(List<Star> stars) {
    DoubleSummaryStatistics magnitudes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics colours = new DoubleSummaryStatistics();
    double down = 0;
    double across = 0;
    for (Star star : stars) {
      magnitudes.accept(star.magnitude());
      colours.accept(star.colour());
      down = Math.max(down, star.errors().magnitudeVariance());
      across = Math.max(across, star.errors().colourVariance());
    }
    return new Box(
        (float) (magnitudes.getMax() + magnitudes.getMin()) / 2,
        (float) (magnitudes.getMax() - magnitudes.getMin()) / 2,
        (float) (colours.getMax() + colours.getMin()) / 2,
        (float) (colours.getMax() - colours.getMin()) / 2,
        Kernel.REACH_SQUARED * (float) down,
        Kernel.REACH_SQUARED * (float) across);
  }
}
