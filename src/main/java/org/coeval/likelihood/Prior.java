package org.coeval.likelihood;

import org.coeval.input.InputException;

/** A Gaussian prior, in its parameter's unit. */
public record Prior(double mean, double sigma) {
  /** Refuses a width that is not positive. */
  public Prior {
    if (!(sigma > 0)) {
      throw new InputException("a prior's sigma must be above zero. Use --fix for an exact value.");
    }
  }

  /** How many standard deviations {@code value} lies above the mean. */
  public double pull(double value) {
    return (value - mean) / sigma;
  }
}
