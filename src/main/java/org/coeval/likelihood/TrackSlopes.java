package org.coeval.likelihood;

import java.util.function.DoubleUnaryOperator;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Companions;
import org.coeval.model.Sensitivity;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Window;

/** The reverse of {@link Tracks}: from the slopes with its segments to those with the cluster. */
final class TrackSlopes {
  /**
   * In mag or solar masses. The functions of one number that terms and tables give are differenced
   * over this.
   */
  private static final double STEP = 1e-6;

  private final Stretch stretch;
  private final Sensitivity into;
  private final Track vertices;
  private final double byInWindow;

  /** The slopes with the present segment, by the kinds of {@link SegmentSlopes}. */
  private final double[] own = new double[SegmentSlopes.KINDS];

  private final double[] ofEdge = new double[3];
  private final double[] intrinsic = new double[3];

  private TrackSlopes(Tracks tracks, double byInWindow, Sensitivity into) {
    stretch = tracks.stretch;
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
    int segment = 0;
    for (int index = 0; index < tracks.count; index++) {
      Track track = workspace.track(index);
      slopes.vertices.beginSlopesOf(track);
      for (int vertex = 1; vertex < track.size; vertex++) {
        if (track.joined[vertex]) {
          workspace.segmentSlopes.read(segment++, slopes.own);
          slopes.addSegment(track, vertex);
        }
      }
      track.differentiate(slopes.vertices, into);
    }
    into.addIntrinsic(
        new Covariance(slopes.intrinsic[0], slopes.intrinsic[1], slopes.intrinsic[2]));
  }

  private void addSegment(Track track, int to) {
    stretch.moveTo(track, to);
    addWindow();
    for (int kind = SegmentSlopes.WEIGHT + 1; kind < own.length; kind++) {
      own[kind] *= stretch.weight;
    }
    addWeight(track, to);
    addFunctionsOfMagnitude();
    intrinsic[0] += own[SegmentSlopes.MAGNITUDE_VARIANCE];
    intrinsic[1] += own[SegmentSlopes.COLOUR_VARIANCE];
    intrinsic[2] += own[SegmentSlopes.CROSS];
    Linear.spread(into.magnitudeVariance, stretch.position, own[SegmentSlopes.MAGNITUDE_VARIANCE]);
    Linear.spread(into.colourVariance, stretch.position, own[SegmentSlopes.COLOUR_VARIANCE]);
    addEnd(track, to - 1, -1);
    addEnd(track, to, 1);
  }

  private void addWindow() {
    if (stretch.isWellInside()) {
      own[SegmentSlopes.WEIGHT] += byInWindow;
      return;
    }
    Window window = stretch.cluster.window();
    Covariance errors = stretch.blurred(stretch.level, stretch.spread());
    Covariance further = stretch.blurred(stretch.level + STEP, stretch.spread());
    double inColour =
        WindowShare.inside(
            window.colours(), stretch.colour, stretch.across, errors.colourVariance());
    double inMagnitude =
        WindowShare.slopes(
            window.magnitudes(),
            stretch.magnitude,
            stretch.down,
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
        window.colours(), stretch.colour, stretch.across, errors.colourVariance(), ofEdge);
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
    own[SegmentSlopes.MAGNITUDE] += factor * ofEdge[2] * growth / STEP;
  }

  private void addWeight(Track track, int to) {
    double byCount = own[SegmentSlopes.WEIGHT] * stretch.share * stretch.completeness;
    into.countBelow[track.points[to]] += byCount;
    into.countBelow[track.points[to - 1]] -= byCount;
    if (track.high > 0
        && stretch.cluster.population().companions() != Companions.FLAT
        && stretch.share > 0) {
      double change =
          stretch.shareAt(track, stretch.cluster.sequence().mass(stretch.position) + STEP)
                  / stretch.share
              - 1;
      Linear.spread(
          into.masses,
          stretch.position,
          own[SegmentSlopes.WEIGHT] * stretch.weight * change / STEP);
    }
  }

  private void addFunctionsOfMagnitude() {
    double level = stretch.level;
    double byLogCompleteness = own[SegmentSlopes.WEIGHT] * stretch.weight;
    double byUnquoted = stretch.scale * along(stretch.noise.perBand());
    into.addAt(level, byLogCompleteness, byUnquoted);
    DoubleUnaryOperator unquoted = stretch.noise.unquoted();
    double change =
        byUnquoted * (unquoted.applyAsDouble(level + STEP) - unquoted.applyAsDouble(level));
    if (stretch.completeness > 0) {
      change +=
          byLogCompleteness
              * (stretch.cluster.completeness().applyAsDouble(level + STEP) / stretch.completeness
                  - 1);
    }
    if (stretch.cluster.smoothed()) {
      change +=
          stretch.scale
              * (along(stretch.errors.typical(level + STEP))
                  - along(stretch.errors.typical(level)));
    }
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
