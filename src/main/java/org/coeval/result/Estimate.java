package org.coeval.result;

import org.coeval.photometry.Interval;

/**
 * One parameter's result.
 *
 * @param halfWidth of the 68% interval about the value
 * @param bias the mean of fit minus truth over simulated catalogues; NaN without any
 */
public record Estimate(double value, double sigma, double halfWidth, double bias, boolean fixed) {
  Interval interval() {
    return new Interval(value - halfWidth, value + halfWidth);
  }
}
