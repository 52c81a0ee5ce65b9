package org.coeval.likelihood.kernel;

import java.util.List;
import org.coeval.photometry.Covariance;

/**
 * A segment u with its spread P, as the kernels read it; see {@link Segment} and {@link StarBlocks}
 * for the quantities. A scale on the stars' variances is moved to the other terms, so that the
 * stars' own need no multiplying.
 *
 * @param variance of P over the scale, as are the next three
 * @param determinant of that
 * @param pullDown with {@code pullAcross}, its adjugate times u
 * @param norm uᵀ times that
 * @param shrink 1 / √scale
 * @param weight includes the factor 1 / √(2π)
 */
record Piece(
    float magnitude,
    float magnitudeRest,
    float colour,
    float colourRest,
    float down,
    float across,
    float variance,
    float slope,
    float conditional,
    float determinant,
    float pullDown,
    float pullAcross,
    float norm,
    float shrink,
    float weight) {

  static Piece[] all(List<Segment> segments, double scale) {
    Piece[] pieces = new Piece[segments.size()];
    double shrink = 1 / Math.sqrt(scale);
    for (int index = 0; index < pieces.length; index++) {
      pieces[index] = of(segments.get(index), shrink);
    }
    return pieces;
  }

  private static Piece of(Segment segment, double shrink) {
    float magnitude = (float) segment.magnitude();
    float colour = (float) segment.colour();
    Covariance spread = segment.spread();
    double slope = spread.slope();
    double variance = spread.magnitudeVariance() * shrink * shrink;
    double conditional =
        Math.max(0, spread.colourVariance() - slope * spread.cross()) * shrink * shrink;
    double sheared = segment.across() - slope * segment.down();
    return new Piece(
        magnitude,
        (float) (segment.magnitude() - magnitude),
        colour,
        (float) (segment.colour() - colour),
        (float) segment.down(),
        (float) segment.across(),
        (float) variance,
        (float) slope,
        (float) conditional,
        (float) (variance * conditional),
        (float) (conditional * segment.down() - variance * sheared * slope),
        (float) (variance * sheared),
        (float) (conditional * segment.down() * segment.down() + variance * sheared * sheared),
        (float) shrink,
        (float) segment.weight() * Kernel.NORMAL_PEAK);
  }
}
