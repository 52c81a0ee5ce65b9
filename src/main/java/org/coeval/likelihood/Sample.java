package org.coeval.likelihood;

import java.util.List;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Field;
import org.coeval.photometry.Star;

/** Stars with what does not change during a fit: their layout, field density and membership. */
final class Sample {
  final List<Star> stars;
  final StarBlocks blocks;
  final double[] fieldDensity;
  final double[] membership;

  Sample(List<Star> stars, Field field) {
    this.stars = stars;
    blocks = new StarBlocks(stars);
    fieldDensity = stars.stream().mapToDouble(field::density).toArray();
    membership = stars.stream().mapToDouble(Star::membership).toArray();
  }
}
