package org.coeval.inference.errors;

import java.util.Optional;
import org.coeval.inference.Marginal;
import org.coeval.numeric.Interval;

/**
 * One parameter's result.
 *
 * @param below how far the 68% interval reaches below the value
 * @param above how far it reaches above
 * @param wide the 95% interval, from a posterior
 * @param peak the value at the peak, which is the value itself unless that is a posterior's median
 */
public record Estimate(
    double value,
    double sigma,
    double below,
    double above,
    Optional<Interval> wide,
    double peak,
    double bias,
    boolean fixed)
    implements Summary {
  static Estimate atPeak(double value, double sigma, double halfWidth, double bias, boolean fixed) {
    return new Estimate(value, sigma, halfWidth, halfWidth, Optional.empty(), value, bias, fixed);
  }

  static Estimate of(Marginal marginal, double peak, double bias) {
    double median = marginal.median();
    return new Estimate(
        median,
        marginal.sigma(),
        median - marginal.central().low(),
        marginal.central().high() - median,
        Optional.of(marginal.wide()),
        peak,
        bias,
        false);
  }

  /** The error that it should be rounded to. */
  public double precision() {
    return wide.isPresent() ? Math.min(below, above) : sigma;
  }

  /** It holds 68%. */
  public Interval interval() {
    return new Interval(value - below, value + above);
  }
}
