package org.coeval.engine;

/** Lets nodes join and leave a run, from any thread. */
public interface NodeRegistry {
  /** The node has room for this many fits at once. */
  void open(ComputeNode node, int slots);

  /** What it had not finished is handed out again, and that counts as no failure. */
  void close(ComputeNode node);
}
