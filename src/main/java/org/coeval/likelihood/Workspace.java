package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.Segments;

/**
 * The arrays that one thread uses over and over for one part of a mixture, so that a likelihood
 * allocates next to nothing, and its gradient finds the tracks already drawn.
 */
final class Workspace {
  private static final ThreadLocal<List<Workspace>> OWN =
      ThreadLocal.withInitial(
          () -> new ArrayList<>(List.of(new Workspace(new SegmentSlopes(), new Track()))));

  final Segments segments = new Segments();
  final SegmentSlopes segmentSlopes;
  final Track trackSlopes;
  private final List<Track> tracks = new ArrayList<>();

  /** How many times tracks have been drawn here. */
  long drawings;

  private Workspace(SegmentSlopes segmentSlopes, Track trackSlopes) {
    this.segmentSlopes = segmentSlopes;
    this.trackSlopes = trackSlopes;
  }

  /** For the part at this place in its mixture. */
  static Workspace ofThisThread(int place) {
    List<Workspace> own = OWN.get();
    while (own.size() <= place) {
      // Slopes are used up at once, so the parts share those arrays.
      own.add(new Workspace(own.get(0).segmentSlopes, own.get(0).trackSlopes));
    }
    return own.get(place);
  }

  Track track(int index) {
    if (index == tracks.size()) {
      tracks.add(new Track());
    }
    return tracks.get(index);
  }
}
