package org.coeval.likelihood;

import java.util.function.DoubleUnaryOperator;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Companions;
import org.coeval.model.Observation;
import org.coeval.model.Sensitivity;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Window;

/** The reverse of {@link Tracks}: from the slopes with its segments to those with the cluster. */
final class TrackSlopes {
  /**
   * In mag or solar masses. The functions of one number that terms and tables give are differenced
   * over this.
   */
  private static final double STEP = 1e-6;

  private final ObservedSegment observed;
  private final Sensitivity into;
  private final Track vertices;
  private final double byInWindow;

  /** The slopes with the present segment, by the kinds of {@link SegmentSlopes}. */
  private final double[] own = new double[SegmentSlopes.KINDS];

  private final double[] ofEdge = new double[3];
  private final double[] intrinsic = new double[3];

  /**
   * The part of its slope with magnitude that comes of the quoted errors, which go by the true one.
   */
  private double byQuotedErrors;

  private int segmentsRead;

  private TrackSlopes(Tracks tracks, double byInWindow, Sensitivity into) {
    observed = tracks.observed;
    vertices = tracks.workspace.trackSlopes;
    this.byInWindow = byInWindow;
    this.into = into;
  }

  /**
   * Adds the slopes of the stars' densities, each times its weight, and of a multiple of the weight
   * in the window. The tracks' segments must be laid out already.
   */
  static void add(
      Tracks tracks, StarBlocks stars, float[] weights, double byInWindow, Sensitivity into) {
    Workspace workspace = tracks.workspace;
    Kernels.differentiate(workspace.segments, stars, weights, workspace.segmentSlopes);
    TrackSlopes slopes = new TrackSlopes(tracks, byInWindow, into);
    for (int layer = 0; layer < into.cluster().dust().size(); layer++) {
      tracks.observed.enter(layer);
      for (int index = 0; index < tracks.count; index++) {
        slopes.addTrack(workspace.track(index), layer, workspace.segmentSlopes);
      }
    }
    into.addIntrinsic(
        new Covariance(slopes.intrinsic[0], slopes.intrinsic[1], slopes.intrinsic[2]));
  }

  private void addTrack(Track track, int layer, SegmentSlopes ofSegments) {
    vertices.beginSlopesOf(track);
    for (int vertex = 1; vertex < track.size; vertex++) {
      if (track.joined[vertex]) {
        ofSegments.read(segmentsRead++, own);
        addSegment(track, vertex);
        into.toDust()
            .add(
                layer,
                own[SegmentSlopes.WEIGHT] * observed.weight,
                own[SegmentSlopes.MAGNITUDE] * observed.dustSlope + own[SegmentSlopes.COLOUR],
                along(observed.alongDust));
      }
    }
    track.differentiate(vertices, into);
  }

  private void addSegment(Track track, int to) {
    observed.moveTo(track, to);
    byQuotedErrors = 0;
    addWindow();
    for (int kind = SegmentSlopes.WEIGHT + 1; kind < own.length; kind++) {
      own[kind] *= observed.weight;
    }
    addWeight(track, to);
    addFunctionsOfMagnitude();
    if (track.high > 0) {
      into.toObservation().markBinaries(track.low, track.high, observed.mass());
    }
    intrinsic[0] += own[SegmentSlopes.MAGNITUDE_VARIANCE];
    intrinsic[1] += own[SegmentSlopes.COLOUR_VARIANCE];
    intrinsic[2] += own[SegmentSlopes.CROSS];
    Linear.spread(into.magnitudeVariance, observed.position, own[SegmentSlopes.MAGNITUDE_VARIANCE]);
    Linear.spread(into.colourVariance, observed.position, own[SegmentSlopes.COLOUR_VARIANCE]);
    addEnd(track, to - 1, -1);
    addEnd(track, to, 1);
  }

