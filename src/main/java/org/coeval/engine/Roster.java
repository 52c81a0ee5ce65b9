package org.coeval.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The nodes that are open and how fast each is going. Safe between threads. */
public final class Roster {
  private final Map<ComputeNode, Node> nodes = new LinkedHashMap<>();

  /**
   * One node.
   *
   * @param since when it joined, by {@link System#nanoTime}
   */
  public record Node(String name, long finished, long since) {
    /** Fits a minute, since it joined. */
    public double rate() {
      return 60e9 * finished / Math.max(1e9, (double) (System.nanoTime() - since));
    }
  }

  /** In the order in which they joined. */
  public synchronized List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  synchronized void joined(ComputeNode node) {
    nodes.put(node, new Node(node.name(), 0, System.nanoTime()));
  }

  synchronized void finished(ComputeNode node) {
    nodes.computeIfPresent(node, (same, old) -> new Node(old.name, old.finished + 1, old.since));
  }

  synchronized void left(ComputeNode node) {
    nodes.remove(node);
  }
}
