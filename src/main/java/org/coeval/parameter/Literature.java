package org.coeval.parameter;

import java.util.Map;

/**
 * What one paper found, to be drawn beside a fit. It has no effect on the fit.
 *
 * @param values of some of age, [Fe/H], offset and excess
 */
public record Literature(String source, Map<Parameter, Value> values) {
  /** {@code sigma} is zero where the paper gives none. */
  public record Value(double mean, double sigma) {}
}
