package org.coeval.isochrone;

/**
 * One isochrone on its grid's equivalent evolutionary points, from the lowest mass through the
 * stages of its {@link Landmarks}. The arrays are handed out without a copy, for speed: do not
 * change them.
 */
public final class Isochrone {
  private final double[] masses;
  private final double[][] magnitudes;
  private final double corrected;

  /** Takes ownership of the masses, and of the magnitudes indexed by band and then by point. */
  public Isochrone(double[] masses, double[][] magnitudes) {
    this(masses, magnitudes, 0);
  }

  /** The same for one that is {@link #corrected}. */
  public Isochrone(double[] masses, double[][] magnitudes, double corrected) {
    this.corrected = corrected;
    this.masses = masses;
    this.magnitudes = magnitudes;
  }

  /** How far its dwarfs have been moved onto an observed sequence, from 0 to 1. */
  public double corrected() {
    return corrected;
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
