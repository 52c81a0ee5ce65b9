package org.coeval.likelihood;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.population.Parameters;

/** The posterior at one point. Its arrays are handed out without a copy: do not change them. */
public final class Evaluation {
  /** Densities multiplied before one logarithm is taken: too few to leave a double's range. */
  private static final int BATCH = 16;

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

  static double sumOfLogs(double[] densities) {
    double sum = 0;
    for (int first = 0; first < densities.length; first += BATCH) {
      double product = 1;
      for (int star = first; star < Math.min(densities.length, first + BATCH); star++) {
        product *= densities[star];
      }
      sum += FastMath.log(product);
    }
    return sum;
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
