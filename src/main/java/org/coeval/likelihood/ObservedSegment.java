package org.coeval.likelihood;

import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.DustLayer;
import org.coeval.model.ErrorMode;
import org.coeval.model.Locus;
import org.coeval.model.Observation;
import org.coeval.model.Sequence;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;

/**
 * A segment of a track as it is observed: its place, the stars that are found there, and their
 * scatter. One of these is moved from segment to segment, so that none need be allocated. See
 * {@link Segment} for the quantities.
 */
final class ObservedSegment {
  /** Keeps the summed covariance invertible when a star quotes no error at all. */
  private static final Covariance LEAST_ERROR = Covariance.independent(2e-4, 2e-4);

  final Cluster cluster;
  final ErrorLaw errors;
  final Observation observation;

  /** What multiplies the variances of measurement. */
  final double scale;

  /** Magnitudes for each unit of colour along the reddening vector. */
  final double dustSlope;

  /** The scatter that a unit of variance in the colour excess gives. */
  final Covariance alongDust;

  /** Along the sequence; NaN off the isochrone. */
  double position;

  double magnitude;
  double colour;
  double down;
  double across;

  /** The true magnitude of its middle, which the observation goes by. */
  double level;

  /**
   * Of the stars between its points, the part that is on this track. Of those, the part that is in
   * this layer of dust and is found.
   */
  double share;

  double found;
  double completeness;
  double weight;
  double magnitudeVariance;
  double colourVariance;
  double cross;

  private final ErrorMode mode;

  /** That all members have, with the blur. */
  private final Covariance scatter;

  private final Sequence sequence;
  private final double largestQuoted;
  private double locusMass;
  private DustLayer layer = DustLayer.EVEN.get(0);

  /** {@code errors} are those that the stars quote. */
  ObservedSegment(Cluster cluster, ErrorLaw errors, ErrorMode mode, double blur) {
    this.cluster = cluster;
    this.errors = errors;
    sequence = cluster.sequence();
    this.mode = mode;
    observation = cluster.observation();
    scale = mode.varianceScale();
    scatter =
        cluster
            .scatter()
            .plus(Covariance.ofBands(cluster.population().diagram(), blur, blur, blur))
            .plus(LEAST_ERROR);
    largestQuoted = errors.largestVariance() * scale;
    dustSlope = cluster.population().reddening().slope();
    alongDust = Covariance.along(dustSlope, 1);
  }

  /** The segments that it moves to from now on lie behind this one of the cluster's layers. */
  void enter(int index) {
    layer = cluster.dust().get(index);
  }

  /** To the segment that ends at this vertex. */
  void moveTo(Track track, int to) {
    int from = to - 1;
    position = (track.points[from] + track.points[to]) / 2.0;
    share = track.high == 0 ? 1 : shareAt(track, mass());
    observe(
        track.magnitudes[from],
        track.magnitudes[to],
        track.colours[from],
        track.colours[to],
        sequence.countBetween(track.points[from], track.points[to]) * share);

    double[] spreadDown = track.spreadDown;
    double[] spreadAcross = track.spreadAcross;
    magnitudeVariance +=
        0.5 * (spreadDown[from] * spreadDown[from] + spreadDown[to] * spreadDown[to]);
    colourVariance +=
        0.5 * (spreadAcross[from] * spreadAcross[from] + spreadAcross[to] * spreadAcross[to]);
    cross += 0.5 * (spreadDown[from] * spreadAcross[from] + spreadDown[to] * spreadAcross[to]);
    magnitudeVariance += Linear.at(sequence.points().magnitudeVariance(), position);
    colourVariance += Linear.at(sequence.points().colourVariance(), position);
  }

  void moveTo(Locus locus) {
    position = Double.NaN;
    locusMass = locus.mass();
    share = 1;
    observe(
        locus.from().magnitude(),
        locus.to().magnitude(),
        locus.from().colour(),
        locus.to().colour(),
        locus.count());
    magnitudeVariance += locus.scatter().magnitudeVariance();
    colourVariance += locus.scatter().colourVariance();
    cross += locus.scatter().cross();
  }

  /** Of its primaries, in solar units. */
  double mass() {
    return Double.isNaN(position) ? locusMass : sequence.mass(position);
  }

  /** Of the binaries with this primary, those that the track stands for. */
  double shareAt(Track track, double mass) {
    return cluster
        .massRatios()
        .shareBetween(track.low, track.high, mass, cluster.population().massFunction());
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
    Covariance own =
        observation.widening(errors, at, mode).plus(scatter).plus(sequence.scatter(point));
    return observation.reach(at, blurred(at, own.plus(cluster.widestDust())));
  }

  /** With the errors that stars of this magnitude quote. */
  Covariance blurred(double at, Covariance spread) {
    return errors.typical(at).times(scale).plus(spread);
  }

  /** From its true ends and its true number of stars. */
  private void observe(
      double fromMagnitude, double toMagnitude, double fromColour, double toColour, double count) {
    double dimming = dustSlope * layer.shift();
    level = (fromMagnitude + toMagnitude) / 2 + dimming;
    Point bias = observation.bias().apply(level);
    double rise = toMagnitude - fromMagnitude;
    across = toColour - fromColour;
    magnitude = fromMagnitude + rise / 2 + bias.magnitude() + dimming;
    colour = fromColour + across / 2 + bias.colour() + layer.shift();
    down = Math.abs(rise) + Math.abs(across) < Segment.SHORTEST ? Segment.SHORTEST : rise;
    completeness = observation.completeness().applyAsDouble(level);
    found = completeness * layer.share();
    weight = count * found;
    Covariance widening = observation.widening(errors, level, mode);
    magnitudeVariance = widening.magnitudeVariance() + scatter.magnitudeVariance();
    colourVariance = widening.colourVariance() + scatter.colourVariance();
    cross = widening.cross() + scatter.cross();
    magnitudeVariance += layer.variance() * alongDust.magnitudeVariance();
    colourVariance += layer.variance() * alongDust.colourVariance();
    cross += layer.variance() * alongDust.cross();
  }
}
