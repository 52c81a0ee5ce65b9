package org.coeval.engine;

/** Lets venues join and leave a run, from any thread. */
public interface Venues {
  /** The venue has room for this many inversions at once. */
  void open(Venue venue, int slots);

  /** What it had not finished is handed out again, and that counts as no failure. */
  void close(Venue venue);
}
