package org.coeval.inference;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.coeval.numeric.Interval;

/**
 * The posterior of one parameter.
 *
 * @param sigma its standard deviation
 * @param central from the 16th to the 84th percentile
 * @param wide from the 2.5th to the 97.5th
 */
public record Marginal(double median, double sigma, Interval central, Interval wide) {
  static Marginal of(double[] draws) {
    Percentile percentile = new Percentile();
    percentile.setData(draws);
    return new Marginal(
        percentile.evaluate(50),
        Math.sqrt(StatUtils.variance(draws)),
        new Interval(percentile.evaluate(15.865), percentile.evaluate(84.135)),
        new Interval(percentile.evaluate(2.5), percentile.evaluate(97.5)));
  }
}
