package org.coeval.api;

/**
 * One parameter's result.
 *
 * @param value at the peak of the posterior
 * @param sigma one standard deviation; 0 if the parameter was fixed
 * @param unit of both: {@code Gyr}, {@code dex}, {@code mag}, {@code pc}, or empty for a pure
 *     number
 */
public record Estimate(double value, double sigma, String unit) {}
