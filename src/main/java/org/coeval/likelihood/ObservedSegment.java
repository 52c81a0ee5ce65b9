package org.coeval.likelihood;

import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Companions;
import org.coeval.model.MassFunction;
import org.coeval.model.Noise;
import org.coeval.model.Sequence;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;

/**
 * The segment between two vertices of a track, with its stars and their scatter. One of these is
 * moved from segment to segment, so that none need be allocated. See {@link Segment} for the
 * quantities.
 */
final class ObservedSegment {
  /** Keeps the summed covariance invertible when a star quotes no error at all. */
  private static final Covariance LEAST_ERROR = Covariance.independent(2e-4, 2e-4);

  final Cluster cluster;
  final ErrorLaw errors;
  final Noise noise;

  /** What multiplies the variances of measurement. */
  final double scale;

  /** Along the sequence. */
  double position;

  double magnitude;
  double colour;
  double down;
  double across;

  /** The mean of its ends' magnitudes, which differs from the midpoint's only by rounding. */
  double level;

  /**
   * Of the stars between its points, the part that is on this track, and the part that is found.
   */
  double share;

  double completeness;
  double weight;
  double magnitudeVariance;
  double colourVariance;
  double cross;

  private final boolean wide;
  private final Sequence sequence;
  private final double largestQuoted;

  /** {@code errors} are those that the stars quote. */
  ObservedSegment(Cluster cluster, ErrorLaw errors, Component component, double blur) {
    this.cluster = cluster;
    this.errors = errors;
    sequence = cluster.sequence();
    wide = component.isWide();
    scale = component.varianceScale();
    noise =
        cluster
            .noise()
            .plus(Covariance.ofBands(cluster.population().diagram(), blur, blur, blur))
            .plus(LEAST_ERROR);
    largestQuoted = errors.largestVariance() * scale;
  }

  /** To the segment that ends at this vertex. */
  void moveTo(Track track, int to) {
    int from = to - 1;
    position = (track.points[from] + track.points[to]) / 2.0;
    level = (track.magnitudes[from] + track.magnitudes[to]) / 2;
    double rise = track.magnitudes[to] - track.magnitudes[from];
    across = track.colours[to] - track.colours[from];
    magnitude = track.magnitudes[from] + rise / 2;
    colour = track.colours[from] + across / 2;
    down = Math.abs(rise) + Math.abs(across) < Segment.SHORTEST ? Segment.SHORTEST : rise;

    share = track.high == 0 ? 1 : shareAt(track, sequence.mass(position));
    completeness = cluster.completeness().applyAsDouble(level);
    weight = sequence.countBetween(track.points[from], track.points[to]) * share * completeness;

    Covariance smoothing = smoothing(level);
    double unquoted = noise.unquoted().applyAsDouble(level);
    double[] spreadDown = track.spreadDown;
    double[] spreadAcross = track.spreadAcross;
    magnitudeVariance =
        scale * (smoothing.magnitudeVariance() + unquoted * noise.perBand().magnitudeVariance())
            + noise.intrinsic().magnitudeVariance()
            + 0.5 * (spreadDown[from] * spreadDown[from] + spreadDown[to] * spreadDown[to])
            + Linear.at(sequence.points().magnitudeVariance(), position);
    colourVariance =
        scale * (smoothing.colourVariance() + unquoted * noise.perBand().colourVariance())
            + noise.intrinsic().colourVariance()
            + 0.5 * (spreadAcross[from] * spreadAcross[from] + spreadAcross[to] * spreadAcross[to])
            + Linear.at(sequence.points().colourVariance(), position);
    cross =
        scale * (smoothing.cross() + unquoted * noise.perBand().cross())
            + noise.intrinsic().cross()
            + 0.5 * (spreadDown[from] * spreadAcross[from] + spreadDown[to] * spreadAcross[to]);
  }

  /** Of the binaries with this primary, those that the track stands for. */
  double shareAt(Track track, double mass) {
    Companions companions = cluster.population().companions();
    MassFunction masses = cluster.population().massFunction();
    return companions.shareBelow(track.high, mass, masses)
        - companions.shareBelow(track.low, mass, masses);
  }

  /** A quick test, which only errs towards false. */
  boolean isWellInside() {
    return WindowShare.isWellInside(
        magnitude, down, largestQuoted + magnitudeVariance, cluster.window());
  }

  /** How much of it lands inside the window. */
  double inWindow() {
    return isWellInside()
        ? 1
        : WindowShare.of(segment(), blurred(level, spread()), cluster.window());
  }

  Segment segment() {
    return new Segment(magnitude, colour, down, across, weight, spread());
  }

  Covariance spread() {
    return new Covariance(magnitudeVariance, colourVariance, cross);
  }

  /** How far in magnitude a single star at this magnitude and position may be scattered. */
  double reach(double at, int point) {
    return Noise.REACH
        * blurred(at, noise.of(smoothing(at), at, wide).plus(sequence.scatter(point)))
            .magnitudeSigma();
  }

  /** With the errors that stars of this magnitude quote. */
  Covariance blurred(double at, Covariance spread) {
    return errors.typical(at).times(scale).plus(spread);
  }

  private Covariance smoothing(double at) {
    return cluster.smoothed() ? errors.typical(at) : Covariance.ZERO;
  }
}
