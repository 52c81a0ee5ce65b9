package org.coeval.likelihood;

import java.util.Arrays;
import java.util.List;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Field;
import org.coeval.model.Fractions;
import org.coeval.photometry.Star;

/** Stars with what does not change during a fit: their layout, field density and membership. */
final class Sample {
  final List<Star> stars;
  final StarBlocks blocks;
  final double[] fieldDensity;
  final double[] membership;

  /** The last calibration, which most evaluations share with the one before. */
  private volatile Calibrated calibrated;

  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Calibrated(double power, double[] membership) {}

  Sample(List<Star> stars, Field field) {
    this.stars = stars;
    blocks = new StarBlocks(stars);
    fieldDensity = stars.stream().mapToDouble(field::density).toArray();
    membership = stars.stream().mapToDouble(Star::membership).toArray();
    calibrated = new Calibrated(1, membership);
  }

  /** Each star's {@link Fractions#membership}. */
  double[] membership(Fractions fractions) {
    Calibrated last = calibrated;
    if (last.power != fractions.membershipPower()) {
      last =
          new Calibrated(
              fractions.membershipPower(),
              Arrays.stream(membership).map(fractions::membership).toArray());
      calibrated = last;
    }
    return last.membership;
  }
}
