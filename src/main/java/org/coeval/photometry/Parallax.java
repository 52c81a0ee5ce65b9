package org.coeval.photometry;

/**
 * A star's parallax. As it is read from a table, no zero point has been applied.
 *
 * @param value in mas; noise can make it negative
 * @param sigma one standard deviation, in mas; above 0
 * @param zeroPoint in mas: what the table's other columns show the value to be too large by; NaN
 *     where they do not
 */
public record Parallax(double value, double sigma, double zeroPoint) {
  /** In mas: the median parallax of quasars in Gaia EDR3 and DR3 (Lindegren et al. 2021). */
  public static final double GAIA_ZERO_POINT = -0.017;

  /** Refuses a value that is no measurement. */
  public Parallax {
    if (!isMeasurement(value, sigma)) {
      throw new IllegalArgumentException(value + " +- " + sigma + " mas is no parallax");
    }
  }

  /** Of no known zero point. */
  public Parallax(double value, double sigma) {
    this(value, sigma, Double.NaN);
  }

  public Parallax withZeroPoint(double mas) {
    return new Parallax(value, sigma, mas);
  }

  /** Whether both are finite, and the error is above 0. */
  public static boolean isMeasurement(double value, double sigma) {
    return Double.isFinite(value) && Double.isFinite(sigma) && sigma > 0;
  }
}
