package org.coeval.likelihood;

import org.coeval.photometry.Covariance;

/**
 * A batch of meetings between a segment and a block of stars, in floats. Batches span segments,
 * since one segment alone meets too few blocks to fill a processor's pipeline.
 */
final class Visits {
  /** Few enough for a batch's intermediate values to stay in the first-level cache. */
  static final int CAPACITY = 48;

  /** The first slot of each visit's block. */
  final int[] start = new int[CAPACITY];

  /** The segment of each visit; see {@link Segment} and {@link StarBlocks} for the quantities. */
  final Piece[] piece = new Piece[CAPACITY];

  int count;

  /** A segment as the kernels read it. Its weight includes the factor 1 / √(2π). */
  record Piece(
      float magnitude,
      float magnitudeRest,
      float colour,
      float colourRest,
      float down,
      float across,
      float weight,
      float variance,
      float slope,
      float conditional) {

    static Piece of(Segment segment) {
      float magnitude = (float) segment.magnitude();
      float colour = (float) segment.colour();
      Covariance spread = segment.spread();
      return new Piece(
          magnitude,
          (float) (segment.magnitude() - magnitude),
          colour,
          (float) (segment.colour() - colour),
          (float) segment.down(),
          (float) segment.across(),
          (float) segment.weight() * Kernel.NORMAL_PEAK,
          (float) spread.magnitude(),
          (float) spread.slope(),
          (float) spread.conditionalColour());
    }
  }
}
