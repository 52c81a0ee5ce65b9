package org.coeval.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The venues that are open and how fast each is going. Safe between threads. */
public final class Roster {
  private final Map<Venue, Node> nodes = new LinkedHashMap<>();

  /**
   * One venue.
   *
   * @param since when it joined, by {@link System#nanoTime}
   */
  public record Node(String name, long finished, long since) {
    /** Inversions a minute, since it joined. */
    public double rate() {
      return 60e9 * finished / Math.max(1e9, (double) (System.nanoTime() - since));
    }
  }

  /** In the order in which they joined. */
  public synchronized List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  synchronized void joined(Venue venue) {
    nodes.put(venue, new Node(venue.name(), 0, System.nanoTime()));
  }

  synchronized void finished(Venue venue) {
    nodes.computeIfPresent(
        venue, (same, node) -> new Node(node.name, node.finished + 1, node.since));
  }

  synchronized void left(Venue venue) {
    nodes.remove(venue);
  }
}
