package org.coeval.isochrone.format;

/**
 * One star of a published isochrone.
 *
 * @param line where it stands in its file
 * @param mass initial, in solar units
 * @param magnitudes absolute, in the order of the isochrone's bands
 */
@SuppressWarnings("ArrayRecordComponent") // rows are many and never compared
public record Row(long line, double mass, double logL, double logTeff, double[] magnitudes) {}
