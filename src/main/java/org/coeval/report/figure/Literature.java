package org.coeval.report.figure;

import java.util.SortedMap;
import org.coeval.population.Parameter;

/**
 * What one paper found, to be drawn beside a fit. It has no effect on the fit.
 *
 * @param values of some of {@link Parameter#main}
 */
public record Literature(String source, SortedMap<Parameter, Value> values) {
  /** {@code sigma} is zero where the paper gives none. */
  public record Value(double mean, double sigma) {}
}
