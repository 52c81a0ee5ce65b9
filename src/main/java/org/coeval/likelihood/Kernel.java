package org.coeval.likelihood;

import java.util.List;

/**
 * Adds segments' densities to the stars near them.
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
  float REACH = 7;

  /** Below this ℓ the two tails nearly cancel, and a series in ℓ² takes their place. */
  float SHORT = 0.3f;

  /** 1 / √(2π). */
  float NORMAL_PEAK = 0.3989423f;

  /** Q(x)^(1/8) up to the reach, in powers of 2x/REACH - 1. */
  float Q0 = 0.35142532f;

  float Q1 = -0.57677114f;
  float Q2 = 0.21956448f;
  float Q3 = 0.15013883f;
  float Q4 = -0.1281088f;
  float Q5 = -0.010658893f;
  float Q6 = 0.036809906f;
  float Q7 = -0.0065660165f;
  float Q8 = -0.0052022133f;
  float Q9 = 0.0018208891f;
  float Q10 = 0.0003199705f;
  float Q11 = -0.00015913259f;

  /** exp(-y/2)^(1/8) up to the reach, in powers of 2y/REACH² - 1. */
  float E0 = 0.21626511f;

  float E1 = -0.33115518f;
  float E2 = 0.25354302f;
  float E3 = -0.12942374f;
  float E4 = 0.049532775f;
  float E5 = -0.015126439f;
  float E6 = 0.003880751f;
  float E7 = -0.0009091605f;
  float E8 = 0.00016355043f;

  /** Adds what each visit gives to {@code density}, in their order. */
  void add(Visits visits, StarBlocks stars, float[] density);

  /**
   * The density that the segments give each slot of {@code stars}, whose variances {@code scale}
   * multiplies.
   */
  default float[] densities(List<Segment> segments, StarBlocks stars, double scale) {
    float[] density = new float[stars.blockCount() * StarBlocks.SIZE];
    int[] starts = new int[stars.blockCount()];
    Visits.Piece[] pieces = new Visits.Piece[segments.size()];
    double shrink = 1 / Math.sqrt(scale);
    for (int index = 0; index < pieces.length; index++) {
      pieces[index] = Visits.Piece.of(segments.get(index), shrink);
    }
    Visits visits = new Visits();
    for (StarBlocks.Finder finder : stars.finders(scale)) {
      for (int index = 0; index < pieces.length; index++) {
        int count = finder.near(segments.get(index), starts);
        for (int block = 0; block < count; block++) {
          visits.start[visits.count] = starts[block];
          visits.piece[visits.count++] = pieces[index];
          if (visits.count == Visits.CAPACITY) {
            add(visits, stars, density);
            visits.count = 0;
          }
        }
      }
    }
    add(visits, stars, density);
    return density;
  }
}
