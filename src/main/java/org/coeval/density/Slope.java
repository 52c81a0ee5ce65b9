package org.coeval.density;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The local shape of a log-density, in its {@link Coordinates}.
 *
 * @param information Fisher's, estimated by the products of the data's scores (Berndt, Hall, Hall
 *     and Hausman 1974), so that it is never indefinite
 */
public record Slope(RealVector gradient, RealMatrix information) {}