  private void addWindow() {
    if (observed.isWellInside()) {
      own[SegmentSlopes.WEIGHT] += byInWindow;
      return;
    }
    Window window = observed.cluster.window();
    Covariance errors = observed.blurred(observed.level, observed.spread());
    Covariance further = observed.blurred(observed.level + STEP, observed.spread());
    double inColour =
        WindowShare.inside(
            window.colours(), observed.colour, observed.across, errors.colourVariance());
    double inMagnitude =
        WindowShare.slopes(
            window.magnitudes(),
            observed.magnitude,
            observed.down,
            errors.magnitudeVariance(),
            ofEdge);
    own[SegmentSlopes.WEIGHT] += byInWindow * inMagnitude * inColour;
    addEdge(
        SegmentSlopes.MAGNITUDE,
        SegmentSlopes.DOWN,
        SegmentSlopes.MAGNITUDE_VARIANCE,
        inColour,
        further.magnitudeVariance() - errors.magnitudeVariance());
    WindowShare.slopes(
        window.colours(), observed.colour, observed.across, errors.colourVariance(), ofEdge);
    addEdge(
        SegmentSlopes.COLOUR,
        SegmentSlopes.ACROSS,
        SegmentSlopes.COLOUR_VARIANCE,
        inMagnitude,
        further.colourVariance() - errors.colourVariance());
  }

  /** {@code growth} is that of the quoted variance over a step in magnitude. */
  private void addEdge(int centre, int length, int variance, double otherAxis, double growth) {
    double factor = byInWindow * otherAxis;
    own[centre] += factor * ofEdge[0];
    own[length] += factor * ofEdge[1];
    own[variance] += factor * ofEdge[2];
    double byGrowth = factor * ofEdge[2] * growth / STEP;
    own[SegmentSlopes.MAGNITUDE] += byGrowth;
    byQuotedErrors += byGrowth;
  }

  private void addWeight(Track track, int to) {
    double byCount = own[SegmentSlopes.WEIGHT] * observed.share * observed.found;
    into.countBelow[track.points[to]] += byCount;
    into.countBelow[track.points[to - 1]] -= byCount;
    if (track.high > 0 && observed.cluster.massRatios() != Companions.FLAT && observed.share > 0) {
      double change = observed.shareAt(track, observed.mass() + STEP) / observed.share - 1;
      Linear.spread(
          into.masses,
          observed.position,
          own[SegmentSlopes.WEIGHT] * observed.weight * change / STEP);
    }
  }

  private void addFunctionsOfMagnitude() {
    double level = observed.level;
    double byLogCompleteness = own[SegmentSlopes.WEIGHT] * observed.weight;
    Observation observation = observed.observation;
    double byUnquoted = observed.scale * along(observation.perBand());
    double byDown = own[SegmentSlopes.MAGNITUDE] - byQuotedErrors * observed.weight;
    double byAcross = own[SegmentSlopes.COLOUR];
    into.toObservation().add(level, byLogCompleteness, byUnquoted, byDown, byAcross);
    DoubleUnaryOperator unquoted = observation.unquoted();
    double change =
        byUnquoted * (unquoted.applyAsDouble(level + STEP) - unquoted.applyAsDouble(level));
    if (observed.completeness > 0) {
      change +=
          byLogCompleteness
              * (observation.completeness().applyAsDouble(level + STEP) / observed.completeness
                  - 1);
    }
    if (observation.smoothed()) {
      change +=
          observed.scale
              * (along(observed.errors.typical(level + STEP))
                  - along(observed.errors.typical(level)));
    }
    Point bias = observation.bias().apply(level + STEP).minus(observation.bias().apply(level));
    change += byDown * bias.magnitude() + byAcross * bias.colour();
    own[SegmentSlopes.MAGNITUDE] += change / STEP;
  }

  /** The slope with a multiple of this covariance, added to the segment's spread. */
  private double along(Covariance added) {
    return own[SegmentSlopes.MAGNITUDE_VARIANCE] * added.magnitudeVariance()
        + own[SegmentSlopes.COLOUR_VARIANCE] * added.colourVariance()
        + own[SegmentSlopes.CROSS] * added.cross();
  }

  private void addEnd(Track track, int vertex, int side) {
    vertices.magnitudes[vertex] +=
        own[SegmentSlopes.MAGNITUDE] / 2 + side * own[SegmentSlopes.DOWN];
    vertices.colours[vertex] += own[SegmentSlopes.COLOUR] / 2 + side * own[SegmentSlopes.ACROSS];
    double down = track.spreadDown[vertex];
    double across = track.spreadAcross[vertex];
    vertices.spreadDown[vertex] +=
        own[SegmentSlopes.MAGNITUDE_VARIANCE] * down + own[SegmentSlopes.CROSS] * across / 2;
    vertices.spreadAcross[vertex] +=
        own[SegmentSlopes.COLOUR_VARIANCE] * across + own[SegmentSlopes.CROSS] * down / 2;
  }
}
