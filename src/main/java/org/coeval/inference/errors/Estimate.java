package org.coeval.inference.errors;

import org.coeval.numeric.Interval;

/**
 * One parameter's result.
 *
 * @param halfWidth of the 68% interval about the value
 */
public record Estimate(double value, double sigma, double halfWidth, double bias, boolean fixed)
    implements Summary {
  public Interval interval() {
    return new Interval(value - halfWidth, value + halfWidth);
  }
}
