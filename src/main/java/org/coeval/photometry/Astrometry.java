package org.coeval.photometry;

import org.apache.commons.math3.util.FastMath;

/**
 * How a star moves. Only the proper motion is always known; the errors and the parallax may be NaN.
 *
 * @param pmra in mas/yr, with the cosine of the declination, as are the next three
 * @param bareParallax in mas, from a table that gives it no error
 */
public record Astrometry(
    double pmra,
    double pmdec,
    double pmraSigma,
    double pmdecSigma,
    double bareParallax,
    Correlations correlations) {

  /** Of the errors: between the two motions, and between the parallax and each. */
  public record Correlations(double ofMotions, double withPmra, double withPmdec) {
    public static final Correlations NONE = new Correlations(0, 0, 0);

    /** Whether any errors could have them. */
    public boolean arePossible() {
      return Math.abs(ofMotions) < 1
          && ofMotions * ofMotions + withPmra * withPmra + withPmdec * withPmdec
              < 1 + 2 * ofMotions * withPmra * withPmdec;
    }
  }

  /** With independent errors. */
  public Astrometry(
      double pmra, double pmdec, double pmraSigma, double pmdecSigma, double bareParallax) {
    this(pmra, pmdec, pmraSigma, pmdecSigma, bareParallax, Correlations.NONE);
  }

  /**
   * Along other axes, in which the present first axis lies this many radians towards the second.
   */
  public Astrometry turned(double angle) {
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    double xx = pmraSigma * pmraSigma;
    double yy = pmdecSigma * pmdecSigma;
    double xy = correlations.ofMotions * pmraSigma * pmdecSigma;
    double xz = correlations.withPmra * pmraSigma;
    double yz = correlations.withPmdec * pmdecSigma;
    double first = Math.sqrt(cos * cos * xx - 2 * cos * sin * xy + sin * sin * yy);
    double second = Math.sqrt(sin * sin * xx + 2 * cos * sin * xy + cos * cos * yy);
    Correlations turned =
        new Correlations(
            (cos * sin * (xx - yy) + (cos * cos - sin * sin) * xy) / (first * second),
            (cos * xz - sin * yz) / first,
            (sin * xz + cos * yz) / second);
    return new Astrometry(
        cos * pmra - sin * pmdec,
        sin * pmra + cos * pmdec,
        first,
        second,
        bareParallax,
        turned.arePossible() ? turned : Correlations.NONE);
  }
}
