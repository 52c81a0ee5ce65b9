package org.coeval.photometry;

/**
 * How a star moves. Only the proper motion is always known; the rest may be NaN.
 *
 * @param pmra in mas/yr, with the cosine of the declination, as are the next three
 * @param bareParallax in mas, from a table that gives it no error
 */
public record Astrometry(
    double pmra, double pmdec, double pmraSigma, double pmdecSigma, double bareParallax) {}
