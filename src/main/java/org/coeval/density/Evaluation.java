package org.coeval.density;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Exponentials;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameters;
import org.jspecify.annotations.Nullable;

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
  private final double @Nullable [] counts;
  private final Optional<Function<Evaluation, Gradient>> gradient;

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
    this(parameters, densities, null, pulls, weight, update, Optional.empty());
  }

  /**
   * The same in full.
   *
   * @param counts how many alike each datum stands for; null where each stands for itself
   * @param gradient works out the exact one, if the density can
   */
  public Evaluation(
      Parameters parameters,
      double[] densities,
      double @Nullable [] counts,
      double[] pulls,
      double weight,
      Function<Parameters, Evaluation> update,
      Optional<Function<Evaluation, Gradient>> gradient) {
    this.counts = counts;
    this.gradient = gradient;
    this.parameters = parameters;
    this.densities = densities;
    this.pulls = pulls;
    this.weight = weight;
    this.update = update;
    logLikelihood = counts == null ? sumOfLogs(densities) : sumOfLogs(densities, counts);
  }

  private Evaluation(
      Evaluation same,
      Parameters parameters,
      double[] pulls,
      Function<Parameters, Evaluation> update) {
    this.parameters = parameters;
    this.pulls = pulls;
    this.update = update;
    densities = same.densities;
    counts = same.counts;
    weight = same.weight;
    logLikelihood = same.logLikelihood;
    gradient = Optional.empty();
  }

  private static double sumOfLogs(double[] densities, double[] counts) {
    double sum = 0;
    for (int index = 0; index < densities.length; index++) {
      sum += counts[index] * Exponentials.QUICK.log(densities[index]);
    }
    return sum;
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

  /** How many alike a datum stands for. */
  public double count(int datum) {
    return counts == null ? 1 : counts[datum];
  }

  /** The same point of a density that stands for this one, with other parameters or more priors. */
  public Evaluation as(
      Parameters others, double[] otherPulls, Function<Parameters, Evaluation> otherUpdate) {
    return new Evaluation(this, others, otherPulls, otherUpdate);
  }

  public boolean hasGradient() {
    return gradient.isPresent();
  }

  /** Of {@link #logPosterior}, along the free parameters. It is worked out on each call. */
  public Gradient gradient() {
    return gradient.orElseThrow().apply(this);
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
