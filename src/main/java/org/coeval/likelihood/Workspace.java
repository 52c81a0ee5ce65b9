package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.Segments;

/**
 * The arrays that one thread uses over and over, so that a likelihood allocates next to nothing.
 */
final class Workspace {
  private static final ThreadLocal<Workspace> OWN = ThreadLocal.withInitial(Workspace::new);

  final Segments segments = new Segments();
  final SegmentSlopes segmentSlopes = new SegmentSlopes();
  final Track trackSlopes = new Track();
  private final List<Track> tracks = new ArrayList<>();

  private Workspace() {}

  static Workspace ofThisThread() {
    return OWN.get();
  }

  Track track(int index) {
    if (index == tracks.size()) {
      tracks.add(new Track());
    }
    return tracks.get(index);
  }
}
