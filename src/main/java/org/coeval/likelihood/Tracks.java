package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Component;
import org.coeval.model.Locus;
import org.coeval.model.MixturePart;
import org.coeval.photometry.ErrorLaw;

/**
 * The tracks along which one part of the mixture lies, for one set of parameters. They are drawn in
 * the thread's workspace, and last until it draws others in that place.
 */
final class Tracks implements Component.Layer {
  /** Counts the stars of every segment once. */
  static final ToDoubleFunction<ObservedSegment> ALL = segment -> 1;

  final MixturePart part;
  final Workspace workspace;
  final ObservedSegment observed;

  /** How many of the workspace's tracks are its own. */
  int count;

  private final int place;
  private final long drawing;
  private final Discretisation discretisation;
  private final List<Locus> loci = new ArrayList<>();

  /** See {@link Resolution#reach}. */
  private double reach;

  /**
   * {@code errors} are those that the stars quote, and {@code place} is the part's in its mixture.
   */
  Tracks(
      Cluster cluster,
      ErrorLaw errors,
      MixturePart part,
      int place,
      Discretisation discretisation) {
    this.part = part;
    this.place = place;
    this.discretisation = discretisation;
    workspace = Workspace.ofThisThread(place);
    drawing = ++workspace.drawings;
    reach = discretisation.resolution().reach();
    observed = new ObservedSegment(cluster, errors, part.errors(), discretisation.blur());
    part.component().lay(cluster, this);
  }

  @Override
  public void addSingles() {
    add(discretisation.spacing().ofSingles(part.errors()));
  }

  @Override
  public void addBinaries() {
    add(discretisation.spacing().ofBinaries(part.errors()));
  }

  @Override
  public void add(Locus locus) {
    loci.add(locus);
  }

  /**
   * Whether the isochrone alone places them, so that {@link TrackSlopes} can follow them back to
   * it.
   */
  boolean areOnIsochrone() {
    return loci.isEmpty();
  }

  /** Whether this thread drew them, and still holds them. */
  boolean areHeld() {
    return workspace == Workspace.ofThisThread(place) && workspace.drawings == drawing;
  }

  /**
   * Lays out the workspace's segments, and returns the weight that lands inside the window.
   *
   * @param factor multiplies the weight of each; zero leaves it out
   */
  double lay(ToDoubleFunction<ObservedSegment> factor) {
    workspace.segments.clear(observed.scale, reach);
    double inWindow = 0;
    for (int layer = 0; layer < observed.cluster.dust().size(); layer++) {
      observed.enter(layer);
      inWindow += layInLayer(factor);
    }
    return inWindow;
  }

  private double layInLayer(ToDoubleFunction<ObservedSegment> factor) {
    double inWindow = 0;
    for (int index = 0; index < count; index++) {
      Track track = workspace.track(index);
      for (int vertex = 1; vertex < track.size; vertex++) {
        if (track.joined[vertex]) {
          observed.moveTo(track, vertex);
          inWindow += layObserved(factor);
        }
      }
    }
    for (Locus locus : loci) {
      observed.moveTo(locus);
      inWindow += layObserved(factor);
    }
    return inWindow;
  }

  /** Its segments as values that last, and their weight inside the window. */
  record Outline(List<Segment> segments, double inWindow) {}

  /** It leaves no segment laid out. */
  Outline outline() {
    List<Segment> segments = new ArrayList<>();
    double inWindow =
        lay(
            segment -> {
              segments.add(segment.segment());
              return 0;
            });
    return new Outline(segments, inWindow);
  }

  private void add(Spacing.Layout layout) {
    reach = Math.min(reach, layout.reach());
    IsochroneVertices vertices = new IsochroneVertices(observed, layout, discretisation);
    List<Double> edges = layout.ratioEdges();
    for (int index = 1; index < edges.size(); index++) {
      Track track = workspace.track(count++);
      track.begin(edges.get(index - 1), edges.get(index));
      vertices.join(track);
      track.place(observed.cluster.sequence());
    }
  }

  private double layObserved(ToDoubleFunction<ObservedSegment> factor) {
    double times = factor.applyAsDouble(observed);
    if (times != 0) {
      workspace.segments.add(
          observed.magnitude,
          observed.colour,
          observed.down,
          observed.across,
          observed.weight * times,
          observed.magnitudeVariance,
          observed.colourVariance,
          observed.cross);
    }
    return observed.weight * observed.inWindow();
  }
}
