package org.coeval.isochrone;

/**
 * One isochrone on its grid's equivalent evolutionary points, from the lowest mass through the
 * stages of its {@link Landmarks}. The arrays are handed out without a copy, for speed: do not
 * change them.
 */
public final class Isochrone {
  private final double[] masses;
  private final double[][] magnitudes;

  /** Takes ownership of the masses, and of the magnitudes indexed by band and then by point. */
  public Isochrone(double[] masses, double[][] magnitudes) {
    this.masses = masses;
    this.magnitudes = magnitudes;
  }

  /** Initial masses in solar units, never decreasing. */
  public double[] masses() {
    return masses;
  }

  /** Absolute magnitudes in the band at this position of {@link IsochroneSet#bands}. */
  public double[] magnitudes(int band) {
    return magnitudes[band];
  }
}
