package org.coeval.likelihood;

import org.coeval.likelihood.kernel.Kernels;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.MixturePart;
import org.coeval.photometry.Covariance;

/**
 * The slopes with the segments of a part that is off the isochrone. No derivative is written for
 * those.
 */
final class OutlineSlopes {
  final MixturePart part;
  private final Tracks.Outline own;
  private final double[][] slopes;
  private final double byInWindow;

  /** The arguments are those of {@link TrackSlopes#add}. */
  OutlineSlopes(Tracks tracks, StarBlocks stars, float[] weights, double byInWindow) {
    this.byInWindow = byInWindow;
    part = tracks.part;
    own = tracks.outline();
    tracks.lay(Tracks.ALL);
    Workspace workspace = tracks.workspace;
    Kernels.differentiate(workspace.segments, stars, weights, workspace.segmentSlopes);
    slopes = new double[own.segments().size()][SegmentSlopes.KINDS];
    for (int segment = 0; segment < slopes.length; segment++) {
      workspace.segmentSlopes.read(segment, slopes[segment]);
    }
  }

  /** To first order. A step that adds or drops a segment has no slope, and counts as no change. */
  double changeTo(Tracks.Outline other) {
    if (other.segments().size() != slopes.length) {
      return 0;
    }
    double change = byInWindow * (other.inWindow() - own.inWindow());
    for (int index = 0; index < slopes.length; index++) {
      Segment from = own.segments().get(index);
      Segment to = other.segments().get(index);
      double[] slope = slopes[index];
      Covariance bySpread =
          new Covariance(
              slope[SegmentSlopes.MAGNITUDE_VARIANCE],
              slope[SegmentSlopes.COLOUR_VARIANCE],
              slope[SegmentSlopes.CROSS]);
      change +=
          slope[SegmentSlopes.WEIGHT] * (to.weight() - from.weight())
              + from.weight()
                  * (slope[SegmentSlopes.MAGNITUDE] * (to.magnitude() - from.magnitude())
                      + slope[SegmentSlopes.COLOUR] * (to.colour() - from.colour())
                      + slope[SegmentSlopes.DOWN] * (to.down() - from.down())
                      + slope[SegmentSlopes.ACROSS] * (to.across() - from.across())
                      + bySpread.dot(to.spread().minus(from.spread())));
    }
    return change;
  }
}
