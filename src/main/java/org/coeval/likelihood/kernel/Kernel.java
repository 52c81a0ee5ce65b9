package org.coeval.likelihood.kernel;

/**
 * Adds segments' densities to the stars near them.
 *
 * <p>In units of the summed errors Σ, let ℓ be the segment's length, and m and h a star's distance
 * from its midpoint along it and across it. With Q the upper tail of the normal distribution,
 *
 * <pre>density = weight · exp(-h²/2) · [Q(|m| - ℓ/2) - Q(|m| + ℓ/2)] / (ℓ √(2π det Σ))</pre>
 *
 * <p>Implementations do the same float operations in the same order, so they give the same bits.
 * For that, exp and Q are eighth powers of polynomials, good to 1e-5. They are weighted
 * least-squares fits at Chebyshev points, and {@code bin/benchmark PolynomialStudy} fits them
 * again.
 */
interface Kernel {
  /** A star further than this many standard deviations from a segment gets nothing from it. */
  float REACH = 7;

  float REACH_SQUARED = REACH * REACH;

  /** Below this ℓ the two tails nearly cancel, and a series in ℓ² takes their place. */
  float SHORT = 0.3f;

  /** 1 / √(2π). */
  float NORMAL_PEAK = 0.3989423f;

  /** Q(x)^(1/8) up to the reach, in powers of 2x - REACH. */
  float Q0 = 0.35142532f;

  float Q1 = -8.2395874e-2f;
  float Q2 = 4.4809077e-3f;
  float Q3 = 4.3772254e-4f;
  float Q4 = -5.3356434e-5f;
  float Q5 = -6.3419367e-7f;
  float Q6 = 3.1287905e-7f;
  float Q7 = -7.972888e-9f;
  float Q8 = -9.0240987e-10f;
  float Q9 = 4.512333e-11f;
  float Q10 = 1.1327382e-12f;
  float Q11 = -8.0478654e-14f;

  /** exp(-y/2)^(1/8) up to the reach, in powers of y - REACH²/2. */
  float E0 = 0.21626511f;

  float E1 = -1.3516538e-2f;
  float E2 = 4.223957e-4f;
  float E3 = -8.800669e-6f;
  float E4 = 1.3747645e-7f;
  float E5 = -1.7135875e-9f;
  float E6 = 1.7944e-11f;
  float E7 = -1.7158447e-13f;
  float E8 = 1.2598621e-15f;

  /**
   * Which of a row of boxes are within reach of a block of stars, as bits from the lowest up.
   *
   * @param scale multiplies the stars' variances
   */
  int near(Box block, float scale, Boxes boxes, int first);

  /** Adds the first {@code count} chosen segments, in their order, to the block at this slot. */
  void add(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int slot,
      float[] density);

  /** The density that the segments give each slot of {@code stars}. */
  default float[] densities(Segments segments, StarBlocks stars) {
    float[] density = new float[stars.slotCount()];
    Batches batch = new Batches(this, segments, stars);
    while (batch.next()) {
      add(segments.scaledSegments, batch.chosen, batch.count, stars, batch.slot(), density);
    }
    return density;
  }
}
