package org.coeval.likelihood;

import java.util.List;

/**
 * Adds one segment's density to the stars near it.
 *
 * <p>In units of the summed errors Σ, let ℓ be the segment's length, and m and h a star's distance
 * from its midpoint along it and across it. With Q the upper tail of the normal distribution,
 *
 * <pre>density = weight · exp(-h²/2) · [Q(|m| - ℓ/2) - Q(|m| + ℓ/2)] / (ℓ √(2π det Σ))</pre>
 *
 * <p>Implementations do the same float operations in the same order, so they give the same bits.
 * For that, exp and Q are eighth powers of polynomials, fitted to a few parts in a million.
 */
interface Kernel {
  /** A star further than this many standard deviations from a segment gets nothing from it. */
  float REACH = 6;

  /** Below this ℓ the two tails nearly cancel, and a series in ℓ² takes their place. */
  float SHORT = 0.3f;

  /** 1 / √(2π). */
  float NORMAL_PEAK = 0.3989423f;

  /** Q(x)^(1/8) for 0 ≤ x ≤ 6, in powers of x/3 - 1. */
  float Q0 = 0.43781197f;

  float Q1 = -0.5390175f;
  float Q2 = 0.102915645f;
  float Q3 = 0.13788505f;
  float Q4 = -0.05868175f;
  float Q5 = -0.020434711f;
  float Q6 = 0.015847407f;
  float Q7 = 0.00028280469f;
  float Q8 = -0.0020758975f;
  float Q9 = 0.00021383331f;
  float Q10 = 0.0001161355f;

  /** exp(-y/2)^(1/8) for 0 ≤ y ≤ 36, in powers of y/18 - 1. */
  float E0 = 0.3246523f;

  float E1 = -0.3652342f;
  float E2 = 0.20544921f;
  float E3 = -0.077040486f;
  float E4 = 0.021642147f;
  float E5 = -0.004875712f;
  float E6 = 0.0009557528f;
  float E7 = -0.00014992623f;

  /**
   * Adds to {@code density} for the blocks that start at the first {@code count} of {@code starts}.
   *
   * @param scale multiplies the stars' variances
   */
  void add(
      Segment segment, StarBlocks stars, float scale, int[] starts, int count, float[] density);

  /** The density that the segments give each slot of {@code stars}. */
  default float[] densities(List<Segment> segments, StarBlocks stars, double scale) {
    float[] density = new float[stars.blockCount() * StarBlocks.SIZE];
    int[] starts = new int[stars.blockCount()];
    for (Segment segment : segments) {
      int count = stars.near(segment, scale, starts);
      if (count > 0) {
        add(segment, stars, (float) scale, starts, count, density);
      }
    }
    return density;
  }
}
