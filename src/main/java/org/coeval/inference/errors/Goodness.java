package org.coeval.inference.errors;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;

/**
 * How the real catalogue compares with those drawn from its fit.
 *
 * @param shareBelow the share of realisations whose log-likelihood is below the real one
 * @param deviation the real log-likelihood minus their mean, in their standard deviations
 * @param misfit the real catalogue's {@link Misfit}
 * @param expectedMisfit their mean
 */
public record Goodness(double shareBelow, double deviation, double misfit, double expectedMisfit) {
  /** What needs realisations is NaN when there are too few. */
  public static Goodness of(Solution real, List<Realised> realisations) {
    if (realisations.size() < ErrorBars.LEAST_REALISATIONS) {
      return new Goodness(Double.NaN, Double.NaN, real.misfit(), Double.NaN);
    }
    double own = real.best().logLikelihood();
    double[] theirs =
        realisations.stream().mapToDouble(one -> one.solution().best().logLikelihood()).toArray();
    return new Goodness(
        (double) Arrays.stream(theirs).filter(value -> value < own).count() / theirs.length,
        (own - StatUtils.mean(theirs)) / Math.sqrt(StatUtils.variance(theirs)),
        real.misfit(),
        StatUtils.mean(
            realisations.stream().mapToDouble(one -> one.solution().misfit()).toArray()));
  }
}
