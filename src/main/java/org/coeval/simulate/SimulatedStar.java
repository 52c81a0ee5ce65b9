package org.coeval.simulate;

import org.coeval.photometry.Star;

/**
 * A simulated measurement and the truth behind it.
 *
 * @param mass the primary's initial mass in solar units; NaN for a field star
 * @param stage the primary's, as {@link Landmarks#stage} names it; empty for a field star
 */
public record SimulatedStar(Star star, double mass, Kind kind, String stage) {
  /** What the light comes from. */
  public enum Kind {
    SINGLE,
    BINARY,
    FIELD
  }
}
