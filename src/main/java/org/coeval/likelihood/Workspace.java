package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coeval.likelihood.kernel.SegmentSlopes;
import org.coeval.likelihood.kernel.Segments;

/**
 * The arrays that one thread uses over and over for one component, so that a likelihood allocates
 * next to nothing, and its gradient finds the tracks already drawn.
 */
final class Workspace {
  private static final ThreadLocal<Map<Component, Workspace>> OWN =
      ThreadLocal.withInitial(Workspace::forEachComponent);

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

  static Workspace ofThisThread(Component component) {
    return Objects.requireNonNull(OWN.get().get(component));
  }

  /** Slopes are used up at once, so the components share those arrays. */
  private static Map<Component, Workspace> forEachComponent() {
    SegmentSlopes segmentSlopes = new SegmentSlopes();
    Track trackSlopes = new Track();
    Map<Component, Workspace> all = new EnumMap<>(Component.class);
    for (Component component : Component.values()) {
      all.put(component, new Workspace(segmentSlopes, trackSlopes));
    }
    return all;
  }

  Track track(int index) {
    if (index == tracks.size()) {
      tracks.add(new Track());
    }
    return tracks.get(index);
  }
}
