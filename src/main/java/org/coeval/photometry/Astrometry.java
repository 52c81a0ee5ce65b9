package org.coeval.photometry;

/**
 * Where a star is and how it moves. Only the proper motion is always known; the rest may be NaN.
 *
 * @param pmra in mas/yr, with the cosine of the declination, as are the next three
 * @param bareParallax in mas, from a table that gives it no error
 * @param ra in degrees, as is {@code dec}
 */
public record Astrometry(
    double pmra,
    double pmdec,
    double pmraSigma,
    double pmdecSigma,
    double bareParallax,
    double ra,
    double dec) {
  public boolean hasPosition() {
    return !Double.isNaN(ra + dec);
  }
}
