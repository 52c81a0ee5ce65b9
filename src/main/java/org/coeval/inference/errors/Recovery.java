package org.coeval.inference.errors;

/**
 * How well one parameter of a simulated case was recovered. What needs two catalogues is NaN with
 * one.
 *
 * @param truth NaN where each catalogue draws its own
 * @param value the mean of the fits
 * @param sigma the standard deviation of fit minus truth
 * @param bias the mean of fit minus truth
 * @param rms of fit minus truth
 * @param quotedSigma the mean of the error bars that the fits gave
 * @param coverage the fraction of fits whose 1σ interval holds the truth
 * @param intervalCoverage the same for their 68% intervals
 * @param wideCoverage the same for their 95% intervals; NaN unless those are from posteriors
 */
public record Recovery(
    double truth,
    double value,
    double sigma,
    double bias,
    double rms,
    double quotedSigma,
    double coverage,
    double intervalCoverage,
    double wideCoverage,
    boolean fixed)
    implements Summary {}
