package org.coeval.parameter;

import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.input.InputException;
import org.coeval.numeric.Randomness;

/** A Gaussian prior, in its parameter's unit. */
public record Prior(double mean, double sigma) {
  /** Refuses a width that is not positive. */
  public Prior {
    if (!(sigma > 0)) {
      throw new InputException("a prior's sigma must be above zero. Use --fix for an exact value.");
    }
  }

  /** As wide, about another mean. */
  public Prior about(double otherMean) {
    return new Prior(otherMean, sigma);
  }

  public double draw(UniformRandomProvider random) {
    return mean + sigma * Randomness.normal(random);
  }

  /** How many standard deviations {@code value} lies above the mean. */
  public double pull(double value) {
    return (value - mean) / sigma;
  }
}
