package org.coeval.parameter;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.input.InputException;
import org.coeval.numeric.Randomness;

/**
 * A prior about a mean, in its parameter's unit: Gaussian, or Student's t.
 *
 * @param freedom Student's degrees of freedom; 0 for a Gaussian
 */
public record Prior(double mean, double sigma, int freedom) {
  /** The fewest degrees of freedom that leave a finite variance. */
  private static final int HEAVY_TAILS = 3;

  /** Refuses a width that is not positive. */
  public Prior {
    if (!(sigma > 0)) {
      throw new InputException("a prior's sigma must be above zero. Use --fix for an exact value.");
    }
  }

  /** A Gaussian. */
  public Prior(double mean, double sigma) {
    this(mean, sigma, 0);
  }

  /** One with heavy tails, which data that say otherwise overrule at little cost. */
  public static Prior weak(double mean, double sigma) {
    return new Prior(mean, sigma, HEAVY_TAILS);
  }

  /** As wide, about another mean. */
  public Prior about(double otherMean) {
    return new Prior(otherMean, sigma, freedom);
  }

  public double draw(UniformRandomProvider random) {
    double deviate = freedom == 0 ? Randomness.normal(random) : Randomness.student(random, freedom);
    return mean + sigma * deviate;
  }

  /**
   * The signed root of twice the fall in log-density from the mean. For a Gaussian, that is how
   * many standard deviations {@code value} lies above it.
   */
  public double pull(double value) {
    double z = (value - mean) / sigma;
    return freedom == 0
        ? z
        : Math.copySign(Math.sqrt((freedom + 1) * FastMath.log1p(z * z / freedom)), z);
  }

  /** The slope of the log-density. */
  public double slope(double value) {
    double z = (value - mean) / sigma;
    return -z / sigma * (freedom == 0 ? 1 : (freedom + 1) / (freedom + z * z));
  }
}
