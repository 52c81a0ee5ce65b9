package org.coeval.model;

/** How the mass of an unresolved companion is distributed. */
public interface MassRatios {
  /** The share of a primary's companions whose mass ratio is below {@code ratio}. */
  double shareBelow(double ratio, double primary, MassFunction masses);

  /** The inverse of {@link #shareBelow}. */
  double ratioAt(double share, double primary, MassFunction masses);

  /** The share between two mass ratios. */
  default double shareBetween(double low, double high, double primary, MassFunction masses) {
    return shareBelow(high, primary, masses) - shareBelow(low, primary, masses);
  }
}
