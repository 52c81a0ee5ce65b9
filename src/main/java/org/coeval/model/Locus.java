package org.coeval.model;

import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;

/**
 * A straight line in the diagram that is evenly filled with stars, in true apparent magnitude and
 * colour. Each star is observed as at the middle of its line, so keep that short where the errors
 * or the completeness change.
 *
 * @param count on the scale of {@link Sequence#countBelow}
 * @param mass of each star, in solar units
 * @param scatter about the line
 */
public record Locus(Point from, Point to, double count, double mass, Covariance scatter) {}
