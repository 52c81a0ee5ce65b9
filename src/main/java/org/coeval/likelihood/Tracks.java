package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coeval.isochrone.Landmarks;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.likelihood.kernel.Segments;
import org.coeval.model.Cluster;
import org.coeval.model.Resolution;
import org.coeval.model.Sequence;
import org.coeval.photometry.ErrorLaw;

/**
 * The tracks along which one component of the cluster lies, for one set of parameters. They are
 * drawn in the thread's workspace, and last until it draws others of that component.
 */
final class Tracks {
  final Component component;
  final Workspace workspace;
  final ObservedSegment observed;
  final int count;

  private final long drawing;
  private final Sequence sequence;
  private final double reach;
  private final int dwarfStride;
  private final int stride;
  private final int evolvedStride;

  /** No star that is brighter than this scatters into the window, nor does its binary. */
  private final double tooBright;

  /** {@code errors} are those that the stars quote. */
  Tracks(Cluster cluster, ErrorLaw errors, Component component, Discretisation discretisation) {
    this.component = component;
    workspace = Workspace.ofThisThread(component);
    drawing = ++workspace.drawings;
    Spacing.Layout layout = discretisation.spacing().layout(component);
    reach = Math.min(layout.reach(), discretisation.resolution().reach());
    sequence = cluster.sequence();
    observed = new ObservedSegment(cluster, errors, component, discretisation.blur());
    stride = layout.stride() * discretisation.stride() / discretisation.thinning();
    dwarfStride = layout.dwarfStride() * discretisation.stride() / discretisation.thinning();
    // A giant's companion and its errors change slowly along a smooth branch.
    evolvedStride =
        !discretisation.takes(Resolution.Shortcut.FEW_GIANT_SEGMENTS)
                || component == Component.SINGLE
            ? stride
            : 2 * stride;
    double bright = cluster.window().magnitudes().low();
    tooBright =
        !discretisation.takes(Resolution.Shortcut.FEW_GIANT_SEGMENTS)
            ? Double.NEGATIVE_INFINITY
            : bright - observed.reach(bright, sequence.size() - 1);
    double faint = cluster.window().faint();
    double limit = faint + observed.reach(faint, sequence.lastFainterThan(faint));
    List<Double> edges = layout.ratioEdges();
    count = edges.size() - 1;
    for (int index = 0; index < count; index++) {
      Track track = workspace.track(index);
      track.begin(edges.get(index), edges.get(index + 1));
      join(track, limit + Sequence.TWIN_BRIGHTENING * track.high * track.high);
      track.place(sequence);
    }
  }

  /** Whether this thread drew them, and still holds them. */
  boolean areHeld() {
    return workspace == Workspace.ofThisThread(component) && workspace.drawings == drawing;
  }

  /**
   * Lays out the workspace's segments, and returns the weight that lands inside the window.
   *
   * @param factor multiplies the weight of each, by its position along the sequence; zero leaves it
   *     out
   */
  double lay(DoubleUnaryOperator factor) {
    Segments segments = workspace.segments;
    segments.clear(observed.scale, reach);
    double inWindow = 0;
    for (int index = 0; index < count; index++) {
      Track track = workspace.track(index);
      for (int vertex = 1; vertex < track.size; vertex++) {
        if (track.joined[vertex]) {
          observed.moveTo(track, vertex);
          inWindow += observed.weight * observed.inWindow();
          double times = factor.applyAsDouble(observed.position);
          if (times != 0) {
            segments.add(
                observed.magnitude,
                observed.colour,
                observed.down,
                observed.across,
                observed.weight * times,
                observed.magnitudeVariance,
                observed.colourVariance,
                observed.cross);
          }
        }
      }
    }
    return inWindow;
  }

  /** Those of the first track, as values that last. */
  List<Segment> segments() {
    Track track = workspace.track(0);
    List<Segment> segments = new ArrayList<>();
    for (int vertex = 1; vertex < track.size; vertex++) {
      if (track.joined[vertex]) {
        observed.moveTo(track, vertex);
        segments.add(observed.segment());
      }
    }
    return segments;
  }

  private void join(Track track, double limit) {
    Landmarks marks = sequence.landmarks();
    // Whole strides, so that the vertices do not jump as the isochrone moves through the limit.
    int first = sequence.lastFainterThan(limit) / dwarfStride * dwarfStride;
    if (dwarfStride != stride) {
      int turnOff = Math.max(first, marks.turnOff());
      join(track, first, turnOff, dwarfStride);
      first = turnOff;
    }
    int base = evolvedStride == stride ? first : Math.max(first, marks.giantBase());
    join(track, first, base, stride);
    join(track, base, marks.tip(), evolvedStride);
    join(track, marks.tip() + 1, marks.last(), evolvedStride);
  }

  private void join(Track track, int first, int last, int step) {
    double[] magnitudes = sequence.points().vertical();
    for (int point = first; point < last; point += step) {
      int next = Math.min(last, point + step);
      if (!(magnitudes[point] < tooBright && magnitudes[next] < tooBright)) {
        track.join(point, next);
      }
    }
  }
}
