package org.coeval.likelihood;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.population.Parameters;

/** The posterior at one point. Its arrays are handed out without a copy: do not change them. */
public final class Evaluation {
  /** Densities multiplied before the product is scaled back: too few to leave a double's range. */
  private static final int BATCH = 16;

  private static final double LN_2 = FastMath.log(2);

  private final Parameters parameters;
  private final Mixture mixture;
  private final double[] densities;
  private final double[] pulls;
  private final double weight;
  private final double logLikelihood;

  Evaluation(Parameters parameters, Mixture mixture, double[] pulls, double weight) {
    this.weight = weight;
    this.parameters = parameters;
    this.mixture = mixture;
    this.pulls = pulls;
    densities = mixture.density(parameters);
    logLikelihood = sumOfLogs(densities);
  }

  /** One logarithm, of the product, whose power of two is kept apart. */
  static double sumOfLogs(double[] densities) {
    double product = 1;
    long twos = 0;
    int star = 0;
    for (; star + BATCH <= densities.length; star += BATCH) {
      product *=
          (ofFour(densities, star) * ofFour(densities, star + 4))
              * (ofFour(densities, star + 8) * ofFour(densities, star + 12));
      int exponent = Math.getExponent(product);
      twos += exponent;
      product = Math.scalb(product, -exponent);
    }
    for (; star < densities.length; star++) {
      product *= densities[star];
    }
    return twos * LN_2 + FastMath.log(product);
  }

  private static double ofFour(double[] factors, int first) {
    return (factors[first] * factors[first + 1]) * (factors[first + 2] * factors[first + 3]);
  }

  public Parameters parameters() {
    return parameters;
  }

  /** Each star's likelihood, per mag². */
  public double[] densities() {
    return densities;
  }

  /** How many standard deviations each prior is from its mean. */
  public double[] pulls() {
    return pulls;
  }

  /** How much each star counts against the priors. */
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

  Mixture mixture() {
    return mixture;
  }
}
