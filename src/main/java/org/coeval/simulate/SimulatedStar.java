package org.coeval.simulate;

import org.coeval.photometry.Star;

/**
 * A simulated measurement and the truth behind it.
 *
 * @param mass the primary's initial mass in solar units; NaN for a field star
 * @param kind that of its {@link Component}, or {@link #FIELD}
 * @param stage see {@link TrueStar}; empty for a field star
 */
public record SimulatedStar(Star star, double mass, String kind, String stage) {
  public static final String FIELD = "field";

  public boolean isMember() {
    return !kind.equals(FIELD);
  }
}
