package org.coeval.density;

import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.parameter.Parameters;

/** A log-density at one point. Its arrays are handed out without a copy: do not change them. */
public final class Evaluation {
  /** Densities multiplied before the product is scaled back: too few to leave a double's range. */
  private static final int BATCH = 16;

  private static final double LN_2 = FastMath.log(2);

  private final Parameters parameters;
  private final Function<Parameters, Evaluation> update;
  private final double[] densities;
  private final double[] pulls;
  private final double weight;
  private final double logLikelihood;

  /**
   * From each datum's likelihood and each prior's pull.
   *
   * @param weight how much each datum counts against the priors
   * @param update see {@link #update}
   */
  public Evaluation(
      Parameters parameters,
      double[] densities,
      double[] pulls,
      double weight,
      Function<Parameters, Evaluation> update) {
    this.parameters = parameters;
    this.densities = densities;
    this.pulls = pulls;
    this.weight = weight;
    this.update = update;
    logLikelihood = sumOfLogs(densities);
  }

  /** One logarithm, of the product, whose power of two is kept apart. */
  public static double sumOfLogs(double[] densities) {
    double product = 1;
    long twos = 0;
    int index = 0;
    for (; index + BATCH <= densities.length; index += BATCH) {
      product *=
          (ofFour(densities, index) * ofFour(densities, index + 4))
              * (ofFour(densities, index + 8) * ofFour(densities, index + 12));
      int exponent = Math.getExponent(product);
      twos += exponent;
      product = Math.scalb(product, -exponent);
    }
    for (; index < densities.length; index++) {
      product *= densities[index];
    }
    return twos * LN_2 + FastMath.log(product);
  }

  private static double ofFour(double[] factors, int first) {
    return (factors[first] * factors[first + 1]) * (factors[first + 2] * factors[first + 3]);
  }

  public Parameters parameters() {
    return parameters;
  }

  /** Each datum's likelihood. */
  public double[] densities() {
    return densities;
  }

  /** How many standard deviations each prior is from its mean. */
  public double[] pulls() {
    return pulls;
  }

  /** How much each datum counts against the priors. */
  public double weight() {
    return weight;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The weighted log-likelihood with the priors, up to a constant. */
  public double logPosterior() {
    return weight * logLikelihood - StatUtils.sumSq(pulls) / 2;
  }

  /** For parameters that differ from these only where that is {@link LogDensity#isCheap cheap}. */
  public Evaluation update(Parameters changed) {
    return update.apply(changed);
  }
}
