package org.coeval.api;

/**
 * One parameter's result.
 *
 * @param value the posterior's median, or its peak where it was not sampled
 * @param sigma one standard deviation; 0 if the parameter was fixed
 * @param unit of both: {@code Gyr}, {@code dex}, {@code mag}, {@code pc}, or empty for a pure
 *     number and for the solar masses of {@code cluster-mass}
 */
public record Estimate(double value, double sigma, String unit) {}
