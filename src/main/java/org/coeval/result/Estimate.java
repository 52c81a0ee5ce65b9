package org.coeval.result;

/**
 * One parameter's result.
 *
 * @param bias the mean of fit minus truth over simulated catalogues; NaN without any
 */
public record Estimate(double value, double sigma, double bias, boolean fixed) {}
